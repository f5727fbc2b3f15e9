package dev.hitstop.engine.script.text;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** A decoded file. It belongs to one load, and so to one thread. */
public final class SourceFile {
  /** A line may have hundreds of faults, which must not each copy it if it is longer than this. */
  private static final int SHORT_LINE = 200;

  private final String name;
  private final String text;
  private final Map<Integer, String> longLines = new HashMap<>();

  /**
   * @param name what messages call it
   * @param text with LF line ends
   */
  public SourceFile(String name, String text) {
    this.name = name;
    this.text = text;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** Offers each line that has something besides a comment, until the reader declines one. */
  public void read(Predicate<Line> reader) {
    int semicolon = -1;
    for (int start = 0, number = 1; start < text.length(); number++) {
      int end = endOf('\n', start);
      if (semicolon < start) {
        semicolon = endOf(';', start);
      }
      int from = start;
      int to = Math.min(end, semicolon);
      while (from < to && isBlank(text.charAt(from))) {
        from++;
      }
      while (from < to && isBlank(text.charAt(to - 1))) {
        to--;
      }
      if (from < to
          && !reader.test(new Line(this, number, start, from - start, text.substring(from, to)))) {
        return;
      }
      start = end + 1;
    }
  }

  /** A line as a message shows it: of a long comment, only the beginning. */
  String quote(Line line) {
    String known = longLines.get(line.start());
    if (known != null) {
      return known;
    }
    int most =
        Math.min(Limit.LINE_LENGTH.most(), line.indent() + line.code().length()) + SHORT_LINE;
    String source =
        text.substring(line.start(), Math.min(endOf('\n', line.start()), line.start() + most));
    if (source.length() > SHORT_LINE) {
      longLines.put(line.start(), source);
    }
    return source;
  }

  /** Stands for the file as a whole in a message. */
  public Line start() {
    return new Line(new SourceFile(name, ""), 1, 0, 0, "");
  }

  /** No-break and full-width spaces count: an author cannot see that they are anything else. */
  static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00a0' || c == '\u3000';
  }

  private int endOf(char terminator, int from) {
    int index = text.indexOf(terminator, from);
    return index < 0 ? text.length() : index;
  }
}
