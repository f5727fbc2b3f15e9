package dev.hitstop.engine.arena;

import org.jspecify.annotations.Nullable;

/**
 * Decides what a seat plays, in place of the rule of one match tick for each tick of the arena. A
 * trainer's step is several ticks of one match in a row, while that match is in the CPU's cache. It
 * is called on the seat's shard, and must not block.
 */
public interface Director {
  /**
   * Asked on each tick of the arena, again and again until it gives null. If it throws, the seat is
   * vacated and its result fails.
   *
   * @param played the match ticks that the seat has played on this tick of the arena
   * @return the bout that is to play a tick now; a new one ends the seat's match and takes its
   *     place
   */
  @Nullable Bout next(int played);

  /** The bout that it last gave threw this, half way through a tick, and must not play again. */
  void failed(Throwable thrown);
}
