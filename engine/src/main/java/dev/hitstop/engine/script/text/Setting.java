package dev.hitstop.engine.script.text;

import dev.hitstop.expr.syntax.Diagnostic;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A line {@code key = value}.
 *
 * @param key in lower case, up to the first blank or {@code =}
 * @param offset where the value begins in the line's code
 */
public record Setting(Line line, String key, String value, int offset) {
  /** The setting on a line, or null if it has no {@code =}. */
  static @Nullable Setting on(Line line) {
    String code = line.code();
    int equals = code.indexOf('=');
    if (equals < 0) {
      return null;
    }
    int keyEnd = 0;
    while (keyEnd < equals && !SourceFile.isBlank(code.charAt(keyEnd))) {
      keyEnd++;
    }
    int offset = equals + 1;
    while (offset < code.length() && SourceFile.isBlank(code.charAt(offset))) {
      offset++;
    }
    return new Setting(
        line, code.substring(0, keyEnd).toLowerCase(Locale.ROOT), code.substring(offset), offset);
  }

  /** How many words, numbers and symbols the value has. */
  public int terms() {
    int terms = 0;
    boolean inWord = false;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      boolean ofWord =
          (c >= 'a' && c <= 'z')
              || (c >= 'A' && c <= 'Z')
              || (c >= '0' && c <= '9')
              || c == '.'
              || c == '_';
      if (ofWord ? !inWord : !SourceFile.isBlank(c)) {
        terms++;
      }
      inWord = ofWord;
    }
    return terms;
  }

  /** A message about the place at an offset in the value. */
  public Diagnostic at(int valueOffset, String message) {
    return line.at(offset + valueOffset, message);
  }

  /** The value without the quotes around it, if it has them. */
  public String unquoted() {
    int close = value.indexOf('"', 1);
    return value.startsWith("\"") ? value.substring(1, close < 0 ? value.length() : close) : value;
  }

  /** One of the value's comma-separated parts; blank if there are fewer. */
  public String part(int index) {
    String[] parts = value.split(",", -1);
    return index < parts.length ? parts[index].trim() : "";
  }

  /** The same setting with its value cut short. */
  public Setting upTo(int length) {
    return new Setting(line, key, value.substring(0, length), offset);
  }

  /** The same setting without the beginning of its value. */
  public Setting from(int start) {
    return new Setting(line, key, value.substring(start), offset + start);
  }
}
