package dev.hitstop.io.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;

/** Lines of RFC 4180 in which no text can become a spreadsheet's formula. */
final class Csv {
  /** Without it, Excel reads the file in the machine's own code page. */
  static final String BYTE_ORDER_MARK = "\uFEFF";

  static final String LINE_END = "\r\n";

  /** Where a cell may begin, as it does after a semicolon in much of Europe, with such a sign. */
  private static final Pattern FORMULA = Pattern.compile("(?<=^|;)(?=[\\h\"]*+[-=+@－＝＋＠])");

  private Csv() {}

  static String line(List<?> cells) {
    return cells.stream().map(Csv::cell).collect(joining(",", "", LINE_END));
  }

  private static String cell(Object value) {
    if (value instanceof Number) {
      return value.toString();
    }
    String text = FORMULA.matcher(Words.plain(value.toString())).replaceAll("'");
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
