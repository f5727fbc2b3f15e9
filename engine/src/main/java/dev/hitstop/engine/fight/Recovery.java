package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.content.StateType;

/** How a character that was hit goes down, and gets back. */
final class Recovery {
  private static final int REVIVAL_TIME = 90;
  private static final double DOWN_HIT_SINK = 15;

  private Recovery() {}

  /** Sends a character that was struck on this tick to its get-hit state. */
  static void enterHitState(Actor actor) {
    GetHit getHit = actor.getHit;
    actor.moveType = MoveType.HIT;
    actor.ctrl = false;
    actor.hitPause = 0;
    if (getHit.forcedToStand && actor.stateType == StateType.CROUCHING) {
      actor.stateType = StateType.STANDING;
    }
    if (getHit.sentToState) {
      actor.prevStateNo = hitState(actor);
    } else if (getHit.guarded && (getHit.damage < actor.life || actor.world.has(Flag.NO_KO))) {
      int previous = actor.prevStateNo;
      StateMachine.changeToOwn(actor, blockState(actor.stateType));
      actor.prevStateNo = previous;
    } else {
      StateMachine.changeToOwn(actor, hitState(actor));
      if (getHit.struckTwice) {
        int slot = getHit.earlierOverrideSlot;
        actor.prevStateNo = slot < 0 ? actor.stateNo : actor.defence.overrideState(slot);
      }
    }
    if (getHit.overrideSlot >= 0) {
      if (actor.defence.overrideForcesAir(getHit.overrideSlot)) {
        actor.stateType = StateType.AIRBORNE;
      }
      StateMachine.changeToOwn(actor, actor.defence.overrideState(getHit.overrideSlot));
    }
  }

  private static int blockState(StateType stance) {
    return switch (stance) {
      case STANDING -> States.STAND_BLOCK;
      case CROUCHING -> States.CROUCH_BLOCK;
      default -> States.AIR_BLOCK;
    };
  }

  private static int hitState(Actor actor) {
    if (actor.stateType == StateType.LYING && actor.y == 0) {
      return States.DOWN_HIT;
    }
    if (actor.getHit.type == HitDef.TRIP) {
      return States.TRIPPED;
    }
    return switch (actor.stateType) {
      case STANDING -> States.STAND_HIT;
      case CROUCHING -> States.CROUCH_HIT;
      default -> States.AIR_HIT;
    };
  }

  /** One that is hit off the floor first sinks into it. */
  static void sinkIfHitWhileDown(Actor actor) {
    if (actor.stateType == StateType.LYING && actor.y == 0 && actor.getHit.vy != 0) {
      actor.y += DOWN_HIT_SINK;
    }
  }

  /**
   * Each key event shortens the time spent lying down. Once a fall is counted, as a trip is, it
   * does so in the air too.
   */
  static void mash(Actor actor) {
    GetHit getHit = actor.getHit;
    if (actor.controls.event == KeyQueue.NONE) {
      return;
    }
    if (actor.stateType == StateType.LYING) {
      getHit.recoverTime = getHit.recoverTime * 3 / 4;
    } else if (getHit.fallCount > 0) {
      getHit.recoverTime = getHit.recoverTime * 9 / 10;
    }
  }

  /** Each fall in a combo raises the defence, and later ones shorten the time spent down. */
  static void countFall(Actor actor) {
    if (actor.time != 1
        || (actor.stateNo != States.HIT_GROUND && actor.stateNo != States.TRIPPED)) {
      return;
    }
    GetHit getHit = actor.getHit;
    getHit.fallCount++;
    actor.defence.fallFactor *= (float) (100 + actor.stat(Stat.FALL_DEFENCE_UP)) / 100;
    if (actor.stateNo == States.HIT_GROUND) {
      if (getHit.fallCount > 1 && getHit.recoverTime > 0) {
        getHit.recoverTime /= 2;
      }
      if (getHit.recoverTime <= 10) {
        actor.defence.admitOnly(0, 0, -1);
      }
    }
  }

  /** At the end of a tick: a character without life dies, and one given life again gets up. */
  static void settleLife(Actor actor) {
    boolean dying = actor.life == 0 && !actor.world.has(Flag.NO_KO);
    if (!actor.pending) {
      if (dying
          && !actor.isHelper()
          && actor.moveType != MoveType.HIT
          && (actor.alive || actor.stateNo == States.STAND)) {
        StateMachine.changeToOwn(actor, States.KNOCKED_AWAY);
        actor.ctrl = false;
        actor.getHit.falling = true;
        actor.time = 1;
      } else if (actor.alive && actor.stateNo == States.DEFEATED && actor.time >= REVIVAL_TIME) {
        StateMachine.changeToOwn(actor, States.GET_UP);
      }
    }
    if (dying && actor.alive && actor.hitPause == 0) {
      actor.alive = false;
      if (actor.world.observer != null && !actor.isHelper()) {
        actor.world.observer.knockedOut(actor);
      }
    }
  }
}
