package dev.hitstop.io.server.telemetry;

import dev.hitstop.engine.arena.Arena;
import dev.hitstop.engine.arena.ArenaMonitor;
import dev.hitstop.engine.arena.Clock;
import dev.hitstop.engine.arena.Seat;
import dev.hitstop.engine.arena.TickFigures;
import dev.hitstop.engine.fight.MatchSettings;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The server's own arena, in real time: the demo, and the matches that clients ask for. */
final class Exhibition implements AutoCloseable {
  static final int MOST_REQUESTED = 2000;

  /** A searching agent costs as much as hundreds of bots. */
  static final int MOST_SEARCHING = 4;

  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(5);

  final Arena arena;

  private final Duration patience;
  private final Map<Seat, Billing> seats = new ConcurrentHashMap<>();
  private final Semaphore requested = new Semaphore(MOST_REQUESTED);
  private final Semaphore searching = new Semaphore(MOST_SEARCHING);
  private volatile long lastTick = System.nanoTime();
  private volatile boolean closed;

  /**
   * @param patience how long a person's match waits for them
   */
  Exhibition(ArenaMonitor meters, Duration patience) {
    this.patience = patience;
    var pulse =
        new ArenaMonitor() {
          @Override
          public void ticked(TickFigures tick) {
            lastTick = tick.end();
          }
        };
    arena = Arena.start(new Clock.FixedRate(MatchSettings.TICKS_PER_SECOND), meters, pulse);
  }

  /** Adds a seat that always has a match of the demo. */
  synchronized void keepGoing(Demo demo) {
    if (!closed) {
      Seat seat = arena.join(demo.next(), result -> demo.next());
      bill(seat, Billing.demo(Demo.AGENT), () -> keepGoing(demo));
    }
  }

  synchronized LiveMatch start(Card card) {
    int searches = card.agents().contains("search") ? 1 : 0;
    if (closed) {
      throw new Refusal(503, "the server is stopping");
    } else if (searching.availablePermits() < searches) {
      throw new Refusal(429, "at most " + MOST_SEARCHING + " matches may have the search agent");
    } else if (!requested.tryAcquire()) {
      throw new Refusal(429, "at most " + MOST_REQUESTED + " requested matches may be live");
    }
    searching.acquireUninterruptibly(searches);
    MatchSettings settings = card.bout().match().settings();
    long seed = card.bout().match().seed();
    Seat seat = arena.join(card.bout());
    Billing billing = Billing.of(card);
    bill(
        seat,
        billing,
        () -> {
          searching.release(searches);
          requested.release();
        });
    if (!card.gamepads().isEmpty()) {
      endIfAbandoned(seat, card.gamepads());
    }
    return new LiveMatch(seat, new Seat.Glance(seat.matchId(), settings, seed, 0), billing);
  }

  Stream<LiveMatch> matches() {
    return seats.entrySet().stream()
        .flatMap(seat -> LiveMatch.at(seat.getKey(), seat.getValue()).stream());
  }

  boolean hasStalled() {
    return !seats.isEmpty() && System.nanoTime() - lastTick > LONGEST_SILENCE.toNanos();
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    arena.close();
  }

  private void bill(Seat seat, Billing billing, Runnable whenVacant) {
    if (seats.isEmpty()) {
      lastTick = System.nanoTime();
    }
    seats.put(seat, billing);
    var unused =
        seat.result()
            .whenComplete(
                (result, problem) -> {
                  seats.remove(seat);
                  whenVacant.run();
                });
  }

  private void endIfAbandoned(Seat seat, Gamepads gamepads) {
    if (gamepads.areAbandonedFor(patience)) {
      seat.leave();
    } else if (!seat.result().isDone()) {
      CompletableFuture.delayedExecutor(
              patience.toMillis() / 10, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(() -> endIfAbandoned(seat, gamepads));
    }
  }
}
