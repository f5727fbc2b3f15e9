package dev.hitstop.io.files.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hitstop.io.files.Bundled;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.stream.Stream;

/** The bundled files, as a fuzzer's first inputs. */
final class Seeds {
  /** Short inputs run faster, and a change to one is likelier to matter. */
  private static final int PIECE = 1500;

  private Seeds() {}

  static String text(String bundledFile) {
    try (InputStream in = Bundled.class.getResourceAsStream("bundled/" + bundledFile)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Stream<byte[]> whole(String... files) {
    return Stream.of(files).map(file -> text(file).getBytes(UTF_8));
  }

  /** The files without their comments, cut before some of the headers that begin so. */
  static Stream<byte[]> pieces(String header, String... files) {
    var pieces = new ArrayList<String>();
    for (String file : files) {
      pieces.add("");
      for (String part : text(file).replaceAll(" *;.*", "").split("(?i)(?=\\[" + header + ")")) {
        int last = pieces.size() - 1;
        if (pieces.get(last).length() + part.length() > PIECE) {
          pieces.add(part);
        } else {
          pieces.set(last, pieces.get(last) + part);
        }
      }
    }
    return pieces.stream().map(piece -> piece.getBytes(UTF_8));
  }
}
