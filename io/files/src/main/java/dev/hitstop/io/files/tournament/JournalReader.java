package dev.hitstop.io.files.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hitstop.io.files.ContentException;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads the whole lines of a journal. What follows the last line end was torn, and is left. */
final class JournalReader {
  static final int LONGEST_LINE = 16 << 20;
  static final String TOO_LONG = "longer than the limit of 16 MB for a line";
  private static final String START = "{\"format\":\"" + JournalLines.FORMAT + "\"";

  private final ObjectMapper json =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  private final Path file;
  private final InputStream in;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private int lineNumber;
  private long wholeBytes;

  JournalReader(Path file, InputStream in) {
    this.file = file;
    this.in = new BufferedInputStream(in);
  }

  /**
   * @return null if not even its first line is whole
   * @throws ContentException if it is no journal, or a whole line is wrong
   */
  @Nullable Results read() throws IOException {
    try {
      JsonNode first = next();
      if (first == null) {
        requireTornStart();
        return null;
      }
      Results results = Results.none(JournalLines.terms(first));
      for (JsonNode next = next(); next != null; next = next()) {
        results.score().add(JournalLines.outcome(next, results.terms()));
      }
      return results;
    } catch (JsonProcessingException e) {
      throw wrong("not a line of JSON", e);
    } catch (IllegalArgumentException e) {
      throw wrong(String.valueOf(e.getMessage()), e);
    }
  }

  /** Where the last whole line ends. */
  long wholeBytes() {
    return wholeBytes;
  }

  private @Nullable JsonNode next() throws IOException {
    while (readLine()) {
      JsonNode node = json.readTree(line.toString(UTF_8).replaceFirst("^\uFEFF", ""));
      if (!node.isMissingNode()) {
        return node;
      }
    }
    return null;
  }

  private boolean readLine() throws IOException {
    line.reset();
    lineNumber++;
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next == '\n') {
        wholeBytes += line.size() + 1;
        return true;
      } else if (line.size() == LONGEST_LINE) {
        throw new IllegalArgumentException(TOO_LONG);
      }
      line.write(next);
    }
    return false;
  }

  /** Someone else's file must not be taken for an empty journal. */
  private void requireTornStart() {
    String rest = line.toString(UTF_8);
    if (rest.contains("\r")) {
      throw new IllegalArgumentException("its lines do not end with a line feed");
    } else if (!rest.startsWith(START) && !START.startsWith(rest)) {
      throw new IllegalArgumentException("not the results of a Hitstop tournament");
    }
  }

  private ContentException wrong(String reason, Exception cause) {
    String advice = wholeBytes > line.size() + 1 ? "; delete the line to play its match again" : "";
    return new ContentException(file + ":" + lineNumber + ": " + reason + advice, cause);
  }
}
