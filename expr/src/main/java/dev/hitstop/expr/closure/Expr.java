package dev.hitstop.expr.closure;

/**
 * A compiled expression. A caller asks for the form that it needs, so nothing is boxed.
 *
 * <p>Implement one of {@link IntExpr}, {@link FloatExpr}, {@link BoolExpr} and {@link ValueExpr}:
 * each derives the other forms from one.
 */
public interface Expr {
  /** The kinds of value that this expression can have. */
  Type type();

  /** The exact result, to be read with {@link Values}. */
  long value(Scope scope);

  /** The result as an integer: a float is truncated and bottom is 0. */
  int asInt(Scope scope);

  /** The result as a float: bottom is 0. */
  float asFloat(Scope scope);

  /** The result as a double, which holds every int and every float exactly: bottom is 0. */
  default double asDouble(Scope scope) {
    return Values.toDouble(value(scope));
  }

  /** Whether the result is neither 0 nor bottom. */
  boolean test(Scope scope);
}
