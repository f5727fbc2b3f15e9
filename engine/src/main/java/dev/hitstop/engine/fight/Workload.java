package dev.hitstop.engine.fight;

import dev.hitstop.engine.snapshot.Container;
import dev.hitstop.engine.snapshot.Entity;

/**
 * Bounds the time that a match can take, without a clock. Running a state costs all its terms,
 * however many of them are evaluated, so the count is one addition and the same linked or not. Each
 * tick pays off {@link Limits#WORK_PER_TICK}, and the rest is carried over.
 */
final class Workload implements Container<Workload> {
  /** A change of state or a warning, each of which an observer may have to keep. */
  static final int OF_AN_EVENT = 300;

  /** What a tick counts for in the total, besides its states. */
  private static final int OF_THE_ENGINE = 10_000;

  private long unpaid;
  private long total;

  /** All that this object has done, which no restore takes back. */
  long total() {
    return total;
  }

  void beginTick() {
    total += OF_THE_ENGINE;
    unpaid = Math.max(0, unpaid - Limits.WORK_PER_TICK);
  }

  void add(Actor actor, int work) {
    total += work;
    unpaid += work;
    if (unpaid > Limits.WORK_AT_ONCE) {
      throw Runaway.overworked(actor);
    }
  }

  @Override
  public void copyFrom(Workload source, Entity.Directory directory) {
    unpaid = source.unpaid;
  }

  /** It depends on how the files are worded, which a checksum does not cover. */
  @Override
  public long hash(long seed) {
    return seed;
  }
}
