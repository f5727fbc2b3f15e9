package dev.hitstop.io.server.telemetry;

import static dev.hitstop.io.server.telemetry.Venue.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.io.server.Access;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PersonTest {
  @AutoClose private final Venue venue = new Venue();

  private static String keysOfSecond(JsonNode frame) {
    return frame.at("/players/1/keys").asText();
  }

  private int put(String match, String body) {
    return venue.send("PUT", match + "/keys", body.replace('\'', '"')).statusCode();
  }

  @Test
  void keysComeOverTheSocketAndAreLetGoWhenItCloses() {
    String match = venue.start("{'p2_agent': 'person'}");
    var ear = new Ear(venue, match + "/events?types=frame");

    ear.say("{'keys': 'Ra'}");
    eventually(() -> ear.events.stream().anyMatch(frame -> keysOfSecond(frame).equals("Ra")));
    ear.socket.abort();

    try (Stream<JsonNode> frames = venue.events(match + "/events?types=frame")) {
      assertThat(frames.limit(600).anyMatch(frame -> keysOfSecond(frame).isEmpty())).isTrue();
    }
  }

  @Test
  void keysComeOverTheRouteForAPersonAlone() {
    String match = venue.start("{'p2_agent': 'person'}");

    assertThat(put(match, "{'keys': 'Q'}")).isEqualTo(400);
    assertThat(put(match, "{}")).isEqualTo(400);
    assertThat(put(match, "{'keys': 'a', 'player': 1}")).isEqualTo(409);
    assertThat(put(match, "{'keys': 'Dx', 'player': 2}")).isEqualTo(204);
    try (Stream<JsonNode> frames = venue.events(match + "/events?types=frame")) {
      assertThat(frames.limit(600).anyMatch(frame -> keysOfSecond(frame).equals("Dx"))).isTrue();
    }
  }

  @Test
  void aBadMessageClosesTheSocketWithTheReason() {
    String match = venue.start("{'p1_agent': 'person'}");
    var ear = new Ear(venue, match + "/events?types=ko");

    ear.say("{'keys': 'Q'}");

    assertThat(ear.closed.join()).isEqualTo("1008 \"Q\" is no key; the keys are UDLRabcxyzs");
    eventually(() -> venue.subscribers() == 0);
  }

  @Test
  void aTapBetweenTwoTicksIsHeldForOne() {
    var person = new Person();

    IntStream.of(Keys.A, Keys.A, Keys.NONE, Keys.UP).forEach(person::hold);

    assertThat(IntStream.range(0, 4).map(tick -> person.keys(null, 1)))
        .containsExactly(Keys.A, Keys.NONE, Keys.UP, Keys.UP);
  }

  @Test
  void aPersonsMatchEndsOnceItIsAbandonedAndNoOtherDoes() {
    try (var impatient = new Venue(Access.loopback(), Venue.LIBRARY, Duration.ofSeconds(1))) {
      String bots = impatient.start("");
      String match = impatient.start("{'p1_agent': 'person'}");
      try (var unused = impatient.events(match + "/events")) {
        await()
            .during(Duration.ofMillis(1300))
            .until(() -> impatient.get(match).statusCode() == 200);
      }

      eventually(() -> impatient.get(match).statusCode() == 404);
      assertThat(impatient.get(bots).statusCode()).isEqualTo(200);
    }
  }
}
