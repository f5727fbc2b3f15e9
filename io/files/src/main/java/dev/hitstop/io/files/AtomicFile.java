package dev.hitstop.io.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that, whenever the process ends, it is whole or as it was before. */
public final class AtomicFile {
  private AtomicFile() {}

  /**
   * @throws ContentException if it cannot be written
   */
  public static void write(Path path, byte[] bytes) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        // A device or a pipe must not be replaced.
        Files.write(path, bytes);
      } else {
        replace(Files.exists(path) ? path.toRealPath() : path, bytes);
      }
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /** The message for a user whose file could not be written. */
  public static ContentException unwritable(Path path, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof NoSuchFileException) {
      reason = "there is no folder " + path.toAbsolutePath().getParent();
    }
    return new ContentException(path + ": cannot be written: " + reason, cause);
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    Path draft =
        file.resolveSibling(".hitstop-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      Files.write(draft, bytes, CREATE_NEW, SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
