package dev.hitstop.io.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that, whenever the process ends, it is whole or as it was before. */
public final class AtomicFile {
  /** Writes a file's bytes, and leaves the stream open. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * @throws ContentException if it cannot be written
   */
  public static void write(Path path, byte[] bytes) {
    write(path, out -> out.write(bytes));
  }

  /**
   * @throws ContentException if it cannot be written
   */
  public static void write(Path path, Content content) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        // A device or a pipe must not be replaced.
        try (OutputStream out = Files.newOutputStream(path)) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(path) ? path.toRealPath() : path, content);
      }
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /**
   * Makes a folder, and those above it, unless it is there.
   *
   * @throws ContentException if it cannot be made
   */
  public static Path folder(Path path) {
    try {
      // Java 17 takes a link to a folder for a file that is in the way.
      return Files.isDirectory(path) ? path : Files.createDirectories(path);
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
    } else if (cause instanceof FileAlreadyExistsException taken) {
      reason = taken.getFile() + " is not a folder";
    } else if (cause instanceof FileSystemException named && named.getReason() != null) {
      // Its message would name the draft.
      reason = named.getReason();
    }
    return new ContentException(path + ": cannot be written: " + reason, cause);
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft =
        file.resolveSibling(".hitstop-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        var out = new BufferedOutputStream(Channels.newOutputStream(channel));
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
