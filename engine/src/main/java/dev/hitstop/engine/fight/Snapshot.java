package dev.hitstop.engine.fight;

import dev.hitstop.engine.replay.KeyLog;
import org.jspecify.annotations.Nullable;

/** A match as it was on one tick, to be restored into any match of the same settings. */
public final class Snapshot {
  final World world;
  @Nullable String failure;

  /** Null if the match was not being recorded. */
  @Nullable KeyLog log;

  Snapshot(MatchSettings settings) {
    this.world = new World(settings);
  }

  /** The ticks that the match had played. */
  public int ticks() {
    return world.tick;
  }
}
