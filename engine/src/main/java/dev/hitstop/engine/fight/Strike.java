package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.StateType;

/** What a hit or a block does to both sides, on the tick of contact. */
final class Strike {
  private Strike() {}

  private static boolean guards(Actor defender, HitDef hit) {
    return defender.defence.guarding
        && (hit.guardFlags & defender.stateType.bit()) != 0
        && !defender.getHit.struckUnblocked;
  }

  static void byCharacter(Actor attacker, Actor defender) {
    Attack attack = attacker.attack;
    HitDef hit = attack.hit;
    int override = defender.defence.overrideFor(HitDetection.attrAsSeen(attacker));
    boolean blocked = override < 0 && !attacker.has(Flag.UNGUARDABLE) && guards(defender, hit);
    int direction = blocked ? attacker.facing : directionOf(attacker, defender);
    StateType stance = defender.stateType;
    boolean felt = hit.typeAgainst(stance) != HitDef.NONE;

    spend(attacker, defender);
    hit.attr = HitDetection.attrAsSeen(attacker);
    blocked = land(attacker, hit, defender, direction, attack.factor, blocked, override);
    if (felt) {
      Reeling.snap(defender, hit, attacker.x, attacker.y, direction, blocked);
      attack.noteContact(blocked ? Contact.GUARDED : Contact.HIT);
      attack.hitsToCount = blocked ? 0 : hit.hits;
      attacker.earnPower(blocked ? hit.guardPowerGained : hit.powerGained);
      if (override < 0 && Movement.isCornered(defender)) {
        attack.cornerPush = cornerPush(hit, stance, blocked) * attacker.facing;
      }
    }
    if (felt || blocked) {
      pause(attacker, attacker, blocked ? hit.guardPauseTime : hit.pauseTime);
    }
    if (!blocked) {
      attack.uniqueHitCount += hit.hits;
      if (override < 0) {
        attack.turnTo = direction == attacker.facing ? 0 : direction;
        juggle(attacker, defender, attack.juggleCost);
      }
    }
  }

  /** Says whether it was blocked. */
  static boolean byProjectile(Actor owner, Projectile projectile, Actor defender) {
    HitDef hit = projectile.hit;
    int override = defender.defence.overrideFor(hit.attr);
    boolean felt = hit.typeAgainst(defender.stateType) != HitDef.NONE;
    boolean blocked =
        land(
            owner,
            hit,
            defender,
            projectile.facing,
            projectile.attackFactor,
            override < 0 && guards(defender, hit),
            override);
    if (felt) {
      Reeling.snap(defender, hit, projectile.x, projectile.y, projectile.facing, blocked);
      owner.side().addPower(blocked ? hit.guardPowerGained : hit.powerGained);
    }
    if (!blocked && override < 0) {
      juggle(owner, defender, hit.airJuggle);
    }
    return blocked;
  }

  /** The attack has reached this defender, and will not again. */
  static void spend(Actor attacker, Actor defender) {
    Attack attack = attacker.attack;
    attack.reached.insert(attack.reached.size(), defender, attacker.world.tick);
    if (attack.hit.hitOnce) {
      attack.live = false;
      Targets.dropAllBut(attacker, defender);
    }
  }

  /** Puts a character in hit pause, which is a tick shorter if the attacker is old. */
  static void pause(Actor actor, Actor attacker, int ticks) {
    if (!actor.getHit.struck) {
      actor.hitPause = Math.max(0, attacker.fighter.isOld() ? ticks - 1 : ticks);
    }
  }

  /** Does the defender's part, and says whether it blocked: a lethal chip breaks the guard. */
  private static boolean land(
      Actor attacker,
      HitDef hit,
      Actor defender,
      int direction,
      float attackFactor,
      boolean guards,
      int override) {
    GetHit getHit = defender.getHit;
    boolean chipKills =
        guards
            && !attacker.world.has(Flag.NO_KO)
            && Damage.ofHit(defender, hit.guardDamage, attackFactor, hit.guardKills)
                >= defender.life;
    boolean blocked = guards && !chipKills;
    boolean alreadySent = getHit.struck && getHit.sentToState;
    if (!alreadySent) {
      getHit.earlierOverrideSlot = getHit.overrideSlot;
      getHit.overrideSlot = override;
      if (defender.bind.anchor == attacker) {
        defender.bind.release();
      }
      if (override < 0) {
        Targets.add(attacker, defender);
      }
      Reeling.noteType(defender, hit, direction, blocked);
      getHit.lastAttacker = attacker;
      defender.attack.turnTo = 0;
    }
    if (hit.typeAgainst(defender.stateType) != HitDef.NONE) {
      if (!alreadySent) {
        Reeling.begin(defender, hit, direction, blocked);
      }
      Reeling.wound(defender, hit, attackFactor, blocked, guards ? hit.guardKills : hit.kills);
      report(attacker, hit, defender, blocked);
    }
    if (!blocked && override < 0 && !alreadySent) {
      impose(attacker, hit, defender, direction);
    }
    return blocked;
  }

  private static void report(Actor attacker, HitDef hit, Actor defender, boolean blocked) {
    World world = attacker.world;
    if (defender.playerLike) {
      defender.side().addPower(blocked ? hit.guardPowerGiven : hit.powerGiven);
    }
    if (!blocked && !defender.isHelper()) {
      attacker.side().hits++;
    }
    if (world.observer != null) {
      world.observer.struck(attacker, defender, defender.getHit.damage, blocked);
    }
  }

  /** The states and the facing that an unblocked attack imposes. */
  static void impose(Actor attacker, HitDef hit, Actor defender, int direction) {
    Actor owner = hit.owner == null ? attacker.root : hit.owner;
    if (hit.defenderState >= 0) {
      StateMachine.change(defender, hit.lendsStates ? owner : defender.root, hit.defenderState);
      defender.ctrl = false;
      defender.getHit.sentToState = true;
      defender.getHit.overrideSlot = -1;
    }
    if (hit.attackerState >= 0) {
      StateMachine.change(attacker, owner, hit.attackerState);
    }
    defender.attack.turnTo = -Integer.signum(hit.defenderFacing) * direction;
  }

  private static int directionOf(Actor attacker, Actor defender) {
    HitDef hit = attacker.attack.hit;
    if (hit.attackerTakesFacing != 0) {
      return defender.facing * Integer.signum(hit.attackerTakesFacing);
    }
    return hit.attackerFacing < 0 ? -attacker.facing : attacker.facing;
  }

  /** A move pays for juggling once; its later hits are free. */
  private static void juggle(Actor attacker, Actor defender, int cost) {
    if (defender.getHit.falling) {
      if (!attacker.has(Flag.NO_JUGGLE_CHECK)) {
        Targets.spendJugglePoints(attacker, defender, cost);
      }
      attacker.attack.juggleCost = 0;
    }
  }

  private static double cornerPush(HitDef hit, StateType stance, boolean blocked) {
    return switch (stance) {
      case AIRBORNE -> blocked ? hit.airGuardCornerPush : hit.airCornerPush;
      case LYING -> hit.downCornerPush;
      default -> blocked ? hit.guardCornerPush : hit.groundCornerPush;
    };
  }
}
