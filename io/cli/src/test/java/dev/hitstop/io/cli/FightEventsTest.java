package dev.hitstop.io.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FightEventsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir private Path folder;

  private static List<JsonNode> read(Path file) throws IOException {
    var events = new ArrayList<JsonNode>();
    for (String line : Files.readAllLines(file)) {
      events.add(JSON.readTree(line));
    }
    return events;
  }

  private static List<Integer> ticksOf(String type, List<JsonNode> events) {
    return events.stream()
        .filter(event -> event.get("type").asText().equals(type))
        .map(event -> event.get("tick").asInt())
        .toList();
  }

  private static List<Integer> upTo(JsonNode ticks) {
    return IntStream.rangeClosed(1, ticks.asInt()).boxed().toList();
  }

  @Test
  void theFileHasEveryTickAndEveryHitAtAnyRate() throws IOException {
    Path file = folder.resolve("events.jsonl");
    JsonNode result = JSON.readTree(Run.hitstop("fight", "--seed", "3", "--json").out());

    for (String rate : List.of("max", "1000000")) {
      Run.hitstop("fight", "--seed", "3", "--rate", rate, "--events", file.toString());

      List<JsonNode> events = read(file);
      assertThat(ticksOf("frame", events)).isEqualTo(upTo(result.get("ticks")));
      assertThat(ticksOf("hit", events)).hasSize(result.get("hits").asInt());
      assertThat(events.get(events.size() - 1).at("/result/checksum"))
          .isEqualTo(result.get("checksum"));
    }
  }

  @Test
  void aFileThatCannotBeWrittenIsNamed() {
    Run homeless = Run.hitstop("fight", "--events", folder.resolve("no/events.jsonl").toString());
    assertThat(homeless.exitCode()).isEqualTo(1);
    assertThat(homeless.err()).contains("events.jsonl: cannot be written: there is no folder");

    assumeTrue(Files.exists(Path.of("/dev/full")));
    Run full = Run.hitstop("fight", "--events", "/dev/full");
    assertThat(full.exitCode()).isEqualTo(1);
    assertThat(full.err()).contains("/dev/full: cannot be written");
  }

  @Test
  void aMatchThatIsInterruptedLeavesACompleteFile() throws Exception {
    Path file = folder.resolve("events.jsonl");
    try (var fight =
        OtherProcess.start(
            folder, Hitstop.class, "fight", "--rate", "60", "--events", "events.jsonl")) {
      await().atMost(Duration.ofMinutes(1)).until(() -> file.toFile().length() > 0);
      fight.process().destroy();
      fight.await();
    }

    List<JsonNode> events = read(file);
    JsonNode last = events.get(events.size() - 1);
    assertThat(last.path("outcome").asText()).isEqualTo("stopped");
    assertThat(ticksOf("frame", events)).isEqualTo(upTo(last.get("tick")));
  }
}
