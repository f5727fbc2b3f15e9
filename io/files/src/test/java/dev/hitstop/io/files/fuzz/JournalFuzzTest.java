package dev.hitstop.io.files.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.tournament.Journal;
import dev.hitstop.io.files.tournament.Results;
import dev.hitstop.io.files.tournament.Standing;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** Any bytes, as a tournament's results, are rated and resumed with none lost, or are refused. */
class JournalFuzzTest {
  @TempDir static Path folder;

  @MethodSource("journals")
  @FuzzTest
  void journal(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve(Journal.FILE), bytes);
    Results results;
    try {
      results = Journal.read(folder);
    } catch (ContentException refusal) {
      assertTrue(refusal.getMessage().startsWith(file + ":"), refusal.getMessage());
      return;
    }
    int appearances =
        Standing.table(results.terms(), results.score()).stream()
            .mapToInt(row -> row.wins() + row.losses() + row.draws() + row.failed())
            .sum();
    assertEquals(2 * results.score().played(), appearances);
    results.score().failures().forEach(failure -> results.title(failure.game()));

    try (Journal resumed = Journal.open(folder, results.terms())) {
      assertEquals(results.score().played(), resumed.results().score().played());
    }
    assertArrayEquals(wholeLines(bytes), Files.readAllBytes(file));
  }

  private static byte[] wholeLines(byte[] bytes) {
    int end = bytes.length;
    while (bytes[end - 1] != '\n') {
      end--;
    }
    return Arrays.copyOf(bytes, end);
  }

  static Stream<byte[]> journals() throws IOException {
    try (InputStream in = Journal.class.getResourceAsStream("format-1.jsonl")) {
      String sample = new String(in.readAllBytes(), UTF_8);
      String brief = sample.replaceAll("\"files\":\\[[^]]*]", "\"files\":[]");
      return Stream.of(sample, brief, brief.strip(), "\uFEFF" + brief.replace("\n", "\r\n"), "{")
          .map(text -> text.getBytes(UTF_8));
    }
  }
}
