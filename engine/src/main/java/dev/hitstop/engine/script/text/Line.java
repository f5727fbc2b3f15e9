package dev.hitstop.engine.script.text;

import dev.hitstop.expr.syntax.Diagnostic;

/**
 * A line of a file.
 *
 * @param number counted from 1
 * @param start its offset in the file
 * @param indent the blanks before {@code code}
 * @param code what is left of it without its comment and outer blanks
 */
public record Line(SourceFile file, int number, int start, int indent, String code) {
  /** A message about the place at an offset in {@link #code}. */
  public Diagnostic at(int offset, String message) {
    return new Diagnostic(file.name(), number, indent + offset + 1, file.quote(this), message);
  }

  public boolean startsWith(String prefix) {
    return code.regionMatches(true, 0, prefix, 0, prefix.length());
  }
}
