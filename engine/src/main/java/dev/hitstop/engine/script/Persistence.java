package dev.hitstop.engine.script;

import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.program.Controller;
import dev.hitstop.engine.program.Effectful;
import dev.hitstop.engine.program.Step;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.expr.closure.And;
import dev.hitstop.expr.closure.BoolExpr;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.closure.Scope;

/**
 * The persistent parameter. A controller that has fired sits out its next n - 1 visits, whatever
 * its triggers would say; with 0, all of them.
 *
 * @param counter its place among the character's counters, which each change of state clears
 */
record Persistence(int counter, int period) {
  /** A controller's persistent. One that is written but left blank is 0. */
  static int of(Section controller) {
    return controller.get("persistent") == null ? 1 : controller.integer("persistent", 0);
  }

  Expr guard(Expr condition) {
    return new Effectful(new And(new IsDue(counter), condition));
  }

  Controller count(Controller controller) {
    return new Counted(counter, period <= 0 ? Integer.MAX_VALUE : period - 1, controller);
  }

  /** How many visits, from the coming one on, a character must still pass that step by. */
  static int visitsToSitOut(Step step, Actor actor) {
    return step.controller() instanceof Counted counted ? actor.counters[counted.counter] : 0;
  }

  private record IsDue(int counter) implements BoolExpr {
    @Override
    public boolean test(Scope scope) {
      int[] counters = ((Actor) scope).counters;
      if (counters[counter] == 0) {
        return true;
      }
      counters[counter]--;
      return false;
    }
  }

  private record Counted(int counter, int visitsToSitOut, Controller controller)
      implements Controller {
    @Override
    public boolean execute(Scope scope) {
      ((Actor) scope).counters[counter] = visitsToSitOut;
      return controller.execute(scope);
    }
  }
}
