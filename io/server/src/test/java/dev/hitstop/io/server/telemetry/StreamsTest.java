package dev.hitstop.io.server.telemetry;

import static dev.hitstop.io.server.telemetry.Venue.eventually;
import static dev.hitstop.io.server.telemetry.Venue.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hitstop.engine.arena.Arena;
import dev.hitstop.expr.Dialect;
import dev.hitstop.io.server.Access;
import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StreamsTest {
  @AutoClose private final Venue venue = new Venue();

  private static String filter(Dialect dialect, String text) {
    return "&dialect=" + dialect.id() + "&filter=" + URLEncoder.encode(text, UTF_8);
  }

  private static String type(JsonNode event) {
    return event.get("type").asText();
  }

  private static int tick(JsonNode event) {
    return event.get("tick").asInt();
  }

  private String refusalOf(String query) {
    HttpResponse<String> response = venue.get("/api/events?" + query);
    return response.statusCode() + " " + json(response).get("error").asText();
  }

  @Test
  void aDemoMatchHasAFrameForEveryTick() {
    venue.server.demo(2, warning -> {});
    JsonNode id = json(venue.get("/api/matches")).get(1).get("id");

    try (Stream<JsonNode> events = venue.events("/api/matches/" + id + "/events?types=frame")) {
      List<JsonNode> frames = events.limit(30).toList();

      int first = tick(frames.get(0));
      assertThat(frames)
          .map(StreamsTest::tick)
          .isEqualTo(IntStream.range(first, first + 30).boxed().toList());
      assertThat(frames).map(frame -> frame.get("match")).containsOnly(id);
    }
  }

  @Test
  void aSocketCarriesTheSameEventsAndBothEndWithTheMatch() throws InterruptedException {
    Arena session = venue.session();
    var seat = session.join(Venue.bout(1));
    String path = "/api/matches/" + seat.matchId() + "/events?every=10";
    Stream<JsonNode> stream = venue.events(path);
    var ear = new Ear(venue, path);

    session.step(35);
    seat.leave();

    List<JsonNode> events = stream.toList();
    assertThat(ear.closed.join()).isEqualTo("1000");
    assertThat(ear.events).isEqualTo(events);
    assertThat(events)
        .filteredOn(event -> type(event).equals("frame"))
        .map(StreamsTest::tick)
        .containsExactly(10, 20, 30);
    assertThat(events.get(events.size() - 1).get("outcome").asText()).isEqualTo("stopped");
    assertThat(venue.get(path).statusCode()).isEqualTo(404);
  }

  @Test
  void theStreamOfAllFollowsNewMatchesAndSessionsUntilTheServerStops() throws InterruptedException {
    Iterator<JsonNode> events =
        venue.events("/api/events?types=round_started,match_ended").iterator();

    String path = venue.start("");
    assertThat(path).endsWith("/" + events.next().get("match"));
    Arena session = venue.session();
    long trained = session.join(Venue.bout(1)).matchId();
    session.step(1);
    assertThat(events.next().get("match").asLong()).isEqualTo(trained);

    venue.close();
    assertThat(events)
        .toIterable()
        .map(StreamsTest::type)
        .containsExactly("match_ended", "match_ended");
  }

  @Test
  void theSameFilterInEachDialectPassesTheSameEvents() throws InterruptedException {
    String mugen =
        "(type = \"hit\" && damage >= 40 && defender = 2) || (type = \"frame\" && p1_pos.x > p2_pos.x)";
    String mindcode =
        "(type == \"hit\" and damage >= 40 and defender == 2) or (type == \"frame\" and p1_pos.x > p2_pos.x)";
    String tombstone =
        "((type == \"hit\") & (damage >= 40) & (defender == 2)) | ((type == \"frame\") & (p1_pos.x > p2_pos.x))";
    Predicate<JsonNode> meaning =
        event ->
            type(event).equals("hit")
                ? event.get("damage").asInt() >= 40 && event.get("defender").asInt() == 2
                : type(event).equals("frame")
                    && event.at("/players/0/x").asDouble() > event.at("/players/1/x").asDouble();
    Arena session = venue.session();
    String path = "/api/events?session=1&types=hit,guard,frame&every=50";
    Stream<JsonNode> unfiltered = venue.events(path);
    Map<Dialect, Stream<JsonNode>> filtered = new EnumMap<>(Dialect.class);
    for (Dialect dialect : Dialect.values()) {
      String text =
          dialect == Dialect.TOMBSTONE
              ? tombstone
              : dialect.id().startsWith("mugen") ? mugen : mindcode;
      filtered.put(dialect, venue.events(path + filter(dialect, text)));
    }

    session.join(Venue.bout(1));
    session.join(Venue.bout(2));
    session.step(5000);
    venue.endSessions();

    List<JsonNode> all = unfiltered.toList();
    List<JsonNode> expected = all.stream().filter(meaning).toList();
    assertThat(expected)
        .hasSizeLessThan(all.size())
        .map(StreamsTest::type)
        .contains("hit", "frame");
    filtered.forEach(
        (dialect, events) -> assertThat(events.toList()).as(dialect.id()).isEqualTo(expected));
  }

  @Test
  void anEventOnWhichAFilterFailsIsLeftOutAndTheStreamGoesOn() throws InterruptedException {
    Arena session = venue.session();
    Stream<JsonNode> events =
        venue.events(
            "/api/events?session=1&types=frame"
                + filter(Dialect.MINDCODE, "var a[2] = (1, 1); a[tick % 3]"));

    session.join(Venue.bout(1));
    session.step(6);
    venue.endSessions();

    assertThat(events.map(StreamsTest::tick)).containsExactly(1, 3, 4, 6);
  }

  @Test
  void aBadParameterIsRefusedWithItsCauseAndPlace() {
    JsonNode fault = json(venue.get("/api/events?" + filter(Dialect.TOMBSTONE, "1 + p1_lif")));
    assertThat(fault.get("error").asText()).startsWith("filter:1:5:").contains("p1_life");
    assertThat(fault.get("column").asInt()).isEqualTo(5);
    assertThat(refusalOf("filter=(")).startsWith("400 filter:1:2");
    assertThat(refusalOf("filter=" + "1".repeat(2001))).startsWith("400").contains("2000");
    assertThat(refusalOf("dialect=lua")).startsWith("400 unknown dialect");
    assertThat(refusalOf("types=hits")).startsWith("400 unknown type of event \"hits\"");
    assertThat(refusalOf("type=hit")).startsWith("400 unknown parameter \"type\"");
    assertThat(refusalOf("every=0")).startsWith("400 every must be");
    assertThat(refusalOf("session=9")).startsWith("404");
  }

  @Test
  void aSubscriberThatStopsReadingHoldsNothingBackAndLearnsWhatItLost()
      throws InterruptedException {
    Arena session = venue.session();
    Stream<JsonNode> events = venue.events("/api/events?session=1&types=frame");
    session.join(Venue.bout(1), result -> Venue.bout(2));

    session.step(50_000);
    venue.endSessions();

    List<JsonNode> heard = events.toList();
    long frames = heard.stream().filter(event -> type(event).equals("frame")).count();
    long lost = heard.stream().mapToLong(event -> event.path("lost").asLong()).sum();
    assertThat(lost).isPositive();
    assertThat(frames + lost).isEqualTo(50_000);
  }

  @Test
  void aStreamOfAllThatLeavesEndedSessionsUnreadIsBrokenOff() throws IOException {
    try (var impatient = new Venue(Access.loopback(), Venue.LIBRARY, Duration.ofMillis(500));
        Socket deaf = impatient.write("GET /api/events HTTP/1.1", "Host: localhost")) {
      deaf.getInputStream().read();

      await()
          .atMost(Duration.ofSeconds(50))
          .until(
              () -> {
                Arena session = impatient.session();
                session.join(Venue.bout(1));
                session.step(500);
                impatient.endSessions();
                return impatient.subscribers() == 0;
              });
    }
  }

  @Test
  void aPingIsAnsweredAndTheStreamGoesOn() {
    var ear = new Ear(venue, "/api/events?types=round_started");

    ear.socket.sendPing(UTF_8.encode("there?")).join();

    assertThat(ear.pong.join()).isEqualTo("there?");
    venue.start("");
    eventually(() -> !ear.events.isEmpty());
  }

  @Test
  void subscribersAreLimitedAndThoseWhoHangUpMakeRoom() throws IOException {
    var sockets = new ArrayList<Socket>();
    for (int i = 0; i < Streams.MOST_SUBSCRIBERS; i++) {
      sockets.add(venue.write("GET /api/events HTTP/1.1", "Host: localhost"));
      sockets.get(i).getInputStream().read();
    }

    assertThat(refusalOf("")).isEqualTo("429 the server takes at most 512 subscribers");
    for (Socket socket : sockets) {
      socket.close();
    }
    eventually(() -> venue.subscribers() == 0);
  }

  @Test
  void aQuietStreamOutlastsAnIdleConnection() throws IOException {
    try (var impatient = new Venue(Access.loopback(), Venue.LIBRARY, Duration.ofMillis(500))) {
      String path = "/api/events?types=round_started&filter=tick";
      Iterator<JsonNode> stream = impatient.events(path).iterator();
      var ear = new Ear(impatient, path);
      try (Socket idle = impatient.write("GET /health HTTP/1.1", "Host: localhost")) {
        assertThat(idle.getInputStream().readAllBytes()).isNotEmpty();
      }

      impatient.server.demo(1, warning -> {});

      eventually(() -> !ear.events.isEmpty());
      assertThat(ear.events).containsExactly(stream.next());
    }
  }

  @Test
  void aCostlyFilterMissesNothingForTakingManyTurns() throws InterruptedException {
    String costly =
        "var a[20000]; var b[20000]; a[0] = tick;" + "b = a; a = b;".repeat(20) + "a[0] % 2";
    Arena session = venue.session();
    Stream<JsonNode> events =
        venue.events("/api/events?session=1&types=frame" + filter(Dialect.MINDCODE, costly));

    session.join(Venue.bout(1));
    session.step(40);
    venue.endSessions();

    assertThat(events.map(StreamsTest::tick))
        .isEqualTo(IntStream.range(0, 20).mapToObj(i -> 2 * i + 1).toList());
  }

  @Test
  void closingHangsUpOnAConnectionThatIsKeptAlive() throws IOException {
    try (Socket idle = venue.write("GET /health HTTP/1.1", "Host: localhost")) {
      idle.getInputStream().read();

      venue.close();

      assertThat(idle.getInputStream()).asString(UTF_8).endsWith("}");
    }
  }

  @Test
  void streamsThatShareAPaceRestInTurn() {
    var pace = new Pace(1000, 10_000);
    long now = System.nanoTime();

    assertThat(pace.charge(1, now) - now).isEqualTo(1_000_000);
    assertThat(pace.charge(50, now) - now).isEqualTo(6_000_000);
    assertThat(pace.charge(1, now + 60_000_000) - now).isEqualTo(61_000_000);
  }
}
