package dev.hitstop.expr.program;

import dev.hitstop.expr.syntax.SyntaxException;

/** Joins strings up to a limit, since a short text can double one again and again. */
public final class Strings {
  private static final int MAX_JOINED = 10_000;

  private Strings() {}

  /** Joins two strings for the operator at that offset. */
  public static String join(String left, String right, int offset) {
    if (left.length() + right.length() > MAX_JOINED) {
      throw new SyntaxException(
          "a joined string may have at most " + MAX_JOINED + " characters", offset);
    }
    return left + right;
  }
}
