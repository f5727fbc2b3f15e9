package dev.hitstop.engine.program;

import dev.hitstop.expr.closure.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Steps that run in order until one interrupts. A program starts by walking its closures, and is
 * linked once it proves hot. It is shared by all matches and threads.
 */
public final class Program {
  public static final Program EMPTY = new Program(List.of());

  /** Below this many runs, linking and compiling cost more than they save. */
  private static final int HOT = 4000;

  private final Step[] steps;

  // Racy on purpose: a lost count only delays linking, and linked code has no instance fields.
  private int runs;
  private @Nullable Linked linked;

  public Program(List<Step> steps) {
    this.steps = steps.toArray(Step[]::new);
  }

  public List<Step> steps() {
    return List.of(steps);
  }

  public boolean isLinked() {
    return linked != null;
  }

  /** Runs the steps, and says whether one of them interrupted. */
  public boolean run(Scope scope, Linking linking) {
    Linked code = linked;
    if (code != null && linking != Linking.NEVER) {
      return code.run(scope, 0) == Linked.INTERRUPTED;
    }
    return steps.length > 0 && runCold(scope, linking);
  }

  /** Runs the steps unlinked, under a probe. */
  public boolean run(Scope scope, StepProbe probe) {
    probe.entered(this, scope);
    for (Step step : steps) {
      probe.before(step, scope);
      boolean fired = step.condition().test(scope);
      boolean interrupted = fired && step.controller().execute(scope);
      probe.after(step, scope, fired);
      if (interrupted) {
        probe.left(scope, step);
        return true;
      }
    }
    probe.left(scope, null);
    return false;
  }

  private boolean runCold(Scope scope, Linking linking) {
    if (linking == Linking.ALWAYS || (linking == Linking.WHEN_HOT && ++runs >= HOT)) {
      return link().run(scope, 0) == Linked.INTERRUPTED;
    }
    for (Step step : steps) {
      if (step.condition().test(scope) && step.controller().execute(scope)) {
        return true;
      }
    }
    return false;
  }

  private synchronized Linked link() {
    if (linked == null) {
      linked = Linker.link(steps());
    }
    return linked;
  }
}
