package dev.hitstop.io.files.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hitstop.io.files.AtomicFile;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.replay.Replay;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A tournament's folder, open to take results. Each is appended as it comes, so a killed process
 * loses none, and a power cut only the last few. Every failure is a {@link ContentException}.
 */
public final class Journal implements AutoCloseable {
  public static final String FILE = "results.jsonl";

  private static final String REPLAYS = "failed";
  private static final long NANOS_A_SYNC = 2_000_000_000L;
  private static final int MOST_CONFLICTS_SHOWN = 10;
  private static final int LONGEST_NAME = 24;

  private final Path file;
  private final FileChannel channel;
  private final Terms earlier;
  private final Results results;
  private long lastSync = System.nanoTime();

  private Journal(Path file, FileChannel channel, Terms terms) throws IOException {
    this.file = file;
    this.channel = channel;
    lock();
    // Closing any other handle of the file would give up the lock.
    var reader = new JournalReader(file, Channels.newInputStream(channel));
    Results found = reader.read();
    earlier = found == null ? terms : found.terms();
    results = found == null ? Results.none(terms) : new Results(terms, found.score());
    refuse(terms.conflictsWith(earlier));
    channel.truncate(reader.wholeBytes()).position(reader.wholeBytes());
    if (found == null) {
      append(JournalLines.of(terms));
      channel.force(false);
    }
  }

  /** Begins a tournament, or resumes one of the same terms. Any other is left as it is. */
  public static Journal open(Path folder, Terms terms) {
    Path file = AtomicFile.folder(folder).resolve(FILE);
    try {
      FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE);
      try {
        return new Journal(file, channel, terms);
      } catch (IOException | RuntimeException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw AtomicFile.unwritable(file, e);
    }
  }

  /** The results in a folder, whether or not the tournament is over or its fighters are here. */
  public static Results read(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      throw new ContentException(file + ": no such file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      Results results = new JournalReader(file, in).read();
      if (results == null) {
        throw new ContentException(file + ": it holds no tournament yet");
      }
      return results;
    } catch (IOException e) {
      throw new ContentException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private void lock() throws IOException {
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException byThisProcess) {
      locked = false;
    }
    if (!locked) {
      throw new ContentException(file + ": another run of this tournament is writing it");
    }
  }

  private void refuse(List<String> conflicts) {
    if (!conflicts.isEmpty()) {
      int more = conflicts.size() - MOST_CONFLICTS_SHOWN;
      throw new ContentException(
          file
              + ": these are the results of another tournament, and are left as they are:"
              + conflicts.stream().limit(MOST_CONFLICTS_SHOWN).collect(joining("\n  ", "\n  ", ""))
              + (more > 0 ? "\n  and " + more + " more" : "")
              + "\nUndo that to resume, or name another folder with --out.");
    }
  }

  public Results results() {
    return results;
  }

  /** The names of Hitstop's own files that were different when the tournament began. */
  public List<String> builtInChanges() {
    return results.terms().builtInChangesSince(earlier);
  }

  void add(Outcome outcome) {
    try {
      append(JournalLines.of(outcome));
      results.score().add(outcome);
      if (System.nanoTime() - lastSync > NANOS_A_SYNC) {
        channel.force(false);
        lastSync = System.nanoTime();
      }
    } catch (IOException e) {
      throw AtomicFile.unwritable(file, e);
    }
  }

  /** Writes the replay of a game, and gives its path from the tournament's folder. */
  String keep(Game game, Replay replay) {
    String name =
        REPLAYS
            + "/"
            + slug(game.first())
            + "-vs-"
            + slug(game.second())
            + "-"
            + game.number()
            + ".replay";
    AtomicFile.folder(file.resolveSibling(REPLAYS));
    replay.write(file.resolveSibling(name));
    return name;
  }

  /** A name is a stranger's, so only its plainest characters reach the file system. */
  private String slug(int contestant) {
    String label = results.terms().contestants().get(contestant).label();
    String plain = label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    return contestant + "_" + plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
  }

  private void append(JsonNode line) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(UTF_8));
    if (bytes.remaining() > JournalReader.LONGEST_LINE) {
      // It could never be read again.
      throw new IOException("a line would be " + JournalReader.TOO_LONG);
    }
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  @Override
  public void close() {
    try (channel) {
      channel.force(false);
    } catch (IOException e) {
      throw AtomicFile.unwritable(file, e);
    }
  }
}
