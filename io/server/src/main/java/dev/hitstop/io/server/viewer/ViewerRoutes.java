package dev.hitstop.io.server.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hitstop.io.server.Library;
import dev.hitstop.io.server.telemetry.Http;
import dev.hitstop.io.server.telemetry.Refusal;
import io.netty.handler.codec.http.HttpHeaderNames;
import java.net.URLEncoder;
import java.util.List;
import java.util.function.Function;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;
import reactor.netty.http.server.HttpServerRoutes;

/** Serves the page at {@code /}. What lies under {@code /viewer/} is for that page alone. */
public final class ViewerRoutes {
  static final int MAX_REPLAY_BYTES = 2 << 20;

  private final Atlases atlases;
  private final Screenings screenings;

  // Apart, so that a long replay does not hold up the sprites of a live match.
  private final Worker painter = new Worker("hitstop-sprites");
  private final Worker projectionist = new Worker("hitstop-replays");

  public ViewerRoutes(Library library) {
    atlases = new Atlases(library);
    screenings = new Screenings(library);
  }

  public void addTo(HttpServerRoutes routes) {
    routes
        .get("/", (request, response) -> Page.send("index.html", response))
        .get("/viewer/sprites", this::sendIndex)
        .get("/viewer/sheet", this::sendSheet)
        .post("/viewer/replay", (request, response) -> play(request, response, Screening::outline))
        .post("/viewer/reel", this::sendReel)
        .get("/viewer/{file}", (request, response) -> Page.send(request.param("file"), response));
  }

  private Mono<Void> sendIndex(HttpServerRequest request, HttpServerResponse response) {
    String fighter = text(request, "fighter");
    return painter
        .run(() -> atlases.of(fighter).index())
        .flatMap(json -> Http.sendJson(response, json));
  }

  private Mono<Void> sendSheet(HttpServerRequest request, HttpServerResponse response) {
    String fighter = text(request, "fighter");
    int palette = number(request, "palette");
    int number = number(request, "sheet");
    return painter
        .run(() -> atlases.of(fighter).sheet(number, palette))
        .flatMap(
            sheet -> {
              // A demo shows the same fighters in match after match.
              response.header(HttpHeaderNames.CACHE_CONTROL, "private, max-age=300");
              response.header(
                  "Hitstop-Damage", URLEncoder.encode(sheet.damage(), UTF_8).replace("+", "%20"));
              return Http.send(response, "image/png", sheet.png());
            });
  }

  private Mono<Void> sendReel(HttpServerRequest request, HttpServerResponse response) {
    int number = number(request, "number");
    return play(request, response, screening -> screening.reel(number));
  }

  /** Every request brings the replay, which is small, so the server may forget it at any time. */
  private Mono<Void> play(
      HttpServerRequest request, HttpServerResponse response, Function<Screening, byte[]> answer) {
    String name = text(request, "name");
    return Http.body(request, MAX_REPLAY_BYTES)
        .flatMap(replay -> projectionist.run(() -> answer.apply(screenings.of(replay, name))))
        .flatMap(json -> Http.sendJson(response, json));
  }

  private static String text(HttpServerRequest request, String name) {
    List<String> values = Http.query(request).get(name);
    if (values == null) {
      throw new Refusal(400, "the parameter " + name + " is missing");
    }
    return values.get(0);
  }

  private static int number(HttpServerRequest request, String name) {
    String text = text(request, name);
    if (!text.matches("[0-9]{1,6}")) {
      throw new Refusal(400, "the parameter " + name + " must be a number from 0 to 999999");
    }
    return Integer.parseInt(text);
  }
}
