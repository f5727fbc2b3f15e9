package dev.hitstop.io.server.telemetry;

import dev.hitstop.engine.arena.Arena;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxSink;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** The arenas of the training sessions, which come and go. */
final class Sessions {
  private final List<Session> open = new CopyOnWriteArrayList<>();
  private final List<FluxSink<Session>> followers = new CopyOnWriteArrayList<>();
  private int opened;
  private boolean closed;

  record Session(Arena arena, Billing billing, Mono<Void> ended) {}

  /** Returns what to run when the session has ended. */
  synchronized Runnable add(Arena arena) {
    Sinks.Empty<Void> ended = Sinks.empty();
    var session = new Session(arena, Billing.training(++opened), ended.asMono());
    open.add(session);
    followers.forEach(follower -> follower.next(session));
    return () -> {
      open.remove(session);
      ended.emitEmpty(Sinks.EmitFailureHandler.FAIL_FAST);
    };
  }

  int count() {
    return open.size();
  }

  int matchCount() {
    return open.stream().mapToInt(session -> session.arena.matches()).sum();
  }

  Stream<LiveMatch> matches() {
    return open.stream()
        .flatMap(
            session ->
                session.arena.seats().stream()
                    .flatMap(seat -> LiveMatch.at(seat, session.billing).stream()));
  }

  Arena find(int number) {
    return open.stream()
        .filter(session -> session.billing.session() == number)
        .findAny()
        .orElseThrow(() -> new Refusal(404, "there is no training session " + number))
        .arena;
  }

  /** Those that are open, and then each new one as it opens. */
  Flux<Session> follow() {
    return Flux.create(this::attach);
  }

  synchronized void close() {
    closed = true;
    followers.forEach(FluxSink::complete);
  }

  private synchronized void attach(FluxSink<Session> follower) {
    followers.add(follower);
    follower.onDispose(() -> followers.remove(follower));
    open.forEach(follower::next);
    if (closed) {
      follower.complete();
    }
  }
}
