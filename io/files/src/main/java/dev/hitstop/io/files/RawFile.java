package dev.hitstop.io.files;

import dev.hitstop.engine.script.text.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file's bytes, and the path that messages show for it. */
public record RawFile(String displayPath, byte[] bytes) {
  static final int MAX_MEGABYTES = 16;

  /** A DEF is read to learn what it is, so one folder may cost many. */
  static final int MAX_DEFINITION_MEGABYTES = 2;

  /** Opens a file's bytes, wherever they are kept. */
  interface Source {
    InputStream open() throws IOException;
  }

  /**
   * Reads a file that the user named, such as a stage.
   *
   * @throws ContentException if it is missing, unreadable or over the size limit
   */
  public static RawFile read(Path path) {
    return read(path, MAX_MEGABYTES);
  }

  static RawFile read(Path path, int maxMegabytes) {
    if (!Files.isRegularFile(path)) {
      throw new ContentException(path + (Files.exists(path) ? ": not a file" : ": no such file"));
    }
    return read(path.toString(), maxMegabytes, () -> Files.newInputStream(path));
  }

  /** Counts the bytes as they come, since a file may have more than it declares. */
  static RawFile read(String displayPath, int maxMegabytes, Source source) {
    try (InputStream in = source.open()) {
      byte[] bytes = in.readNBytes((maxMegabytes << 20) + 1);
      requireFits(displayPath, bytes.length, maxMegabytes);
      return new RawFile(displayPath, bytes);
    } catch (IOException e) {
      throw unreadable(displayPath, e);
    }
  }

  /** Without its folder. */
  public String name() {
    return FileNames.lastStep(displayPath);
  }

  /** The text of a file that stands alone, such as a DEF. */
  public SourceFile decodeAlone() {
    return new SourceFile(displayPath, TextDecoder.decodeAlone(bytes));
  }

  static void requireFits(String displayPath, long size, int maxMegabytes) {
    boolean isDefinition = FileNames.hasExtension(displayPath, ".def");
    int megabytes = isDefinition ? MAX_DEFINITION_MEGABYTES : maxMegabytes;
    if (size > (long) megabytes << 20) {
      throw tooLarge(displayPath, megabytes, isDefinition ? "a DEF" : "a file");
    }
  }

  static ContentException tooLarge(String displayPath, int megabytes, String what) {
    return ContentException.overLimit(
        displayPath + ": larger than the limit of " + megabytes + " MB for " + what);
  }

  static ContentException unreadable(String displayPath, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new ContentException(displayPath + ": cannot be read: " + reason, cause);
  }
}
