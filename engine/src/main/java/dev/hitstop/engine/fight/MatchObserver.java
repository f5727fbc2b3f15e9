package dev.hitstop.engine.fight;

/**
 * Told of what happens in a match, as it happens, on the thread that runs it. It must not block.
 */
public interface MatchObserver {
  default void roundStarted(int round) {}

  default void roundEnded(RoundResult result) {}

  /** The character's stateNo and prevStateNo say from where to where. */
  default void stateChanged(Actor actor) {}

  /**
   * @param damage all that the defender is to lose through this tick's hits
   */
  default void struck(Actor attacker, Actor defender, int damage, boolean blocked) {}

  /** Comes before the helper enters its first state. */
  default void helperMade(Actor helper) {}

  default void projectileMade(Actor maker, Projectile projectile) {}

  default void knockedOut(Actor player) {}

  default void warned(Actor actor, Warning warning, int number) {}
}
