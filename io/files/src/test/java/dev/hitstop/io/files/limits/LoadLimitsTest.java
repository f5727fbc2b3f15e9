package dev.hitstop.io.files.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Limits;
import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Limit;
import dev.hitstop.engine.script.text.Problem;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.LoadReport;
import dev.hitstop.io.files.Stages;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LoadLimitsTest {
  @TempDir Path temp;

  @ParameterizedTest
  @EnumSource
  void aCharacterPastALimitIsRefusedByItsName(TooLarge character) throws IOException {
    assertRefused(character.download().saveAsZip(temp.resolve("a.zip")), character.words);
  }

  @Test
  void aCharacterAtALimitLoads() throws IOException {
    int most = Limit.STATES.most();
    Path folder = new Download().add("a.cns", most, i -> "[Statedef " + i + "]\n").saveIn(temp);

    assertThat(new FighterLoader().load(folder).states().values()).hasSize(most);
  }

  @ParameterizedTest
  @EnumSource(names = {"ALL_TEXTS", "STATE_FILES", "STATES"})
  void checkReportsTheLimitAndNoEchoOfIt(TooLarge character) throws IOException {
    assertThat(check(character.download()).problems())
        .extracting(Problem::kind)
        .containsExactly(Kind.OVER_LIMIT);
  }

  @Test
  void aFileInSeveralRolesCountsOnce() throws IOException {
    var download =
        new Download()
            .add("a.def", "st1 = A.CNS\nst2 = ./a.cns\n")
            .add("a.cns", " ".repeat(6 << 20) + "\n")
            .add("a.cns", 4000, i -> "[Statedef " + i + "]\n");

    Fighter fighter = new FighterLoader().load(download.saveIn(temp));

    assertThat(fighter.states().values()).hasSize(4000);
  }

  @Test
  void aStageHasTheLimitsOfACharacter() throws IOException {
    Path stage = Files.writeString(temp.resolve("a.def"), "[Camera]\n" + "a=\n".repeat(400_000));

    assertThatExceptionOfType(ContentException.class)
        .isThrownBy(() -> Stages.load(stage))
        .withMessageContaining("400,000 lines");
  }

  @Test
  void aZipThatUnderstatesAFileIsDamaged() throws IOException {
    Path zip = new Download().add("a.def", " ".repeat(3 << 20)).saveAsZip(temp.resolve("a.zip"));
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(zip)).order(ByteOrder.LITTLE_ENDIAN);
    int firstEntry = bytes.getInt(bytes.limit() - 6);
    Files.write(zip, bytes.putInt(firstEntry + 24, 100).array());

    assertRefused(zip, "a.def: damaged");
  }

  @Test
  void aZip64ThatDeclaresABillionEntriesIsRefusedUnopened() throws IOException {
    ByteBuffer end = ByteBuffer.allocate(98).order(ByteOrder.LITTLE_ENDIAN);
    end.putInt(0, 0x06064b50).putLong(32, 1_000_000_000);
    end.putInt(56, 0x07064b50).putInt(76, 0x06054b50).putInt(84, -1);

    assertRefused(Files.write(temp.resolve("a.zip"), end.array()), "20000 entries");
  }

  @Test
  void ofVeryManyProblemsOnlyTheFirstAreListed() throws IOException {
    String slips = "[Statedef 0]\n" + "stray = 1\n".repeat(2 * Problems.MOST_LISTED);

    LoadReport report = check(new Download().add("a.cns", slips));

    assertThat(report.fighter()).isNotNull();
    assertThat(report.problems())
        .filteredOn(problem -> problem.severity() == Problem.Severity.HABIT)
        .hasSize(Problems.MOST_LISTED + 1)
        .last()
        .extracting(Problem::kind)
        .isEqualTo(Kind.UNLISTED);
  }

  @Test
  void theFaultsOfALongLineShareItsText() throws IOException {
    String line = "ctrl = id" + " 1".repeat(500);

    List<Problem> slips =
        check(new Download().add("a.cns", "[Statedef 0]\n" + line + ";".repeat(100_000)))
            .problems()
            .stream()
            .filter(problem -> problem.kind() == Kind.SYNTAX)
            .toList();

    String source = slips.get(0).diagnostic().source();
    assertThat(source).startsWith(line).hasSizeLessThan(2000);
    assertThat(slips).hasSize(500).allMatch(slip -> slip.diagnostic().source() == source);
  }

  @Test
  void afterVeryManySlipsNoMoreNamesAreSuggested() throws IOException {
    var download =
        new Download()
            .add("a.cmd", 100, i -> "[Command]\nname = \"quarter circle forward " + i + "\"\n")
            .add("a.cns", "[Statedef 0]\n[State 0]\ntype = Null\n")
            .add("a.cns", "trigger1 = Command = \"quarter circle forward x\"\n".repeat(4000));

    List<String> messages =
        check(download).problems().stream()
            .filter(problem -> problem.kind() == Kind.UNKNOWN_COMMAND)
            .map(problem -> problem.diagnostic().message())
            .toList();

    assertThat(messages).hasSize(4000);
    assertThat(messages.get(1000)).contains("did you mean");
    assertThat(messages.get(3999)).doesNotContain("did you mean");
  }

  @Test
  void theManualHasEachLimitOfTheEngine() throws IOException {
    String page = Files.readString(Path.of("../../docs/limits.md"));

    for (Limit limit : Limit.values()) {
      assertThat(page).contains(limit.toString());
    }
    for (int most : List.of(Limits.WORK_PER_TICK, Limits.WORK_AT_ONCE, Limits.STATE_CHANGES)) {
      assertThat(page).contains(String.format(Locale.ROOT, "%,d", most));
    }
  }

  private LoadReport check(Download download) throws IOException {
    return new FighterLoader().check(download.saveIn(temp).toString());
  }

  private static void assertRefused(Path character, String words) {
    assertThatExceptionOfType(ContentException.class)
        .isThrownBy(() -> new FighterLoader().load(character))
        .withMessageContaining(words);
  }
}
