package dev.hitstop.engine.arena;

import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Roster;

/**
 * Brings matches into the CPU's cache just before they play. Thousands of matches do not fit there,
 * and a tick would miss their objects one after another. Read from flat lists, the misses overlap.
 * Java has no prefetch, so each read gives a number that the caller must keep.
 */
final class ReadAhead {
  /** Enough matches to keep the memory busy, and few enough to stay in a core's own cache. */
  static final int BATCH = 16;

  private static final int REFERENCES_A_CACHE_LINE = 16;

  private ReadAhead() {}

  /** Reads the bouts from one index up to another, each with its {@link Footprint}. */
  static int read(Bout[] bouts, Object[][] footprints, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += readList(footprints[i]);
    }
    for (int i = from; i < to; i++) {
      sum += readHeaders(footprints[i]) + readCharacters(bouts[i].match().world().characters);
    }
    return sum;
  }

  private static int readList(Object[] objects) {
    int sum = 0;
    for (int i = 0; i < objects.length; i += REFERENCES_A_CACHE_LINE) {
      sum += objects[i] == objects ? 1 : 0;
    }
    return sum;
  }

  /** A test that never passes is the shortest code, so the most reads are in flight at once. */
  private static int readHeaders(Object[] objects) {
    int sum = 0;
    for (Object object : objects) {
      sum += object.getClass() == ReadAhead.class ? 1 : 0;
    }
    return sum;
  }

  /** A character spans several cache lines. These fields lie about one line apart. */
  private static int readCharacters(Roster characters) {
    int sum = 0;
    for (int i = 0; i < characters.size(); i++) {
      Actor actor = characters.get(i);
      sum += actor.id + actor.hitPause + (actor.opponent == null ? 0 : 1) + actor.family.keys;
      sum += actor.getHit.shakeTime + (actor.getHit.falling ? 1 : 0) + (actor.body.frozen ? 1 : 0);
    }
    return sum;
  }
}
