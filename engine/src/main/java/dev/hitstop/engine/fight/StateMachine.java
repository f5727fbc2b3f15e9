package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.State;
import dev.hitstop.engine.program.Program;
import dev.hitstop.engine.program.StepProbe;
import java.util.Arrays;

/** Runs a character's states, and takes it from one to another. */
public final class StateMachine {
  private StateMachine() {}

  /** Changes state. The Statedef waits until the character next runs its current state. */
  public static void change(Actor actor, Actor owner, int number) {
    World world = actor.world;
    actor.prevStateNo = actor.stateNo;
    actor.stateNo = Math.max(0, number);
    actor.stateOwner = owner;
    actor.units = owner.fighter.units();
    actor.state = owner.fighter.state(actor.stateNo);
    actor.time = 0;
    actor.pending = true;
    Arrays.fill(actor.counters, 0, actor.state.counters(), 0);
    if (actor.state == State.MISSING) {
      world.warn(actor, Warning.MISSING_STATE, actor.stateNo);
    }
    if (world.observer != null) {
      world.observer.stateChanged(actor);
    }
    if (++actor.changesThisTick > Limits.STATE_CHANGES) {
      throw Runaway.looping(actor);
    }
    world.workload.add(actor, Workload.OF_AN_EVENT + actor.state.counters());
  }

  /** Changes to one of the character's own states. */
  public static void changeToOwn(Actor actor, int number) {
    change(actor, actor.root, number);
  }

  /** Changes state as ChangeState does: among the current owner's states. */
  static void follow(Actor actor, int number) {
    change(actor, actor.stateOwner, number);
  }

  /** Runs states -3, -2 and -1 as far as they apply, then the current state. */
  static void run(Actor actor) {
    Fighter fighter = actor.fighter;
    if (actor.playerLike) {
      if (actor.inOwnStates()) {
        run(actor, fighter.minusThree());
      }
      run(actor, fighter.minusTwo());
    }
    if (actor.hasKeys && actor.inOwnStates()) {
      run(actor, fighter.minusOne());
    }
    runCurrent(actor);
  }

  /** Runs the current state, and each state that it leads to. */
  static void runCurrent(Actor actor) {
    boolean interrupted = true;
    while (interrupted && !actor.destroyed) {
      if (actor.pending && actor.active) {
        actor.pending = false;
        actor.state.entry().execute(actor);
        if (actor.state == State.MISSING) {
          actor.attack.forgetContact();
        }
      }
      interrupted = run(actor, actor.state);
    }
  }

  private static boolean run(Actor actor, State state) {
    actor.world.workload.add(actor, state.terms());
    Program program = actor.active ? state.program() : state.inHitPause();
    StepProbe probe = actor.world.probe;
    return probe == null ? program.run(actor, actor.world.linking) : program.run(actor, probe);
  }
}
