package dev.hitstop.io.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file or folder on disk. A folder is listed only once, however many names are sought in it. */
final class DiskEntry implements Entry {
  private static final char UNDECODABLE = '\uFFFD';

  private final Path path;
  private final List<Path> bounds;
  private @Nullable String name;
  private @Nullable List<Entry> children;

  /**
   * @param bounds the folders that the character's paths may reach
   */
  DiskEntry(Path path, List<Path> bounds) {
    this.path = path;
    this.bounds = bounds;
  }

  Path path() {
    return path;
  }

  @Override
  public String name() {
    if (name == null) {
      name = lastStep();
    }
    return name;
  }

  private String lastStep() {
    Path last = path.toAbsolutePath().normalize().getFileName();
    String step = last == null ? "" : last.toString();
    return step.indexOf(UNDECODABLE) < 0 ? step : nameFromBytes();
  }

  /** Where the locale cannot decode a name, the path's URI still has its bytes. */
  private String nameFromBytes() {
    String[] steps = path.toUri().getRawPath().split("/");
    String raw = URLDecoder.decode(steps[steps.length - 1].replace("+", "%2B"), ISO_8859_1);
    return TextDecoder.forFiles(List.of(raw.getBytes(ISO_8859_1))).decodeWords(raw);
  }

  @Override
  public String displayPath() {
    return path.toString().isEmpty() ? "." : path.toString();
  }

  @Override
  public boolean isFile() {
    return Files.isRegularFile(path);
  }

  @Override
  public boolean isInBounds() {
    Path real = real(path);
    return bounds.stream().anyMatch(bound -> real.startsWith(real(bound)));
  }

  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException brokenLink) {
      return path.toAbsolutePath().normalize();
    }
  }

  @Override
  public Optional<Entry> parent() {
    boolean isRoot = path.toAbsolutePath().normalize().getParent() == null;
    return isRoot
        ? Optional.empty()
        : Optional.of(new DiskEntry(path.resolve("..").normalize(), bounds));
  }

  @Override
  public List<Entry> children() {
    if (children == null) {
      children = list();
    }
    return children;
  }

  private List<Entry> list() {
    if (!Files.isDirectory(path)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.list(path)) {
      return paths.sorted().<Entry>map(child -> new DiskEntry(child, bounds)).toList();
    } catch (IOException | UncheckedIOException unlistable) {
      // Searches pass through folders that are not the user's, and must go on.
      return List.of();
    }
  }

  @Override
  public boolean isLink() {
    return Files.isSymbolicLink(path);
  }

  @Override
  public long size() {
    return path.toFile().length();
  }

  @Override
  public RawFile read(int maxMegabytes) {
    return RawFile.read(path, maxMegabytes);
  }
}
