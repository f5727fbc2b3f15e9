package dev.hitstop.engine.script.lint;

import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Numbers;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Setting;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks the places where M.U.G.E.N takes a plain number, and quietly drops whatever follows it.
 */
public final class NumberLint {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d+)([eE][+-]?\\d+)?");

  private NumberLint() {}

  /** Checks one of a setting's comma-separated parts. */
  public static void check(@Nullable Setting setting, int part, Problems problems) {
    if (setting == null || !problems.isThorough()) {
      return;
    }
    String text = setting.part(part);
    if (!text.isEmpty() && !PLAIN.matcher(text).matches()) {
      double value = Numbers.leading(text);
      String read = value == (long) value ? Long.toString((long) value) : Double.toString(value);
      problems.warn(
          Kind.NOT_A_NUMBER,
          setting.at(
              setting.value().indexOf(text),
              setting.key() + " takes a plain number, so this is read as " + read));
    }
  }
}
