package dev.hitstop.engine.agent;

import dev.hitstop.engine.content.StateType;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Opponents;

/** What a player can see of its opponent. */
final class Sight {
  private static final double CLOSE = 70;

  private Sight() {}

  /** The nearest opposing player that is still in the fight. */
  static Actor opponent(Actor self) {
    Actor nearest = Opponents.enemyNear(self, 0);
    return nearest == null ? self : nearest;
  }

  /** From its axis to the opponent's body, in world units. */
  static double gap(Actor self) {
    Actor opponent = opponent(self);
    return Math.abs(opponent.x - self.x) - opponent.body.front();
  }

  /** Whether it is near enough for most punches and kicks. */
  static boolean isClose(Actor self) {
    return gap(self) < CLOSE;
  }

  /** The direction key that leads to the opponent. Not every character turns to face it. */
  static int toward(Actor self) {
    return (opponent(self).x - self.x) * self.facing >= 0 ? Pad.FORWARD : Pad.BACK;
  }

  /** The keys that guard against what the opponent's stance suggests. */
  static int guard(Actor self) {
    return opponent(self).stateType == StateType.CROUCHING ? Pad.BACK | Pad.DOWN : Pad.BACK;
  }
}
