package dev.hitstop.metrics.profile;

import dev.hitstop.engine.program.Program;
import dev.hitstop.engine.program.Step;
import dev.hitstop.engine.program.StepProbe;
import dev.hitstop.expr.closure.Scope;
import java.util.IdentityHashMap;

/** Counts exactly how often each state runs, and each controller is evaluated and fires. */
final class Census implements StepProbe {
  private static final class Tally {
    long visits;
    long firings;
  }

  /** By program or step. */
  private final IdentityHashMap<Object, Tally> tallies = new IdentityHashMap<>();

  @Override
  public void entered(Program program, Scope scope) {
    tally(program).visits++;
  }

  @Override
  public void before(Step step, Scope scope) {
    tally(step).visits++;
  }

  @Override
  public void after(Step step, Scope scope, boolean fired) {
    tally(step).firings += fired ? 1 : 0;
  }

  long runs(Program program) {
    return tally(program).visits;
  }

  long evaluations(Step step) {
    return tally(step).visits;
  }

  long firings(Step step) {
    return tally(step).firings;
  }

  private Tally tally(Object counted) {
    return tallies.computeIfAbsent(counted, unused -> new Tally());
  }
}
