package dev.hitstop.engine.replay;

import java.util.Arrays;

/**
 * The keys of a match, and a check of what each tick led to. It takes a byte for each tick and
 * eight for each change of keys, and allocates only to grow. It belongs to its match's thread.
 *
 * <p>Ticks count from 1: tick n is the one after which the match has played n.
 */
public final class KeyLog {
  public static final int PLAYERS = 4;

  private static final int FIRST_CAPACITY = 256;

  private final KeyRuns[] runs = {new KeyRuns(), new KeyRuns(), new KeyRuns(), new KeyRuns()};
  private byte[] checks = new byte[0];
  private int ticks;
  private long checksum;

  /** An empty log, for a match that has yet to play. */
  public KeyLog() {}

  /** A log of these checks, one a tick, in which no key is held until {@link #hold} says so. */
  public KeyLog(byte[] checks, long checksum) {
    this.checks = checks.clone();
    this.ticks = checks.length;
    this.checksum = checksum;
  }

  /** The ticks that the match began. One that failed half way counts here, but not in the match. */
  public int ticks() {
    return ticks;
  }

  /** What a player held on a tick. */
  public int keys(int player, int tick) {
    return runs[player - 1].at(tick);
  }

  /** The first tick after this one on which the player's keys change, or 0 if there is none. */
  public int nextChange(int player, int tick) {
    return runs[player - 1].nextChange(tick);
  }

  /** Covers every tick so far. */
  public long checksum() {
    return checksum;
  }

  /** The top byte of what {@link #checksum} was after that tick. */
  public byte check(int tick) {
    return checks[tick - 1];
  }

  /** Notes a player's keys from a tick on, which must be later than their last change. */
  public void hold(int player, int tick, int keys) {
    runs[player - 1].hold(tick, keys);
  }

  /** Adds a tick, after which the checksum is this. */
  public void endTick(long newChecksum) {
    if (ticks == checks.length) {
      checks = Arrays.copyOf(checks, Math.max(FIRST_CAPACITY, 2 * ticks));
    }
    checks[ticks++] = (byte) (newChecksum >>> 56);
    checksum = newChecksum;
  }

  /** The first tick that both logs have, and whose checks differ; 0 if there is none. */
  public int firstDifference(KeyLog other) {
    int shared = Math.min(ticks, other.ticks);
    int tick = Arrays.mismatch(checks, 0, shared, other.checks, 0, shared) + 1;
    return tick == 0 && ticks == other.ticks && checksum != other.checksum ? ticks : tick;
  }

  /** Empties it, and keeps its room. */
  public void clear() {
    for (KeyRuns player : runs) {
      player.clear();
    }
    ticks = 0;
    checksum = 0;
  }

  /** Makes this log the same as another, which allocates nothing once it has held as much. */
  public void copyFrom(KeyLog other) {
    for (int i = 0; i < PLAYERS; i++) {
      runs[i].copyFrom(other.runs[i]);
    }
    if (checks.length < other.ticks) {
      checks = new byte[Math.max(other.ticks, 2 * checks.length)];
    }
    System.arraycopy(other.checks, 0, checks, 0, other.ticks);
    ticks = other.ticks;
    checksum = other.checksum;
  }

  public KeyLog copy() {
    var copy = new KeyLog();
    copy.copyFrom(this);
    return copy;
  }
}
