package dev.hitstop.io.server.telemetry;

import dev.hitstop.engine.arena.Arena;
import dev.hitstop.engine.arena.ArenaMonitor;
import dev.hitstop.expr.syntax.Spelling;
import dev.hitstop.io.server.Access;
import dev.hitstop.io.server.Library;
import dev.hitstop.metrics.ArenaMeters;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import reactor.netty.http.server.HttpServerRoutes;

/** Serves live matches, their events and the meters over HTTP, until it is closed. */
public final class TelemetryServer implements AutoCloseable {
  public static final int MOST_DEMO_MATCHES = 20_000;

  /** With a person who has left their match, and a connection that does not ask or read. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** What subscribers get to read their last events. */
  private static final Duration FAREWELL = Duration.ofSeconds(1);

  private final Library library;
  private final ArenaMeters meters;
  private final Sessions sessions = new Sessions();
  private final Exhibition exhibition;
  private final Streams streams;
  private final Listener listener;

  TelemetryServer(
      Access access, int port, Library library, Consumer<HttpServerRoutes> more, Duration patience)
      throws IOException {
    this.library = library;
    var registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    new JvmMemoryMetrics().bindTo(registry);
    new ProcessorMetrics().bindTo(registry);
    Gauge.builder("hitstop.sessions", sessions, Sessions::count)
        .description("Open training sessions")
        .register(registry);
    meters = new ArenaMeters(registry);
    exhibition = new Exhibition(meters, patience);
    streams = new Streams(registry, patience);

    var rate = new RateLimit(System::nanoTime);
    HttpServerRoutes routes = HttpServerRoutes.newRoutes();
    new MatchRoutes(library, exhibition, sessions, streams, rate).addTo(routes);
    new StatusRoutes(registry, exhibition, sessions, streams).addTo(routes);
    more.accept(routes);
    routes.route(
        request -> true,
        (request, response) -> {
          String asked = Spelling.quoted(request.method() + " " + request.fullPath());
          throw new Refusal(404, "there is no route " + asked + "; /openapi.yaml lists them");
        });
    try {
      listener = new Listener(access, port, rate, routes, patience);
    } catch (IOException | RuntimeException e) {
      exhibition.close();
      streams.close();
      throw e;
    }
  }

  /**
   * @param port 0 for any that is free
   * @param more adds further routes, behind the same guard; they may throw a {@link Refusal}
   * @throws IOException if it cannot have that port
   */
  public static TelemetryServer start(
      Access access, int port, Library library, Consumer<HttpServerRoutes> more)
      throws IOException {
    return new TelemetryServer(access, port, library, more, PATIENCE);
  }

  public int port() {
    return listener.port();
  }

  /** Keeps so many more matches going. */
  public void demo(int matches, Consumer<String> warnings) {
    var demo = new Demo(library, matches, warnings);
    for (int i = 0; i < matches; i++) {
      exhibition.keepGoing(demo);
    }
  }

  /** For the arenas of training sessions. */
  public ArenaMonitor meters() {
    return meters;
  }

  /** Lists and streams a training session's matches, until what it returns is run. */
  public Runnable show(Arena session) {
    return sessions.add(session);
  }

  /** Stops the matches, tells their subscribers, and hangs up. Close the sessions first. */
  @Override
  public void close() {
    exhibition.close();
    sessions.close();
    streams.awaitEnd(FAREWELL);
    listener.close();
    streams.close();
  }
}
