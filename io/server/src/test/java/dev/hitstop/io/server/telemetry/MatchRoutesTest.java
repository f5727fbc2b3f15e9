package dev.hitstop.io.server.telemetry;

import static dev.hitstop.io.server.telemetry.Venue.eventually;
import static dev.hitstop.io.server.telemetry.Venue.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hitstop.engine.arena.Arena;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.server.Access;
import dev.hitstop.io.server.Library;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MatchRoutesTest {
  @AutoClose private final Venue venue = new Venue();

  private List<String> listed(String field) {
    return json(venue.get("/api/matches")).findValuesAsText(field);
  }

  private String refusalOf(String body) {
    HttpResponse<String> response = venue.send("POST", "/api/matches", body.replace('\'', '"'));
    return response.statusCode() + " " + json(response).get("error").asText();
  }

  @Test
  void aMatchIsListedFromItsStartToItsDeletion() {
    String path = venue.start("{'p1': 'anvil', 'p2_agent': 'ai:8', 'seed': 9223372036854775807}");

    JsonNode match = json(venue.get(path));
    assertThat(match.get("seed").asText()).isEqualTo("9223372036854775807");
    assertThat(match.findValuesAsText("fighter")).containsExactly("anvil", "anvil");
    assertThat(match.findValuesAsText("agent")).containsExactly("bot", "ai:8");
    assertThat(listed("id")).containsExactly(match.get("id").asText());

    assertThat(venue.send("DELETE", path, "").statusCode()).isEqualTo(204);
    assertThat(listed("id")).isEmpty();
    assertThat(venue.send("DELETE", path, "").statusCode()).isEqualTo(404);
  }

  @Test
  void aBadRequestNamesItsFaultAndStartsNothing() {
    assertThat(refusalOf("{'p1': ")).startsWith("400 this is not JSON, at line 1");
    assertThat(refusalOf("[]")).isEqualTo("400 expected a JSON object");
    assertThat(refusalOf("{'p3': 'ember'}")).startsWith("400 unknown field \"p3\"");
    assertThat(refusalOf("{'p1': 3}")).isEqualTo("400 p1 must be a string");
    assertThat(refusalOf("{'seed': 1.5}")).startsWith("400 seed must be a whole number");
    assertThat(refusalOf("{'p2_agent': 'ai:9'}")).startsWith("400 p2_agent: the AI level");
    assertThat(refusalOf("{'p1': '../nobody'}")).startsWith("404 there is no fighter");
    assertThat(refusalOf(" ".repeat(MatchRoutes.MAX_BODY_BYTES + 1)))
        .startsWith("413")
        .contains("16384");
    assertThat(listed("id")).isEmpty();
  }

  @Test
  void aLimitOnMatchesHoldsUntilOneEnds() {
    String search = "{'p1_agent': 'search'}";
    List<String> paths =
        Stream.generate(() -> venue.start(search)).limit(Exhibition.MOST_SEARCHING).toList();

    assertThat(refusalOf(search)).isEqualTo("429 at most 4 matches may have the search agent");
    venue.send("DELETE", paths.get(0), "");
    eventually(
        () -> venue.send("POST", "/api/matches", search.replace('\'', '"')).statusCode() == 201);
  }

  @Test
  void theDemoReplacesAMatchThatIsDeleted() {
    venue.server.demo(3, warning -> {});
    String first = listed("id").get(0);

    venue.send("DELETE", "/api/matches/" + first, "");

    eventually(() -> listed("id").size() == 3);
    assertThat(listed("id")).doesNotContain(first);
    assertThat(listed("kind")).containsOnly("demo");
  }

  @Test
  void aTrainersMatchesAreListedAndCannotBeDeleted() throws InterruptedException {
    Arena session = venue.session();
    long id = session.join(Venue.bout(1)).matchId();
    session.step(7);

    assertThat(List.of(listed("kind"), listed("session"), listed("tick")))
        .containsExactly(List.of("training"), List.of("1"), List.of("7"));
    assertThat(venue.send("DELETE", "/api/matches/" + id, "").statusCode()).isEqualTo(409);
    assertThat(venue.get("/metrics").body()).contains("hitstop_match_ticks_total 7.0");
    venue.endSessions();
    assertThat(listed("id")).isEmpty();
  }

  @Test
  void aFighterThatCannotBePlayedIsRefusedAndLeftOutOfTheDemo(@TempDir Path chars)
      throws IOException {
    Files.writeString(chars.resolve("torn.def"), "[Files]\ncmd = lost.cmd\n");
    var library = new Library(List.of(chars), new FighterLoader());
    var warnings = new ArrayList<String>();
    try (var own = new Venue(Access.loopback(), library, Duration.ofMinutes(1))) {
      own.server.demo(1, warnings::add);

      assertThat(own.send("POST", "/api/matches", "{\"p1\": \"torn.def\"}").statusCode())
          .isEqualTo(422);
      assertThat(json(own.get("/api/matches")).findValuesAsText("fighter"))
          .containsExactly("ember", "anvil");
      assertThat(warnings).singleElement().asString().startsWith("torn.def is left out");
    }
  }
}
