package dev.hitstop.io.files.tournament;

import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.arena.Director;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays one game after another on one shard. A tick of the arena is a {@link Slice} of time here,
 * so a match keeps its fighters' code in the CPU's cache.
 */
final class Court implements Director {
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
  private final Slice slice = new Slice(System::nanoTime);
  private @Nullable Ready playing;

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
    if (slice.isUp(played)) {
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
