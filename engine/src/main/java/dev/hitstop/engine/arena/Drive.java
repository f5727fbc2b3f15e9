package dev.hitstop.engine.arena;

/** Takes pulses through an arena's shards and its relay. */
sealed interface Drive permits Ring, Inline {
  /** Plays so many ticks of the lockstep clock, and returns when they are done. */
  void step(int ticks) throws InterruptedException;

  /** Sees to it that the shards soon look at their requests. */
  void errand();

  /** Passes the last pulse, once the ticker is closing. */
  void finish();

  /** An agent, monitor or callback that waited for the arena would wait for itself. */
  boolean isOwnThread();
}
