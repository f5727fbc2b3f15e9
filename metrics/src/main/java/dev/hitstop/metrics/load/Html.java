package dev.hitstop.metrics.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;

/** Builds markup from trusted templates. Every value that is text goes in as text. */
public final class Html {
  private final StringBuilder markup = new StringBuilder();

  /** The style sheet that all of Hitstop's reports share. */
  public static String styleSheet() {
    return resource(Html.class, "report.css");
  }

  /** The text of a file that lies beside a class. */
  public static String resource(Class<?> beside, String name) {
    try (InputStream in = requireNonNull(beside.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void add(String template, Object... values) {
    Object[] safe =
        Arrays.stream(values)
            .map(value -> value instanceof Number || value instanceof Html ? value : escape(value))
            .toArray();
    markup.append(String.format(Locale.ROOT, template, safe)).append('\n');
  }

  public void addTrusted(String text) {
    markup.append(text);
  }

  private static String escape(Object value) {
    return value
        .toString()
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
