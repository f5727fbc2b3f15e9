package dev.hitstop.io.server.telemetry;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerResponse;
import reactor.netty.http.server.HttpServerRoutes;

/** The routes that tell of the server itself. */
record StatusRoutes(
    PrometheusMeterRegistry registry, Exhibition exhibition, Sessions sessions, Streams streams) {
  private static final String PROMETHEUS = "text/plain; version=0.0.4; charset=utf-8";

  void addTo(HttpServerRoutes routes) {
    routes
        .get("/health", (request, response) -> health(response))
        .get("/metrics", (request, response) -> Http.sendLater(response, PROMETHEUS, this::scrape))
        .get(
            "/openapi.yaml",
            (request, response) -> file(response, "application/yaml", "openapi.yaml"))
        .get("/grafana.json", (request, response) -> file(response, Http.JSON, "grafana.json"));
  }

  private Mono<Void> health(HttpServerResponse response) {
    if (exhibition.hasStalled()) {
      throw new Refusal(503, "the arena has played no tick for some seconds");
    }
    return Http.sendJson(
        response,
        Json.object(
            json -> {
              json.writeStringField("status", "ok");
              json.writeNumberField("matches", exhibition.arena.matches() + sessions.matchCount());
              json.writeNumberField("subscribers", streams.subscribers());
            }));
  }

  private byte[] scrape() {
    return registry.scrape().getBytes(UTF_8);
  }

  private static Mono<Void> file(HttpServerResponse response, String type, String name) {
    return Http.sendLater(response, type, () -> resource(name));
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(StatusRoutes.class.getResourceAsStream(name))) {
      return in.readAllBytes();
    }
  }
}
