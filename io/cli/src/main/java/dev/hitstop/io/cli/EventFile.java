package dev.hitstop.io.cli;

import dev.hitstop.engine.arena.Clock;
import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.Events;
import dev.hitstop.io.files.AtomicFile;
import dev.hitstop.io.server.telemetry.EventJson;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/**
 * Writes every event of one match as JSON Lines, as it is played. The file grows by whole lines.
 */
final class EventFile {
  private static final int BUFFER_EVENTS = 4096;
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path path;
  private final OutputStream out;
  private final boolean isRealTime;
  private final CompletableFuture<Void> written;
  private volatile @Nullable IOException failure;

  /** Call it before the match joins its arena. */
  EventFile(Path path, Events events, Clock clock) {
    this.path = path;
    try {
      out = new BufferedOutputStream(Files.newOutputStream(path), BUFFER_BYTES);
    } catch (IOException e) {
      throw AtomicFile.unwritable(path, e);
    }
    isRealTime = clock instanceof Clock.FixedRate;
    // A fixed rate waits for nobody, so only a buffer without a bound loses nothing.
    Flux<Event> all =
        isRealTime
            ? events.withFrames().lossy(Integer.MAX_VALUE)
            : events.withFrames().lossless(BUFFER_EVENTS);
    written =
        all.takeUntil(Event.MatchEnded.class::isInstance).takeWhile(this::write).then().toFuture();
  }

  /** Waits for the last line, once the match has ended. */
  void finish() {
    written.join();
    try (out) {
      if (failure != null) {
        throw failure;
      }
    } catch (IOException e) {
      throw AtomicFile.unwritable(path, e);
    }
  }

  private boolean write(Event event) {
    byte[] json = EventJson.of(event);
    byte[] line = Arrays.copyOf(json, json.length + 1);
    line[json.length] = '\n';
    try {
      out.write(line);
      if (isRealTime && event instanceof Event.Frame) {
        out.flush();
      }
      return true;
    } catch (IOException e) {
      failure = e;
      return false;
    }
  }
}
