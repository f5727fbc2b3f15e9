package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.StateType;

/** One character's share of each phase of a tick. */
final class Turn {
  private Turn() {}

  /** Turns a player round if need be, and reads the keys. */
  static void readInput(Actor actor) {
    World world = actor.world;
    boolean paused = world.pauses.holds(actor.root);
    if (!actor.isHelper() && !paused) {
      Turning.whenIdle(actor);
    }
    Family family = actor.root.family;
    if (!family.inputClosed) {
      int extraTicks = actor.hitPause > 0 ? 1 : 0;
      if (paused && world.pauses.keepsCommands()) {
        actor.controls.keep();
      }
      actor.controls.read(actor, family.keys, extraTicks);
      if (!paused) {
        actor.controls.releaseKept();
      }
    } else if (!actor.isHelper()) {
      actor.controls.wipe();
    }
  }

  static void prepare(Actor actor) {
    actor.paused = actor.world.pauses.holds(actor);
    actor.active = !actor.paused && actor.hitPause == 0;
    actor.changesThisTick = 0;
    if (actor.getHit.struck) {
      Recovery.sinkIfHitWhileDown(actor);
    }
    actor.getHit.forgetThisTick();
    if (actor.moveType == MoveType.HIT) {
      Recovery.mash(actor);
    }
    if (actor.hasKeys) {
      Transitions.followKeys(actor);
    }
    if (!actor.paused) {
      lapse(actor);
    }
    if (actor.defence.unhittableTime > 0) {
      actor.defence.unhittableTime--;
    }
  }

  static void prepareNewborn(Actor helper) {
    helper.body.measure(helper);
    Opponents.choose(helper);
    lapse(helper);
  }

  /** Ends what controllers set for a limited time. */
  private static void lapse(Actor actor) {
    if (actor.stateType != StateType.AIRBORNE) {
      actor.airJumps = 0;
    } else if (actor.moveType == MoveType.HIT || States.isGuard(actor.stateNo)) {
      actor.airJumps = Integer.MAX_VALUE;
    }
    actor.defence.ageOverrides();
    if (actor.active || !actor.fighter.isOld()) {
      actor.flags = 0;
    }
    if (actor.active) {
      actor.finished |= actor.stateNo == States.DEFEATED && actor.life == 0;
      actor.defence.ageFilters();
      actor.world.pauses.spendMoveTime(actor);
    }
  }

  /** The turn itself: states, then movement, then timers. */
  static void take(Actor actor) {
    if (!actor.paused) {
      actor.body.lapse(actor);
      StateMachine.run(actor);
    }
    Guarding.decide(actor);
    actor.body.refresh(actor);
    if (actor.active) {
      act(actor);
    }
    if (!actor.paused) {
      Damage.takeQueued(actor);
      if (actor.active) {
        actor.getHit.countDown(actor);
      }
      if (!actor.isHelper()) {
        actor.family.projectiles.ageContact();
      }
    }
    Movement.clamp(actor);
    if (!actor.paused) {
      Tick.pan(actor.world);
      Targets.placeBound(actor);
    }
  }

  private static void act(Actor actor) {
    Transitions.afterStates(actor);
    Movement.move(actor);
    if (Transitions.land(actor)) {

      Movement.move(actor);
      actor.body.refresh(actor);
    }
    Attack attack = actor.attack;
    if (attack.turnTo != 0) {
      actor.face(attack.turnTo);
      attack.turnTo = 0;
    }
    if (attack.contactTime > 0) {
      attack.contactTime++;
    }
    actor.time++;
    if (actor.body.pose != actor.animator.element) {
      actor.body.pose = actor.animator.element;
    }
  }

  /** After all turns, and before any collision. */
  static void settle(Actor actor) {
    GetHit getHit = actor.getHit;
    Actor anchor = actor.bind.anchor;
    if (anchor != null && !actor.paused && !Bind.isHeldByAttacker(actor)) {
      Bind.place(actor, anchor);
      Tick.pan(actor.world);
    }
    boolean inHit = actor.moveType == MoveType.HIT;
    getHit.wasInHit = inHit;
    getHit.wasFalling = inHit && getHit.falling;
    if (inHit && !actor.world.pauses.isRunning()) {
      actor.pauseMoveTime = 0;
      actor.superMoveTime = 0;
    }
    if (!actor.active) {
      actor.hitPause -= actor.paused ? 0 : 1;
      return;
    }
    if (inHit) {
      if (getHit.snapWaiting) {
        actor.x += getHit.snapX;
        actor.y += getHit.snapY;
        getHit.snapWaiting = false;
      }
      Recovery.countFall(actor);
    }
    if (actor.stateNo == States.DEFEATED) {
      Targets.release(actor);
    }
  }

  /** After the collisions. */
  static void resolve(Actor actor) {
    if (actor.active) {
      actor.animator.advance();
    }
    Bind.countDown(actor);
    actor.attack.hitCount += actor.attack.hitsToCount;
    actor.attack.hitsToCount = 0;
    if (actor.getHit.struck) {
      Recovery.enterHitState(actor);
    }
    if (!actor.paused) {

      Recovery.settleLife(actor);
    }
  }
}
