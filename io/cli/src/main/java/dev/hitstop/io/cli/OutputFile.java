package dev.hitstop.io.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hitstop.io.files.AtomicFile;
import dev.hitstop.io.files.ContentException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that a long command writes at its end. It is whole, or as it was before. */
final class OutputFile {
  private final Path path;

  /** Refuses a bad place now, before the work is done. */
  OutputFile(Path path) {
    this.path = path;
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw refusal("it is a folder");
    } else if (!Files.isDirectory(folder)) {
      throw refusal("there is no folder " + folder);
    } else if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw refusal("permission denied");
    }
  }

  void write(String text) {
    write(text.getBytes(UTF_8));
  }

  void write(byte[] bytes) {
    AtomicFile.write(path, bytes);
  }

  void write(AtomicFile.Content content) {
    AtomicFile.write(path, content);
  }

  private ContentException refusal(String reason) {
    return new ContentException(path + ": cannot be written: " + reason);
  }
}
