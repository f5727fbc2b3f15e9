package dev.hitstop.engine.fight;

import java.util.Locale;

/** Ends a match in which a character runs without end, or nearly so. */
final class Runaway extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Runaway(Actor actor, String deed, Object... figures) {
    super(
        actor.fighter.name()
            + " (player "
            + actor.playerNo
            + (actor.isHelper() ? ", helper " + actor.helperId : "")
            + ") "
            + String.format(Locale.ROOT, deed, figures),
        null,
        false,
        false);
  }

  static Runaway looping(Actor actor) {
    return new Runaway(
        actor,
        "is stuck in a loop: over %d state changes in one tick, the last from state %d to state %d",
        Limits.STATE_CHANGES,
        actor.prevStateNo,
        actor.stateNo);
  }

  static Runaway overworked(Actor actor) {
    return new Runaway(
        actor,
        "passed the limit on work in state %d: %,d terms a tick, and %,d at once",
        actor.stateNo,
        Limits.WORK_PER_TICK,
        Limits.WORK_AT_ONCE);
  }
}
