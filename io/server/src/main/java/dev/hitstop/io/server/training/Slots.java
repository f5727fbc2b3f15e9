package dev.hitstop.io.server.training;

import dev.hitstop.engine.arena.Arena;
import dev.hitstop.engine.arena.ArenaMonitor;
import dev.hitstop.engine.arena.Clock;
import dev.hitstop.engine.arena.Seat;
import dev.hitstop.io.server.wire.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A session's slots in their arena. */
final class Slots implements AutoCloseable {
  /** Up to so many match ticks a step, waking other threads costs more than it gains. */
  private static final int MOST_TICKS_INLINE = 128;

  private final Rules rules;
  private final Sheet sheet;
  private final Arena arena;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Seat> seats = new ArrayList<>();

  /** A permit for each order that has been carried out. */
  private final Semaphore done = new Semaphore(0);

  private volatile @Nullable Throwable broken;

  Slots(
      Rules rules,
      Formulas formulas,
      List<Actions> actions,
      Observer observer,
      ArenaMonitor[] monitors) {
    this.rules = rules;
    this.sheet = new Sheet(rules, observer);
    var table = new Slot.Table(rules, formulas, actions, sheet, done::release);
    for (int i = 0; i < rules.matches; i++) {
      slots.add(new Slot(i, table, ThreadLocalRandom.current().nextLong()));
    }
    int shards = Math.min(rules.matches, Arena.defaultShards());
    arena =
        isInline()
            ? Arena.inline(monitors)
            : Arena.start(rules.rate == null ? Clock.LOCKSTEP : rules.rate, shards, monitors);
    for (Slot slot : slots) {
      Seat seat = arena.direct(slot.episode().bout, slot);
      var unused = seat.result().whenComplete((result, problem) -> abandon(problem));
      seats.add(seat);
    }
  }

  /** Whether a step is played by the thread that asks for it, and waits for no other. */
  boolean isInline() {
    boolean searches =
        rules.corners.stream().anyMatch(corner -> corner.agentName().equals("search"));
    int weight = searches ? MOST_TICKS_INLINE : rules.frameSkip;
    return rules.rate == null
        && (rules.matches == 1 || rules.matches * weight <= MOST_TICKS_INLINE);
  }

  Arena arena() {
    return arena;
  }

  Slot get(int index) {
    return slots.get(index);
  }

  /** Looks into a slot's episode, between two of its ticks. */
  <T> T ask(int index, Function<Episode, T> question) {
    try {
      return seats.get(index).ask(bout -> question.apply(slots.get(index).episode())).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  Batch step(byte[] actions) throws InterruptedException {
    var order = new Slot.Order.Step(actions);
    slots.forEach(slot -> slot.give(order));
    return await(slots.size());
  }

  /** Begins these episodes, by slot. */
  Batch begin(Map<Integer, Episode> episodes) throws InterruptedException {
    sheet.clearScores();
    episodes.forEach((index, episode) -> slots.get(index).give(new Slot.Order.Begin(episode)));
    return await(episodes.size());
  }

  private Batch await(int orders) throws InterruptedException {
    if (rules.rate == null) {
      arena.step(1);
    }
    done.acquire(orders);
    Throwable problem = broken;
    if (problem != null) {
      throw new IllegalStateException(problem);
    }
    return sheet.toBatch();
  }

  /** A slot that has lost its seat will never answer, so nobody may wait for it. */
  private synchronized void abandon(@Nullable Throwable problem) {
    if (broken == null) {
      broken =
          problem == null ? new IllegalStateException("a match has left the session") : problem;
      done.release(Integer.MAX_VALUE / 2);
    }
  }

  @Override
  public void close() {
    arena.close();
  }
}
