package dev.hitstop.io.server.training;

import dev.hitstop.engine.agent.Agent;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.io.server.wire.SavedEpisode;
import java.util.Arrays;

/** The keys that a client has asked for, tick by tick, with right meaning forward. */
final class Tape implements Agent {
  /** Room for the longest delay, and for a motion of several long charges. */
  static final int LONGEST = 4096;

  // Those from start to end are to come, and the last of them is held from then on.
  private int[] keys = new int[8];
  private int start;
  private int end = 1;
  private int busy;

  /** Drops all that was to come after so many ticks, so that {@link #add} goes on from there. */
  void cutAt(int ticks) {
    int last = keys[end - 1];
    int kept = Math.min(ticks, end - start);
    System.arraycopy(keys, start, keys, 0, kept);
    start = 0;
    end = kept;
    add(last, ticks - kept);
  }

  /** Holds these keys for so many further ticks. */
  void add(int held, int ticks) {
    if (end + ticks > keys.length) {
      keys = Arrays.copyOf(keys, 2 * (end + ticks));
    }
    Arrays.fill(keys, end, end + ticks, held);
    end += ticks;
  }

  /** The keys that will be held once all has been played. */
  int last() {
    return keys[end - 1];
  }

  boolean isBusy() {
    return busy > 0;
  }

  void keepBusy(int ticks) {
    busy = ticks;
  }

  void letGo() {
    cutAt(0);
    add(Keys.NONE, 1);
    busy = 0;
  }

  @Override
  public int keys(Match match, int player) {
    int held = keys[start];
    start = Math.min(start + 1, end - 1);
    busy = Math.max(0, busy - 1);
    return Keys.mirrored(held, match.player(player).facing);
  }

  @Override
  public Tape copy() {
    return of(Arrays.copyOfRange(keys, start, end), busy);
  }

  SavedEpisode.Tape save() {
    return SavedEpisode.Tape.newBuilder()
        .addAllKeys(Arrays.stream(keys, start, end).boxed().toList())
        .setBusy(busy)
        .build();
  }

  static Tape load(SavedEpisode.Tape saved) {
    Refused.unlessWithin("the length of a saved tape", saved.getKeysCount(), 1, 2 * LONGEST);
    return of(
        saved.getKeysList().stream().mapToInt(held -> held & Keys.ALL).toArray(),
        Refused.unlessWithin("a saved tape's busy", saved.getBusy(), 0, 2 * LONGEST));
  }

  private static Tape of(int[] keys, int busy) {
    var tape = new Tape();
    tape.keys = keys;
    tape.end = keys.length;
    tape.busy = busy;
    return tape;
  }
}
