package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Animation;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.Physics;
import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.content.StateType;
import dev.hitstop.engine.content.Symbols;

/** The changes of state that the engine makes by itself: walking, jumping, landing, getting up. */
final class Transitions {
  private Transitions() {}

  /**
   * Before the character's turn, paused or not. The change stays pending, so state -1 can override
   * it.
   */
  static void followKeys(Actor actor) {
    if (!actor.ctrl) {
      relax(actor);
    } else if (!jump(actor)) {
      if (actor.moveType == MoveType.ATTACK || !Guarding.wantsToGuard(actor)) {
        moveOnGround(actor);
      } else if (!States.isGuard(actor.stateNo)) {
        halt(actor);
        StateMachine.follow(actor, States.GUARD_START);
      }
    }
  }

  /** Crouching and guarding stop a character on the ground dead, unless it is running. */
  private static void halt(Actor actor) {
    if (actor.stateNo != States.RUN && actor.stateType != StateType.AIRBORNE) {
      actor.vx = 0;
    }
  }

  private static void relax(Actor actor) {
    if (actor.stateNo == States.CROUCH && actor.root.family.inputClosed) {
      StateMachine.follow(actor, States.CROUCH_TO_STAND);
    } else if (actor.stateNo == States.WALK && !actor.controls.holds(Keys.DIRECTIONS)) {
      StateMachine.follow(actor, States.STAND);
    }
  }

  private static boolean jump(Actor actor) {
    if (actor.stateType == StateType.STANDING
        && actor.controls.holds(Keys.UP)
        && actor.world.round.allowsJumps()) {
      StateMachine.follow(actor, States.JUMP_START);
      return true;
    }
    if (actor.stateType == StateType.AIRBORNE
        && actor.controls.event == Keys.UP
        && actor.y <= -actor.stat(Stat.AIR_JUMP_HEIGHT)
        && actor.airJumps < actor.stat(Stat.AIR_JUMPS)) {
      if (actor.stateNo != States.AIR_JUMP_START || actor.time > 0) {
        actor.airJumps++;
        StateMachine.follow(actor, States.AIR_JUMP_START);
      }
      return true;
    }
    return false;
  }

  private static void moveOnGround(Actor actor) {
    Controls controls = actor.controls;
    boolean standing = actor.stateType == StateType.STANDING;
    boolean sideways = controls.holds(Symbols.FORWARD | Symbols.BACK);
    if (standing && controls.holds(Keys.DOWN)) {
      halt(actor);
      enter(actor, States.STAND_TO_CROUCH);
    } else if (actor.stateType == StateType.CROUCHING && !controls.holds(Keys.DOWN)) {
      StateMachine.follow(actor, States.CROUCH_TO_STAND);
    } else if (standing && sideways && !actor.has(Flag.NO_WALK)) {
      enter(actor, States.WALK);
    } else if (actor.stateNo == States.WALK && !sideways) {
      enter(actor, States.STAND);
    }
  }

  private static void enter(Actor actor, int state) {
    if (actor.stateNo != state) {
      StateMachine.follow(actor, state);
    }
  }

  /** After the character's states: it gets up, or lowers its guard. */
  static void afterStates(Actor actor) {
    if (actor.stateNo == States.LYING_DOWN
        && actor.time > 0
        && actor.alive
        && actor.getHit.recoverTime <= 0) {
      runAtOnce(actor, States.GET_UP);
    }
    Animation animation = actor.animator.animation;
    if (actor.stateNo == States.GUARD_END
        && (animation.isEndless() || actor.time >= animation.length())) {
      runAtOnce(
          actor,
          switch (actor.stateType) {
            case CROUCHING -> States.CROUCH;
            case AIRBORNE -> States.JUMP_DOWN;
            default -> States.STAND;
          });
    }
  }

  /** After the character has moved. Says whether it landed. */
  static boolean land(Actor actor) {
    boolean lands =
        actor.physics == Physics.AIR
            && actor.vy > 0
            && actor.y >= 0
            && actor.stateNo != States.HOP_BACK;
    if (lands) {
      runAtOnce(actor, States.LAND);
    }
    return lands;
  }

  private static void runAtOnce(Actor actor, int state) {
    StateMachine.follow(actor, state);
    StateMachine.runCurrent(actor);
  }
}
