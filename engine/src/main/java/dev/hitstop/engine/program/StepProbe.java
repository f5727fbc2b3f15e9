package dev.hitstop.engine.program;

import dev.hitstop.expr.closure.Scope;
import org.jspecify.annotations.Nullable;

/** Watches each step of an unlinked run, to measure or explain it. */
public interface StepProbe {
  /** Called as a program starts, even one without steps. */
  default void entered(Program program, Scope scope) {}

  /** Called just before a step's triggers are evaluated. */
  void before(Step step, Scope scope);

  /** Called once the triggers have been evaluated and, if they held, the controller has run. */
  void after(Step step, Scope scope, boolean fired);

  /**
   * Called as a program ends.
   *
   * @param interrupter the step that cut it short, if one did
   */
  default void left(Scope scope, @Nullable Step interrupter) {}
}
