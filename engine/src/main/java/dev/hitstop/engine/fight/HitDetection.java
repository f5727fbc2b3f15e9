package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Attr;
import dev.hitstop.engine.content.HitFlags;
import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.StateType;
import dev.hitstop.engine.fight.Attack.Slot;

/** Finds which attacks connect. Effects are immediate, so later pairs see them. */
final class HitDetection {
  private HitDetection() {}

  static void run(Roster characters) {
    for (int i = 0; i < characters.size(); i++) {
      Actor reverser = characters.get(i);
      for (int j = 0; reverser.attack.isLive(Slot.REVERSAL) && j < characters.size(); j++) {
        if (canReverse(reverser, characters.get(j))) {
          Reversal.land(reverser, characters.get(j));
        }
      }
    }
    // M.U.G.E.N shares out the first blow by taking the players in reverse on odd ticks.
    World world = characters.get(0).world;
    boolean swapped = world.gameTime % 2 == 1;
    int players = world.playerCount();
    for (int i = 0; i < characters.size(); i++) {
      Actor attacker = characters.get(swapped && i < players ? players - 1 - i : i);
      for (int j = 0; isStriking(attacker) && j < characters.size(); j++) {
        if (canHit(attacker, characters.get(j))) {
          Strike.byCharacter(attacker, characters.get(j));
        }
      }
    }
  }

  private static boolean isStriking(Actor actor) {
    return actor.attack.isLive(Slot.HIT_DEF)
        && actor.body.pose.attackBoxes().length > 0
        && actor.moveType != MoveType.IDLE
        && actor.stateType != StateType.LYING;
  }

  private static boolean canHit(Actor attacker, Actor defender) {
    HitDef hit = attacker.attack.hit;
    return isFresh(attacker, defender)
        && reaches(attacker, defender)
        && canJuggle(attacker, defender)
        && !isOutranked(attacker, defender)
        && !isSpokenFor(attacker, hit, defender)
        && !escapesByOverride(attacker, defender);
  }

  private static boolean canReverse(Actor reverser, Actor attacker) {
    HitDef reversal = reverser.attack.hit;
    return isStriking(attacker)
        && isFresh(reverser, attacker)
        && Attr.overlap(reversal.reversalAttr, attacker.attack.hit.attr)
        && !attacker.attack.reached.contains(reverser)
        && Boxes.overlap(
            reverser, reverser.body.pose.attackBoxes(), attacker, attacker.body.pose.attackBoxes())
        && attacker.defence.unhittableTime == 0
        && fitsChain(reverser, reversal, attacker)
        && !isSpokenFor(reverser, reversal, attacker);
  }

  private static boolean isFresh(Actor attacker, Actor defender) {
    return attacker != defender
        && attacker.attack.hit.affects(attacker, defender)
        && !attacker.attack.reached.contains(defender);
  }

  private static boolean reaches(Actor attacker, Actor defender) {
    HitDef hit = attacker.attack.hit;
    return Boxes.overlap(
            attacker, attacker.body.pose.attackBoxes(), defender, defender.body.pose.hurtBoxes())
        && isOpenTo(defender, hit, attrAsSeen(attacker))
        && fitsChain(attacker, hit, defender);
  }

  /** HitBy and HitOverride look at the attacker's stance, not at the one that its attr names. */
  static int attrAsSeen(Actor attacker) {
    return (attacker.attack.hit.attr & Attr.CLASSES) | attacker.stateType.bit();
  }

  /** Whether the hitflag, and the defender's own invulnerability, let the attack through. */
  static boolean isOpenTo(Actor defender, HitDef hit, int attr) {
    int flags = hit.hitFlags;
    GetHit state = defender.getHit;
    return defender.defence.unhittableTime == 0
        && (flags & defender.stateType.bit()) != 0
        && (!state.wasFalling || (flags & HitFlags.FALLING) != 0)
        && (!state.wasInHit || (flags & HitFlags.NOT_IN_HIT) == 0)
        && ((flags & HitFlags.ONLY_IN_HIT) == 0
            || (state.wasInHit && !States.isGuard(defender.stateNo)))
        && defender.defence.admits(attr);
  }

  private static boolean fitsChain(Actor attacker, HitDef hit, Actor defender) {
    GetHit last = defender.getHit;
    if (hit.noChainId == -1 && hit.chainId >= 0 && hit.chainId != last.lastId) {
      return false;
    }
    boolean forbidden =
        last.lastId >= 0 && (last.lastId == hit.noChainId || last.lastId == hit.otherNoChainId);
    return !forbidden
        || last.lastAttacker != attacker
        || (last.shakeTime <= 0 && defender.targets.attackers.indexOf(attacker) != 0);
  }

  private static boolean canJuggle(Actor attacker, Actor defender) {
    return !defender.getHit.wasFalling
        || attacker.has(Flag.NO_JUGGLE_CHECK)
        || !attacker.targets.contains(defender)
        || Targets.jugglePoints(attacker, defender) >= attacker.attack.juggleCost;
  }

  /** Whether the defender strikes back on the same tick, with an attack that wins. */
  private static boolean isOutranked(Actor attacker, Actor defender) {
    // A counter that has just landed still counts, though landing may have spent it.
    boolean counters =
        defender.attack.reached.contains(attacker)
            ? defender.attack.slot == Slot.HIT_DEF
                && !defender.attack.reachedBefore(attacker, attacker.world.tick)
            : isStriking(defender) && reaches(/* attacker= */ defender, /* defender= */ attacker);
    if (!counters) {
      return false;
    }
    HitDef hit = attacker.attack.hit;
    HitDef counter = defender.attack.hit;
    if (hit.priority != counter.priority) {
      return hit.priority < counter.priority;
    }
    return hit.tie != HitDef.Tie.HIT || counter.tie == HitDef.Tie.DODGE;
  }

  /** Whether one of the two is already being taken into somebody else's states. */
  static boolean isSpokenFor(Actor attacker, HitDef hit, Actor defender) {
    GetHit state = defender.getHit;
    if (state.thrown) {
      return true;
    }
    if (defender.pending
        && defender.stateOwner != hit.owner
        && (state.struck ? hit.defenderState >= 0 : defender.active)) {
      return true;
    }
    return hit.attackerState >= 0
        && (attacker.getHit.struck || (attacker.pending && attacker.stateOwner != hit.owner));
  }

  /** An attack that imposes a state passes through a defender that would override it. */
  private static boolean escapesByOverride(Actor attacker, Actor defender) {
    HitDef hit = attacker.attack.hit;
    return (hit.attackerState >= 0 || hit.defenderState >= 0)
        && defender.defence.overrideFor(attrAsSeen(attacker)) >= 0;
  }
}
