package dev.hitstop.io.server.telemetry;

import java.util.List;
import java.util.function.Function;
import reactor.core.publisher.Mono;

/** The way to one subscriber. */
interface Wire {
  /** Sends events as JSON with one flush, and completes once the socket has taken them all. */
  Mono<Void> send(List<byte[]> events);

  /** A stream of events, which runs until it ends or is cancelled. */
  interface Feed extends Function<Wire, Mono<Void>> {}
}
