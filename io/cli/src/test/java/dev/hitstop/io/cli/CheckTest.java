package dev.hitstop.io.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hitstop.io.files.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
  private static final String SOUND = "type = Turn\ntrigger1 = 0";

  @TempDir Path folder;

  @Test
  void aCleanFighterTakesOneLine() {
    Run run = Run.hitstop("check", "ember");

    assertThat(run.out()).isEqualToIgnoringNewLines("ember: loads, no warnings");
    assertThat(run.exitCode()).isZero();
  }

  @Test
  void oneThatFailsDoesNotStopTheRest() throws IOException {
    String broken = TinyFighter.write(folder, "Broken", "type = Turn\ntrigger1 = Tme = 1");

    Run run = Run.hitstop("check", "--json", broken, "no/such.def", "anvil");

    JsonNode results = new ObjectMapper().readTree(run.out());
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(results.findValuesAsText("path")).containsExactly(broken, "no/such.def", "anvil");
    assertThat(results.findValuesAsText("loaded")).containsExactly("false", "false", "true");
    JsonNode error = results.at("/0/errors/0");
    assertThat(error.get("file").asText()).endsWith("tiny.cns");
    assertThat(error.get("line").asInt()).isEqualTo(19);
    assertThat(error.get("column").asInt()).isEqualTo(12);
    assertThat(error.get("kind").asText()).isEqualTo("unknown-trigger");
    assertThat(error.get("message").asText()).contains("did you mean \"Time\"?");
    assertThat(results.at("/1/errors/0/kind").asText()).isEqualTo("unreadable");
  }

  @ParameterizedTest
  @ValueSource(ints = {10_001, 3 << 20})
  void aDefinitionWithTooLongALineOrTooManyBytesIsOverALimit(int letters) throws IOException {
    Path file = Files.writeString(folder.resolve("a.def"), "[Files]\n" + "a".repeat(letters));

    Run run = Run.hitstop("check", "--json", file.toString());

    assertThat(new ObjectMapper().readTree(run.out()).findValuesAsText("kind"))
        .containsExactly("over-limit");
  }

  @Test
  void errorsComeFirstRepeatsAreGroupedAndHabitsWaitForTheirFlag() throws IOException {
    String lost = "type = ChangeState\ntrigger1 = ctrl\nvalue = 987\n[State -2]\n";
    String path =
        TinyFighter.write(
            folder,
            "Sloppy",
            lost.repeat(3)
                + "type = PlaySnd\ntrigger1 = (\nvalue = 1,1\n[State -2]\ntype = PlaySnd\ntrigger1 = 1\nvalue = 1,1\nvolume = 9");

    String out = Run.hitstop("check", path).out();

    assertThat(out)
        .containsSubsequence(
            "error[syntax]",
            "warning[missing-state]",
            "value = 987\n        ^",
            "3 times; also at tiny.cns:24, 28",
            "does not load, 1 error")
        .containsOnlyOnce("state 987 does not exist")
        .doesNotContain("volume");
    assertThat(Run.hitstop("check", "--habits", path).out()).contains("volume");
    assertThat(Run.hitstop("check", "--quiet", path).out())
        .contains("error[")
        .doesNotContain("warning[");
  }

  @Test
  void aFolderOfManyGivesItsCharactersAndStagesAndNothingElse() throws IOException {
    String one = TinyFighter.write(folder.resolve("chars/tiny"), "One", SOUND);
    TinyFighter.write(folder.resolve("chars/tiny/backup"), "Old", SOUND);
    String two = TinyFighter.write(folder.resolve("chars/two"), "Two", SOUND);
    Files.writeString(folder.resolve("chars/two/intro.def"), "[SceneDef]\nspr = intro.sff");
    Files.writeString(folder.resolve("fight.def"), "[Files]\nsff = fight.sff");
    Path stage = Files.writeString(folder.resolve("yard.def"), "[Camera]\nboundleft = far");

    JsonNode results =
        new ObjectMapper().readTree(Run.hitstop("check", "--json", folder.toString()).out());

    assertThat(results.findValuesAsText("path")).containsExactly(stage.toString(), one, two);
    assertThat(results.at("/0/warnings/0/kind").asText()).isEqualTo("not-a-number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--habits", "--json"})
  void controlCharactersNeverReachTheTerminal(String form) throws IOException {
    String junk = "\u001b[2J\u009b\u0007";
    String path =
        TinyFighter.write(
            folder.resolve("a\u001bb"), junk, "type = Turn" + junk + "x\ntrigger1 = 1");
    Files.writeString(Path.of(path), Files.readString(Path.of(path)) + "st = a" + junk + "b");

    Run run = Run.hitstop("check", form, path);

    assertThat(run.out())
        .contains("unknown-controller", "missing-file")
        .doesNotContainPattern("[\\p{Cc}&&[^\r\n]]");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyRealCharacterAndStageLoads(boolean withContent) throws IOException {
    Path content = Shared.path("content");
    var arguments = new ArrayList<>(List.of("check", "--json", content.toString()));
    if (withContent) {
      arguments.addAll(List.of("--content", content.toString()));
    }
    List<String> characters =
        Files.readAllLines(content.resolve("index.tsv")).stream()
            .skip(1)
            .map(row -> content.resolve(row.split("\t")[0]).toString())
            .toList();

    Run run = Run.hitstop(arguments.toArray(String[]::new));

    JsonNode results = new ObjectMapper().readTree(run.out());
    assertThat(characters).hasSize(62);
    assertThat(results.findValuesAsText("path")).containsAll(characters).hasSize(62 + 14);
    assertThat(results.findValuesAsText("loaded")).containsOnly("true");
    assertThat(results.findValuesAsText("kind"))
        .doesNotContain("unknown-controller", "unknown-trigger");
    assertThat(run.exitCode()).isZero();
  }
}
