package dev.hitstop.engine.fight;

/** The limits of a match. All but those on work are M.U.G.E.N's, in its stock configuration. */
public final class Limits {
  /** Of all players together. Player IDs start from this number. */
  public static final int HELPERS = 56;

  /** For each player, with its helpers. */
  public static final int PROJECTILES = 32;

  /** Of all characters together. */
  public static final int EXPLODS = 256;

  /** For one character in one tick. */
  public static final int STATE_CHANGES = 2501;

  /** Of all characters together, on average; see {@link Workload}. */
  public static final int WORK_PER_TICK = 4_000_000;

  /** How far a match's work may run ahead of that. */
  public static final int WORK_AT_ONCE = 250_000_000;

  private Limits() {}
}
