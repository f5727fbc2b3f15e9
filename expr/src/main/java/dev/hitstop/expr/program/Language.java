package dev.hitstop.expr.program;

import dev.hitstop.expr.closure.Scope;

/** A dialect's grammar and meanings. A fault in a text is thrown as {@code SyntaxException}. */
public interface Language {
  Program compile(String source, Context context);

  /** Whether a text could refer to a variable of that name. */
  boolean allowsName(String name);

  /** Reads the value of a variable. */
  default Value literal(String text) {
    return compile(text, Context.NONE).newEvaluator().value(Scope.EMPTY);
  }
}
