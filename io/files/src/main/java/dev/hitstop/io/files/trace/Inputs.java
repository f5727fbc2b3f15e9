package dev.hitstop.io.files.trace;

import dev.hitstop.engine.content.Keys;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.RawFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A scenario's {@code inputs.csv}, as a spreadsheet of any country may save it. Every failure is a
 * {@link ContentException}.
 */
final class Inputs {
  /** No value holds one, so quotes mean nothing. */
  private static final Pattern SEPARATOR = Pattern.compile("[,;\t]");

  private record Row(int line, List<String> cells) {}

  private final Path file;
  private final Row header;
  private final List<Row> rows;

  /** Reads the rows of so many ticks. */
  Inputs(Path file, int ticks) {
    List<Row> all = rows(RawFile.read(file).decodeAlone().text());
    if (ticks < 1 || all.size() <= ticks) {
      throw new ContentException(
          file
              + ": has "
              + Math.max(0, all.size() - 1)
              + " ticks, but the scenario asks for "
              + ticks);
    }
    this.file = file;
    this.header = all.get(0);
    this.rows = all.subList(1, ticks + 1);
    requireEachTickInTurn();
  }

  int[] keys(int player) {
    return column("p" + player, Keys::parse);
  }

  int[] random() {
    return column("random", Inputs::wholeNumber);
  }

  private static List<Row> rows(String text) {
    var rows = new ArrayList<Row>();
    List<String> lines = text.replace("\"", "").lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = SEPARATOR.splitAsStream(lines.get(i)).map(String::strip).toList();
      if (!cells.stream().allMatch(String::isEmpty)) {
        rows.add(new Row(i + 1, cells));
      }
    }
    return rows;
  }

  /** A row that was lost would move all later keys by a tick. */
  private void requireEachTickInTurn() {
    int[] ticks = column("tick", Inputs::wholeNumber);
    for (int tick = 0; tick < ticks.length; tick++) {
      if (ticks[tick] != tick) {
        throw wrong(rows.get(tick), "this is tick " + ticks[tick] + ", where " + tick + " is due");
      }
    }
  }

  private int[] column(String name, ToIntFunction<String> parse) {
    int index =
        IntStream.range(0, header.cells.size())
            .filter(i -> header.cells.get(i).toLowerCase(Locale.ROOT).equals(name))
            .findFirst()
            .orElseThrow(() -> wrong(header, "the column " + name + " is missing"));
    var values = new int[rows.size()];
    for (int i = 0; i < values.length; i++) {
      Row row = rows.get(i);
      try {
        values[i] = parse.applyAsInt(index < row.cells.size() ? row.cells.get(index) : "");
      } catch (IllegalArgumentException e) {
        throw wrong(row, name + ": " + e.getMessage());
      }
    }
    return values;
  }

  private static int wholeNumber(String cell) {
    try {
      return new BigDecimal(cell).intValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new IllegalArgumentException("\"" + cell + "\" is not a whole number", e);
    }
  }

  private ContentException wrong(Row row, String reason) {
    return new ContentException(file + ":" + row.line + ": " + reason);
  }
}
