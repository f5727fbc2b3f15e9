package dev.hitstop.io.files.tournament;

import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.arena.Director;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays one game after another on one shard. A tick of the arena is a slice of time here: a match
 * keeps its fighters' code in the CPU's cache, and a slow one never holds back another shard.
 */
final class Court implements Director {
  private static final long NANOS_A_SLICE = 2_000_000;
  private static final int TICKS_A_CLOCK_READ = 32;

  /** A game that is ready to play. */
  record Ready(Game game, Bout bout) {}

  /**
   * A game that is over.
   *
   * @param thrown what ended it half way through a tick, if anything did
   */
  record Over(Game game, Bout bout, @Nullable Throwable thrown) {}

  private final Queue<Ready> waiting;
  private final Consumer<Over> done;
  private @Nullable Ready playing;
  private long sliceStart;

  Court(Ready first, Queue<Ready> waiting, Consumer<Over> done) {
    this.playing = first;
    this.waiting = waiting;
    this.done = done;
  }

  @Override
  public @Nullable Bout next(int played) {
    if (playing != null && playing.bout.match().isOver()) {
      finish(null);
    }
    if (played == 0) {
      sliceStart = System.nanoTime();
    } else if (played % TICKS_A_CLOCK_READ == 0 && System.nanoTime() - sliceStart > NANOS_A_SLICE) {
      return null;
    }
    if (playing == null) {
      playing = waiting.poll();
    }
    return playing == null ? null : playing.bout;
  }

  @Override
  public void failed(Throwable thrown) {
    finish(thrown);
  }

  private void finish(@Nullable Throwable thrown) {
    if (playing != null) {
      done.accept(new Over(playing.game, playing.bout, thrown));
      playing = null;
    }
  }
}
