package dev.hitstop.io.server.telemetry;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Shares out the writing among the streams of one kind, so that together they leave the cores to
 * the matches. A few streams never notice it. Many write less often and more at a time, and past
 * the budget they get gaps.
 */
final class Pace {
  private final long nanosAWrite;
  private final long nanosAnEvent;
  private final AtomicLong spentUntil = new AtomicLong(System.nanoTime());

  Pace(int writesASecond, int eventsASecond) {
    nanosAWrite = Duration.ofSeconds(1).toNanos() / writesASecond;
    nanosAnEvent = Duration.ofSeconds(1).toNanos() / eventsASecond;
  }

  /** Pays for one write, and gives the {@link System#nanoTime} until which its stream rests. */
  long charge(int events, long now) {
    long cost = Math.max(nanosAWrite, events * nanosAnEvent);
    return spentUntil.updateAndGet(until -> (until - now > 0 ? until : now) + cost);
  }
}
