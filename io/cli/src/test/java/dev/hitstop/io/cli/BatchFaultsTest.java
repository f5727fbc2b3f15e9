package dev.hitstop.io.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What goes wrong in the unattended batches of similar systems. */
class BatchFaultsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @Test
  void anEndlessLoopFailsItsOwnMatchesAloneAnd2501ChangesInATickPass() throws IOException {
    Run run =
        tournament("out", changing("Endless", 2502), changing("Busy", 2501), "ember", "--time=1");

    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("4 matches failed");
    assertThat(outcomes("out"))
        .hasSize(6)
        .map(outcome -> outcome.get("failure"))
        .filteredOn(JsonNode::isTextual)
        .hasSize(4)
        .allMatch(reason -> reason.asText().matches("Endless .*stuck in a loop.*state 77.*"));
  }

  @ParameterizedTest
  @CsvSource({"Intro, 1", "TimerFreeze, 2", "RoundNotOver, 4"})
  void anIntroOrARoundThatNeverEndsStopsAtTheCapWithTheReasonAndAReplay(String flag, int roundState)
      throws IOException {
    String staller =
        TinyFighter.write(
            folder.resolve("a"), "A", "type = AssertSpecial\ntrigger1 = 1\nflag = " + flag);

    tournament("out", staller, "ember", "--time=1", "--max-ticks=2000", "--games=1");

    JsonNode outcome = outcomes("out").get(0);
    Run replay = Run.hitstop("replay", folder + "/out/" + outcome.get("replay").asText());
    assertThat(outcome.get("failure").asText())
        .contains("limit of 2000 ticks", "RoundState " + roundState);
    assertThat(replay.out()).contains("limit of 2000 ticks", "Verified: the same for 2,000 ticks");
  }

  @Test
  void aSeedGivesOneResultPacedOrNotInAnyOrderOnAnyNumberOfThreads() throws IOException {
    Run alone = tournament("one", "ember", "anvil", "--games=12", "--time=8", "--shards=1");
    Run crowded = tournament("five", "anvil", "ember", "--games=12", "--time=8", "--shards=5");

    assertThat(crowded.out()).isEqualTo(alone.out());
    assertThat(outcomes("five")).hasSize(12).containsExactlyInAnyOrderElementsOf(outcomes("one"));

    JsonNode game = outcomes("one").get(0);
    JsonNode paced = fight(game, "20000");
    assertThat(paced).isEqualTo(fight(game, "max"));
    assertThat(paced.get("ticks")).isEqualTo(game.get("ticks"));
    assertThat(paced.get("winner")).isEqualTo(game.get("winner"));
  }

  // Keeping as little as one small object for each match, or one class for each fighter, fails it.
  @Test
  void heapAndMetaspaceStayFlatOver10000MatchesOfARotatingRoster() throws Exception {
    Run run = OtherProcess.run(folder, RotatingRoster.class);

    JsonNode growth = JSON.readTree(run.out());
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(growth.get("classes_made").asLong()).as(run.out()).isGreaterThan(200);
    assertThat(growth.get("classes_kept").asLong()).as(run.out()).isLessThan(20);
    assertThat(growth.get("heap").asLong()).as(run.out()).isLessThan(128 << 10);
    assertThat(growth.get("metaspace").asLong()).as(run.out()).isLessThan(128 << 10);
  }

  @Test
  void aReplayThatIsCutShortOrAlteredIsRefused() throws IOException {
    Path file = folder.resolve("match.replay");
    Run.hitstop("fight", "--time=1", "--record", file.toString());
    byte[] whole = Files.readAllBytes(file);
    byte[] altered = whole.clone();
    altered[whole.length - 100]++;

    for (byte[] bytes : List.of(Arrays.copyOf(whole, whole.length - 1), altered)) {
      Run replay = Run.hitstop("replay", Files.write(file, bytes).toString());

      assertThat(replay.exitCode()).isEqualTo(1);
      assertThat(replay.err()).contains("cut short or altered");
    }
  }

  /** A fighter that changes state so many times in one tick of the fight. */
  private String changing(String name, int changes) throws IOException {
    String code =
        """
        type = ChangeState
        trigger1 = Ctrl && RoundState = 2 && var(0) = 0
        value = 77
        [Statedef 77]
        ctrl = 0
        [State 77]
        type = ChangeState
        trigger1 = var(0) < %d
        trigger1 = var(0) := var(0) + 1
        value = 77
        [State 77]
        type = ChangeState
        trigger1 = Time > 0
        value = 0
        ctrl = 1
        """;
    return TinyFighter.write(folder.resolve(name), name, code.formatted(changes - 1));
  }

  /** Anvil is the first of the two in a journal, which sorts its fighters by name. */
  private static JsonNode fight(JsonNode game, String rate) throws IOException {
    List<String> fighters = List.of("anvil", "ember");
    String command =
        "fight %s %s --seed=%s --rate=%s --p1=ai:8 --p2=ai:8 --time=8 --json"
            .formatted(
                fighters.get(game.get("p1").asInt()),
                fighters.get(game.get("p2").asInt()),
                game.get("seed"),
                rate);
    return JSON.readTree(Run.hitstop(command.split(" ")).out());
  }

  private List<JsonNode> outcomes(String out) throws IOException {
    var lines = new ArrayList<JsonNode>();
    for (String line : Files.readAllLines(folder.resolve(out).resolve("results.jsonl"))) {
      lines.add(JSON.readTree(line));
    }
    return lines.subList(1, lines.size());
  }

  private Run tournament(String out, String... args) {
    return Run.hitstop(
        Stream.concat(Stream.of("tournament", "--out", folder + "/" + out), Stream.of(args))
            .toArray(String[]::new));
  }
}
