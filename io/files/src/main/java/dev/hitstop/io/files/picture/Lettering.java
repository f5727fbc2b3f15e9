package dev.hitstop.io.files.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Capitals and digits made of dots, so that no picture depends on the fonts of a machine. */
final class Lettering {
  private static final int WIDTH = 5;
  private static final int HEIGHT = 7;
  private static final int ADVANCE = WIDTH + 1;

  /** The rows of each letter, with a # for a dot. */
  private static final Map<Character, List<String>> LETTERS = read();

  private Lettering() {}

  /** What can be written of a text. */
  static String writable(String text) {
    var kept = new StringBuilder();
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).toUpperCase(Locale.ROOT);
    plain
        .chars()
        .filter(c -> c == ' ' || LETTERS.containsKey((char) c))
        .forEach(kept::appendCodePoint);
    return kept.toString().strip();
  }

  /**
   * @param anchor what stands at {@code x}: -1 for the text's start, 0 its middle, 1 its end
   * @param size of a dot. It is cut to whole pixels, so that strokes are even; text that is too
   *     small to read is left out.
   */
  static void write(
      Canvas canvas, String text, double x, double y, int anchor, double size, int colour) {
    double dot = Math.floor(size / canvas.pixel() + 0.25) * canvas.pixel();
    if (dot == 0) {
      return;
    }
    String letters = writable(text);
    double start = x - (anchor + 1) / 2.0 * (letters.length() * ADVANCE - 1) * dot;
    double drop = Math.max(canvas.pixel(), dot / 2);
    dots(canvas, letters, start + drop, y + drop, dot, Colours.INK);
    dots(canvas, letters, start, y, dot, colour);
  }

  private static void dots(Canvas canvas, String text, double x, double y, double dot, int colour) {
    // Off the middle of a pixel, where rounding could go either way from dot to dot.
    double left = x + canvas.pixel() / 64;
    double top = y + canvas.pixel() / 64;
    for (int i = 0; i < text.length(); i++) {
      List<String> rows = LETTERS.getOrDefault(text.charAt(i), List.of());
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < WIDTH; column++) {
          if (rows.get(row).charAt(column) == '#') {
            double from = left + (i * ADVANCE + column) * dot;
            canvas.rectangle(from, top + row * dot, from + dot, top + (row + 1) * dot, colour);
          }
        }
      }
    }
  }

  /** The file has strips of letters side by side, each under a line that names them. */
  private static Map<Character, List<String>> read() {
    var letters = new HashMap<Character, List<String>>();
    try (InputStream in = requireNonNull(Lettering.class.getResourceAsStream("letters.txt"))) {
      List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
      for (int strip = 0; strip < lines.size(); strip += HEIGHT + 1) {
        List<String> rows = lines.subList(strip + 1, strip + 1 + HEIGHT);
        for (int column = 0; column < lines.get(strip).length(); column += ADVANCE) {
          int from = column;
          letters.put(
              lines.get(strip).charAt(from),
              rows.stream().map(row -> row.substring(from, from + WIDTH)).toList());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Map.copyOf(letters);
  }
}
