package dev.hitstop.io.server.telemetry;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.expr.syntax.Spelling;
import dev.hitstop.io.server.Library;
import io.netty.handler.codec.http.HttpHeaderNames;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;
import reactor.netty.http.server.HttpServerRoutes;

/** The routes under {@code /api}. */
record MatchRoutes(
    Library library, Exhibition exhibition, Sessions sessions, Streams streams, RateLimit rate) {
  static final int MAX_BODY_BYTES = 16_384;

  void addTo(HttpServerRoutes routes) {
    routes
        .get("/api/matches", (request, response) -> Http.sendLater(response, Http.JSON, this::list))
        .post("/api/matches", this::start)
        .get("/api/matches/{id}", (request, response) -> describe(find(request), response))
        .delete("/api/matches/{id}", this::end)
        .put("/api/matches/{id}/keys", this::press)
        .get("/api/matches/{id}/events", this::streamOne)
        .get("/api/events", this::streamAll)
        .get(
            "/api/library",
            (request, response) -> Http.sendLater(response, Http.JSON, this::names));
  }

  private byte[] list() {
    List<LiveMatch> matches = all().sorted(Comparator.comparingLong(LiveMatch::id)).toList();
    // Finding a name takes a look at the disk.
    var names = new HashMap<Fighter, String>();
    return Json.of(
        json -> {
          json.writeStartArray();
          for (LiveMatch match : matches) {
            match.write(json, fighter -> names.computeIfAbsent(fighter, library::nameOf));
          }
          json.writeEndArray();
        });
  }

  private Mono<Void> start(HttpServerRequest request, HttpServerResponse response) {
    return Http.body(request, MAX_BODY_BYTES)
        .publishOn(Schedulers.boundedElastic())
        .map(body -> exhibition.start(Card.read(body, library)))
        .flatMap(
            match ->
                describe(
                    match,
                    response
                        .status(201)
                        .header(HttpHeaderNames.LOCATION, "/api/matches/" + match.id())));
  }

  private Mono<Void> describe(LiveMatch match, HttpServerResponse response) {
    return Http.sendLater(
        response, Http.JSON, () -> Json.of(json -> match.write(json, library::nameOf)));
  }

  private Mono<Void> end(HttpServerRequest request, HttpServerResponse response) {
    LiveMatch match = find(request);
    if (match.billing().kind() == Billing.Kind.TRAINING) {
      throw new Refusal(409, "match " + match.id() + " is a trainer's, and only they may end it");
    }
    match.seat().leave();
    return Mono.fromFuture(match.seat().result(), true)
        .then(Mono.defer(() -> response.status(204).send()));
  }

  private Mono<Void> press(HttpServerRequest request, HttpServerResponse response) {
    Gamepads gamepads = find(request).billing().gamepads();
    return Http.body(request, MAX_BODY_BYTES)
        .map(gamepads::press)
        .then(Mono.defer(() -> response.status(204).send()));
  }

  private Mono<Void> streamOne(HttpServerRequest request, HttpServerResponse response) {
    LiveMatch match = find(request);
    return streams
        .select(Http.query(request), Selection.OF_ONE_MATCH)
        .map(selection -> streams.of(match, selection))
        .flatMap(feed -> serve(request, response, feed, match.billing().gamepads()));
  }

  private Mono<Void> streamAll(HttpServerRequest request, HttpServerResponse response) {
    return streams
        .select(Http.query(request), Selection.OF_ALL)
        .map(
            selection ->
                selection.session() == 0
                    ? streams.ofAll(exhibition.arena, sessions.follow(), selection)
                    : streams.ofSession(sessions.find(selection.session()), selection))
        .flatMap(feed -> serve(request, response, feed, new Gamepads(Map.of())));
  }

  private Mono<Void> serve(
      HttpServerRequest request, HttpServerResponse response, Wire.Feed feed, Gamepads gamepads) {
    return Socket.isAskedFor(request)
        ? Socket.serve(response, feed, gamepads, rate)
        : ServerSentEvents.serve(response, feed);
  }

  private byte[] names() {
    return Json.object(
        json -> {
          writeNames(json, "fighters", library.fighterNames());
          writeNames(json, "stages", library.stageNames());
          writeNames(json, "agents", Card.AGENTS);
        });
  }

  private static void writeNames(JsonGenerator json, String field, List<String> names)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(names.toArray(String[]::new), 0, names.size());
  }

  private Stream<LiveMatch> all() {
    return Stream.concat(exhibition.matches(), sessions.matches());
  }

  private LiveMatch find(HttpServerRequest request) {
    String text = String.valueOf(request.param("id"));
    long id = text.matches("[0-9]{1,18}") ? Long.parseLong(text) : -1;
    return all()
        .filter(match -> match.id() == id)
        .findAny()
        .orElseThrow(() -> new Refusal(404, "there is no live match " + Spelling.quoted(text)));
  }
}
