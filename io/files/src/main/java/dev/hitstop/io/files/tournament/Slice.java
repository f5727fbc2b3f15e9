package dev.hitstop.io.files.tournament;

import java.util.function.LongSupplier;

/**
 * A shard's time in each tick of the arena. No shard can get far ahead of another in ticks, so one
 * that overran sits out as many as it used: a slow match would otherwise slow down all the others.
 */
final class Slice {
  static final long NANOS = 2_000_000;
  private static final int TICKS_A_CLOCK_READ = 32;

  private final LongSupplier clock;
  private long start;
  private long overrun;

  Slice(LongSupplier clock) {
    this.clock = clock;
  }

  /**
   * @param played the match ticks of this slice so far; 0 begins a new one
   */
  boolean isUp(int played) {
    if (played == 0 && overrun >= NANOS) {
      overrun -= NANOS;
      return true;
    } else if (played == 0) {
      start = clock.getAsLong();
    } else if (played % TICKS_A_CLOCK_READ == 0) {
      long excess = clock.getAsLong() - start - NANOS;
      overrun += Math.max(0, excess);
      return excess >= 0;
    }
    return false;
  }
}
