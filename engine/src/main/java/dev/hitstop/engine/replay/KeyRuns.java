package dev.hitstop.engine.replay;

import java.util.Arrays;

/** One player's keys through a match, as the ticks on which they change. */
final class KeyRuns {
  private static final int[] EMPTY = {};
  private static final int FIRST_CAPACITY = 32;

  private int[] starts = EMPTY;
  private int[] keys = EMPTY;
  private int size;

  /** The last of the keys, so that a tick without a change reads no array. */
  private int held;

  void hold(int tick, int newKeys) {
    if (newKeys != held) {
      reserve(size + 1);
      starts[size] = tick;
      keys[size++] = newKeys;
      held = newKeys;
    }
  }

  int at(int tick) {
    int begun = runsBegunBy(tick);
    return begun == 0 ? 0 : keys[begun - 1];
  }

  int nextChange(int tick) {
    int begun = runsBegunBy(tick);
    return begun == size ? 0 : starts[begun];
  }

  private int runsBegunBy(int tick) {
    int found = Arrays.binarySearch(starts, 0, size, tick);
    return found >= 0 ? found + 1 : -found - 1;
  }

  void clear() {
    size = 0;
    held = 0;
  }

  void copyFrom(KeyRuns other) {
    reserve(other.size);
    System.arraycopy(other.starts, 0, starts, 0, other.size);
    System.arraycopy(other.keys, 0, keys, 0, other.size);
    size = other.size;
    held = other.held;
  }

  private void reserve(int capacity) {
    if (capacity > starts.length) {
      starts =
          Arrays.copyOf(starts, Math.max(capacity, Math.max(FIRST_CAPACITY, 2 * starts.length)));
      keys = Arrays.copyOf(keys, starts.length);
    }
  }
}
