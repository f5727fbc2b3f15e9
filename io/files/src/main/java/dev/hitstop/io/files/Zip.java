package dev.hitstop.io.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An open zip, seen as a tree of folders. Nothing is unpacked until it is read. */
final class Zip implements AutoCloseable {
  static final int MAX_MEGABYTES = 1024;
  static final int MAX_ENTRIES = 20_000;
  static final int MAX_INDEX_MEGABYTES = 4;
  static final int MAX_NAME_LENGTH = 1000;

  private final Path path;
  private final ZipFile file;
  private final Node root;
  private int nodes;

  private Zip(Path path, ZipFile file) {
    this.path = path;
    this.file = file;
    this.root = new Node(null, FileNames.withoutExtension(String.valueOf(path.getFileName())));
  }

  static Zip open(Path path) {
    Zip zip = new Zip(path, openFile(path));
    try {
      zip.index();
      return zip;
    } catch (RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /** The top of the zip, which counts as a folder with the zip's own name. */
  Entry root() {
    return root;
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ZipFile openFile(Path path) {
    try {
      if (Files.size(path) > (long) MAX_MEGABYTES << 20) {
        throw RawFile.tooLarge(path.toString(), MAX_MEGABYTES, "a zip");
      }
      for (ZipEnd end : ZipEnd.candidatesIn(path)) {
        requireFewEntries(path, end.entries());
        if (end.indexBytes() > MAX_INDEX_MEGABYTES << 20) {
          throw RawFile.tooLarge(path.toString(), MAX_INDEX_MEGABYTES, "a zip's list of names");
        }
      }
      // This charset keeps the bytes of any name that is not marked as UTF-8.
      return new ZipFile(path.toFile(), ISO_8859_1);
    } catch (ZipException | IllegalArgumentException e) {
      throw damaged(path, e);
    } catch (IOException e) {
      throw RawFile.unreadable(path.toString(), e);
    }
  }

  private static ContentException damaged(Path path, Exception cause) {
    return new ContentException(
        path + ": not a zip, or a damaged or encrypted one (" + cause.getMessage() + ")", cause);
  }

  private static void requireFewEntries(Path path, long entries) {
    if (entries > MAX_ENTRIES) {
      throw ContentException.overLimit(
          path + ": more than the limit of " + MAX_ENTRIES + " entries for a zip");
    }
  }

  private List<? extends ZipEntry> files() {
    requireFewEntries(path, file.size());
    try {
      return file.stream().filter(entry -> !entry.isDirectory()).toList();
    } catch (IllegalArgumentException malformedText) {
      throw damaged(path, malformedText);
    }
  }

  private void index() {
    List<? extends ZipEntry> entries = files();
    TextDecoder decoder =
        TextDecoder.forFiles(
            entries.stream().map(entry -> entry.getName().getBytes(ISO_8859_1)).toList());
    for (ZipEntry entry : entries) {
      String name = entry.getName();
      if (name.length() > MAX_NAME_LENGTH) {
        throw ContentException.overLimit(
            path
                + ": more than the limit of "
                + MAX_NAME_LENGTH
                + " characters for a name in a zip");
      }
      boolean mayBeRaw = name.chars().allMatch(c -> c <= 0xFF);
      add(FileNames.steps(mayBeRaw ? decoder.decodeWords(name) : name), entry);
    }
  }

  private void add(List<String> steps, ZipEntry entry) {
    if (steps.size() > FileNames.MAX_STEPS) {
      throw FileNames.tooDeep(path.toString(), "a zip");
    }
    if (steps.isEmpty() || steps.contains("..")) {
      return;
    }
    Node node = root;
    for (String step : steps) {
      Node parent = node;
      node = parent.children.computeIfAbsent(step, name -> new Node(parent, name));
    }
    node.entry = entry;
  }

  private final class Node implements Entry {
    private final @Nullable Node parent;
    private final String name;
    private final Map<String, Node> children = new TreeMap<>();
    private @Nullable ZipEntry entry;

    Node(@Nullable Node parent, String name) {
      this.parent = parent;
      this.name = name;
      // The folders that a name implies count too.
      requireFewEntries(path, nodes++);
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String displayPath() {
      return parent == null ? path.toString() : parent.displayPath() + "/" + name;
    }

    @Override
    public boolean isFile() {
      return entry != null && children.isEmpty();
    }

    @Override
    public boolean isInBounds() {
      return true;
    }

    @Override
    public Optional<Entry> parent() {
      return Optional.ofNullable(parent);
    }

    @Override
    public List<Entry> children() {
      return List.copyOf(children.values());
    }

    @Override
    public long size() {
      ZipEntry packed = requireNonNull(entry);
      return Math.max(packed.getSize(), packed.getCompressedSize());
    }

    @Override
    public RawFile read(int maxMegabytes) {
      RawFile.requireFits(displayPath(), size(), maxMegabytes);
      ZipEntry packed = requireNonNull(entry);
      // Never more than is declared: what holds more fails its checksum.
      var bytes = new byte[(int) Math.max(0, packed.getSize())];
      try (InputStream in = file.getInputStream(packed)) {
        in.readNBytes(bytes, 0, bytes.length);
      } catch (IOException e) {
        throw RawFile.unreadable(displayPath(), e);
      }
      // ZipFile does not check this itself.
      var checksum = new CRC32();
      checksum.update(bytes);
      if (checksum.getValue() != packed.getCrc()) {
        throw new ContentException(displayPath() + ": damaged (its checksum is wrong)");
      }
      return new RawFile(displayPath(), bytes);
    }
  }
}
