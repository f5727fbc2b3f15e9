package dev.hitstop.io.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.trace.ScenarioReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code trace} and {@code bench}. */
class ScenarioCommandsTest {
  private static final int TICKS = 20;

  @TempDir Path folder;

  @Test
  void aTraceHasARowForEachPlayerOnEachTick() throws IOException {
    Run run = trace(scenario("still"));

    List<String> rows = Files.readAllLines(folder.resolve("out/mine/still/trace.csv"));
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(rows).hasSize(1 + 2 * TICKS);
    assertThat(rows.get(0)).startsWith("tick,slot,order,");
    assertThat(rows.get(2 * TICKS)).startsWith((TICKS - 1) + ",2,0,");
  }

  @Test
  void aBrokenScenarioIsNamedAndDoesNotStopTheRest() throws IOException {
    Path broken = scenario("a-broken").resolve("scenario.json");
    Files.writeString(broken, "{\n\"stage\": }");
    scenario("b-sound");

    Run run = trace(folder.resolve("mine"));

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains(broken + ":2: ", "Wrote 1 trace", "1 failed");
    assertThat(folder.resolve("out/mine/b-sound/trace.csv")).isNotEmptyFile();
  }

  @Test
  void inputsThatASpreadsheetSavedGiveTheSameTrace() throws IOException {
    Path plain = scenario("plain");
    edit(plain.resolve("inputs.csv"), ",,,", ",U,,");
    Path saved = scenario("saved");
    edit(saved.resolve("inputs.csv"), "tick,p1,p2,random", "\uFEFF\"Tick\";P1 ;P2;Random\r\n;;;");
    edit(saved.resolve("inputs.csv"), ",,,500", ";\"U\";;500.0");

    trace(folder.resolve("mine"));

    assertThat(folder.resolve("out/mine/saved/trace.csv"))
        .hasSameBinaryContentAs(folder.resolve("out/mine/plain/trace.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inputs.csv | 3,,,500 | 4,,,500 | inputs.csv:5: this is tick 4, where 3 is due",
        "inputs.csv | 3,,,500 | 3,,,n/a | inputs.csv:5: random: \"n/a\" is not a whole number",
        "scenario.json | -70 | \"left\" | \"x\" must be a number",
        "scenario.json | {\"stage | {\"teammode\": \"tag\", \"stage | single, simul or turns"
      })
  void aSlipIsNamedRatherThanPlayed(String file, String right, String wrong, String message)
      throws IOException {
    Path scenario = scenario("slip");
    edit(scenario.resolve(file), right, wrong);

    Run run = trace(scenario);

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aFolderWithoutAScenarioIsRefused() {
    Run run = trace(folder);

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("not a scenario");
  }

  @Test
  void benchEndsEachPassWhereOnePlayingEnds() throws IOException {
    Path still = scenario("still");
    var scenario = new ScenarioReader(new FighterLoader(), folder).read(still);
    var match = scenario.start();
    scenario.finish(match);

    Run run = Run.hitstop("bench", still.toString(), "--seconds", "0.01", "--json");

    JsonNode result = new ObjectMapper().readTree(run.out()).get(0);
    assertThat(result.get("scenario").textValue()).isEqualTo("mine/still");
    assertThat(result.get("ticks_per_second").doubleValue()).isPositive();
    assertThat(result.get("bytes_per_tick").isNumber()).isTrue();
    assertThat(result.get("checksum").textValue())
        .isEqualTo(HexFormat.of().toHexDigits(match.checksum()));
  }

  private static void edit(Path file, String from, String to) throws IOException {
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  private Run trace(Path scenarios) {
    return Run.hitstop("trace", scenarios.toString(), "--out", folder.resolve("out").toString());
  }

  private Path scenario(String name) throws IOException {
    Path scenario = Files.createDirectories(folder.resolve("mine").resolve(name));
    TinyFighter.write(folder.resolve("tiny"), "Tiny", "type = Null\ntrigger1 = 1");
    Files.writeString(
        folder.resolve("stage.def"),
        "[Info]\nname = Bare\n[Camera]\nboundleft = -150\nboundright = 150\n");
    Files.writeString(
        scenario.resolve("scenario.json"),
        """
        {"stage": "stage.def", "roundtime": 600, "roundstowin": 1, "ticks": %d, "players": [
          {"slot": 1, "def": "tiny/tiny.def", "x": -70, "facing": 1},
          {"slot": 2, "def": "tiny/tiny.def", "x": 70, "facing": -1}]}
        """
            .formatted(TICKS));
    Files.writeString(
        scenario.resolve("inputs.csv"),
        IntStream.range(0, TICKS)
            .mapToObj(tick -> tick + ",,,500\n")
            .collect(Collectors.joining("", "tick,p1,p2,random\n", "")));
    return scenario;
  }
}
