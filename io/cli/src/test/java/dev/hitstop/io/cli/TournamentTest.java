package dev.hitstop.io.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TournamentTest {
  private static final String NOTHING = "type = Null\ntrigger1 = 0";

  @TempDir Path folder;

  @Test
  void theWeakerLoseToTheStrongerFromBothSides() throws IOException {
    for (int life : new int[] {100, 900, 500}) {
      tiny("chars/" + life, "Life " + life, "type = LifeSet\ntrigger1 = 1\nvalue = " + life);
    }
    tiny("chars/twin", "Life 500", "type = LifeSet\ntrigger1 = 2\nvalue = 500");

    Run run = tournament(path("chars"), path("chars/100"), "--time=1", "--json");

    JsonNode table = new ObjectMapper().readTree(run.out());
    assertThat(table.findValuesAsText("fighter"))
        .containsExactly(
            "Life 900", "Life 500 (500/tiny.def)", "Life 500 (twin/tiny.def)", "Life 100");
    assertThat(table.findValuesAsText("rank")).containsExactly("1", "2", "2", "4");
    assertThat(table.findValuesAsText("wins")).containsExactly("6", "2", "2", "0");
    assertThat(table.findValuesAsText("draws")).containsExactly("0", "2", "2", "0");
    assertThat(table.findValuesAsText("losses")).containsExactly("0", "2", "2", "6");
    assertThat(folder.resolve("out/ratings.json")).hasContent(run.out());
  }

  @Test
  void killedHalfWayAndResumedItEndsWithTheSameResults() throws Exception {
    List<String> command = List.of("ember", "anvil", "--games=150", "--time=10", "--json");
    String[] args =
        Stream.concat(Stream.of("tournament", "--shards=1"), command.stream())
            .toArray(String[]::new);
    Run unbroken = tournament(command.toArray(String[]::new));

    try (var killed = OtherProcess.start(folder, Hitstop.class, args)) {
      await()
          .atMost(Duration.ofMinutes(3))
          .pollInterval(Duration.ofMillis(5))
          .ignoreExceptions()
          .until(() -> Files.readAllLines(defaultFolder().resolve("results.jsonl")).size() > 20);
      killed.process().destroyForcibly();
    }
    List<String> saved = Files.readAllLines(defaultFolder().resolve("results.jsonl"));
    Run resumed = OtherProcess.run(folder, Hitstop.class, args);

    List<String> all = Files.readAllLines(defaultFolder().resolve("results.jsonl"));
    assertThat(resumed.err()).contains("holds " + (saved.size() - 1) + " of 150 matches");
    assertThat(resumed.out()).isEqualTo(unbroken.out());
    assertThat(all)
        .startsWith(saved.toArray(String[]::new))
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(folder.resolve("out/results.jsonl")));
  }

  @Test
  void aCharacterThatDoesNotLoadIsReportedAndTheRestGoOn() throws IOException {
    tiny("mugen/chars/good", "Good", NOTHING);
    tiny("mugen/chars/bad", "Bad", "type = Null\ntrigger1 = (((");
    Files.createDirectories(folder.resolve("mugen/data"));
    Files.writeString(folder.resolve("mugen/data/select.def"), "[Characters]\ngood\nbad\ngone\n");

    Run run = tournament(path("mugen/data/select.def"), "ember", "--time=1");

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).hasLineCount(3).contains("Good", "Ember");
    assertThat(run.err()).contains("Left out", "tiny.cns:19", "select.def:4: gone is not in");
    assertThat(folder.resolve("out/ratings.html")).content().contains("Left out", "gone is not in");
  }

  @Test
  void aGarbledCharacterInAFolderIsReportedAndAStageIsNot() throws IOException {
    tiny("chars/good", "Good", NOTHING);
    Files.writeString(
        Files.createDirectory(folder.resolve("chars/junk")).resolve("junk.def"), "?!");
    Files.writeString(
        Files.createDirectory(folder.resolve("chars/dojo")).resolve("dojo.def"), "[Camera]");
    Files.writeString(folder.resolve("chars/cut.zip"), "PK");

    Run run = tournament(path("chars"), "ember", "--time=1");

    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("junk.def", "cut.zip", "2 fighters").doesNotContain("dojo");
  }

  @Test
  void aChangedFighterCannotResumeButItsResultsStillShow() throws IOException {
    String fighter = tiny("a", "A", NOTHING);
    Run first = tournament(fighter, "ember", "--time=1");
    tiny("a", "A", NOTHING + "0");

    Run refused = tournament(fighter, "ember", "--time=1");
    Run shown = tournament();

    assertThat(refused.exitCode()).isEqualTo(1);
    assertThat(refused.err()).contains("has changed: tiny.cns", "--out");
    assertThat(shown.out()).isEqualTo(first.out()).contains("Ember");
  }

  @Test
  void namesStayText() throws IOException {
    tournament(
        tiny("a", "<img src=x onerror=alert(1)>'%s", NOTHING),
        tiny("b;=1", "=cmd|' /C calc'!A0, too", NOTHING),
        tiny("c", "\u001b[2J", NOTHING),
        "--time=1");

    assertThat(folder.resolve("out/ratings.html"))
        .content()
        .contains("&lt;img src=x onerror=alert(1)&gt;&#39;%s")
        .doesNotContain("<img");
    assertThat(folder.resolve("out/ratings.csv"))
        .content()
        .contains(",\"'=cmd|' /C calc'!A0, too\",1500.0,", "b;'=1");
    assertThat(tournament().out()).contains("?[2J");
  }

  @Test
  void aCellIsGuardedWhereverAFormulaCouldBegin() {
    assertThat(Csv.line(List.of(-1.5, "-1", " @a", "a-\"b\"", "\t+")))
        .isEqualTo("-1.5,\"'-1\",\"' @a\",\"a-\"\"b\"\"\",\"?+\"\r\n");
  }

  @ParameterizedTest
  @CsvSource({
    "ember, 1, needs two fighters",
    "ember ember, 1, needs two fighters",
    "ember anvil no/such, 1, no such file",
    "ember anvil --games 0, 2, --games",
    "ember anvil --games 999999999, 2, over the limit",
    "ember anvil --shards 257, 2, --shards",
    "--json, 1, results.jsonl: no such file"
  })
  void aMistakeGetsOneLineAndLeavesNothing(String args, int exitCode, String message) {
    Run run = tournament(args.split(" "));

    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  private Path defaultFolder() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("tournament-"))
          .findFirst()
          .orElseThrow();
    }
  }

  private String tiny(String place, String name, String controller) throws IOException {
    return TinyFighter.write(folder.resolve(place), name, controller);
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private Run tournament(String... args) {
    return Run.hitstop(
        Stream.concat(Stream.of("tournament", "--out", path("out")), Stream.of(args))
            .toArray(String[]::new));
  }
}
