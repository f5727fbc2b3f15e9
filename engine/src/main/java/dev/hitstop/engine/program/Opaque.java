package dev.hitstop.engine.program;

import dev.hitstop.expr.closure.BoolExpr;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.closure.Scope;

/**
 * Keeps the linker from looking into a condition. Comparing two trees of records takes far more
 * stack than running them, so a very deep one is equal only to itself.
 */
public final class Opaque implements BoolExpr {
  private final Expr condition;

  public Opaque(Expr condition) {
    this.condition = condition;
  }

  @Override
  public boolean test(Scope scope) {
    return condition.test(scope);
  }
}
