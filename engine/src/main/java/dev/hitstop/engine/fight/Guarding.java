package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.content.StateType;
import dev.hitstop.engine.content.Symbols;

/** When a character starts to guard, and when it blocks. */
public final class Guarding {
  private static final int BANS =
      Flag.NO_STAND_GUARD.bit() | Flag.NO_CROUCH_GUARD.bit() | Flag.NO_AIR_GUARD.bit();

  private Guarding() {}

  /** Whether an attack or a projectile is near enough, behind its front, to be guarded against. */
  public static boolean isThreatened(Actor actor) {
    Roster characters = actor.world.characters;
    for (int i = 0; i < characters.size(); i++) {
      Actor other = characters.get(i);
      if ((other.moveType == MoveType.ATTACK && !other.destroyed && threatens(other, actor))
          || (!other.isHelper() && other.family.projectiles.threaten(other, actor))) {
        return true;
      }
    }
    return false;
  }

  private static boolean threatens(Actor attacker, Actor actor) {
    Attack attack = attacker.attack;
    boolean affects =
        attack.slot == Attack.Slot.HIT_DEF
            ? attack.hit.affects(attacker, actor)
            : attacker.opposes(actor);
    double reach =
        attack.guardDistance >= 0 ? attack.guardDistance : attacker.length(Stat.ATTACK_DIST);
    double distance = (actor.x - attacker.x) * attacker.facing;
    return affects && attacker != actor && distance >= 0 && distance <= reach;
  }

  /** Whether holding back now means guarding rather than walking or crouching. */
  static boolean wantsToGuard(Actor actor) {
    return actor.controls.holds(Symbols.BACK)
        && !actor.controls.holds(Keys.UP)
        && !isBanned(actor)
        && isThreatened(actor);
  }

  /** Decides, after its states have run, whether the character would block on this tick. */
  static void decide(Actor actor) {
    Defence defence = actor.defence;
    defence.guardBans = actor.flags & BANS;
    actor.flags &= ~BANS;
    boolean inGuard = States.isGuard(actor.stateNo);
    defence.guarding =
        (inGuard && actor.active)
            || (actor.controls.holds(Symbols.BACK)
                && (inGuard || isFreeToBlock(actor))
                && !isBanned(actor));
  }

  /** Outside the guard states, but not on the tick that it recovers, nor with up held. */
  private static boolean isFreeToBlock(Actor actor) {
    return actor.moveType == MoveType.IDLE
        && (actor.ctrl || actor.stateNo == States.LAND)
        && !actor.getHit.wasInHit
        && !actor.controls.holds(Keys.UP);
  }

  private static boolean isBanned(Actor actor) {
    return actor.stateType == StateType.LYING
        || (actor.defence.guardBans & Flag.NO_STAND_GUARD.bit() << actor.stateType.ordinal()) != 0;
  }
}
