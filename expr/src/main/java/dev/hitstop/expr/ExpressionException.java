package dev.hitstop.expr;

import dev.hitstop.expr.syntax.Diagnostic;

/** A fault in a user's text. The message gives the place, the cause and the line with a caret. */
public final class ExpressionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Diagnostic diagnostic;

  public ExpressionException(Diagnostic diagnostic) {
    super(diagnostic.render());
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
