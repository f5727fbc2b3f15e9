package dev.hitstop.io.files;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;

/**
 * A resource below this package. Resources cannot be listed, so a name must be exact.
 *
 * @param displayPath the resource's name, which starts with {@code bundled/}
 */
record ResourceEntry(String displayPath) implements Entry {
  static final Entry BUNDLED = new ResourceEntry("bundled");

  @Override
  public String name() {
    return FileNames.lastStep(displayPath);
  }

  @Override
  public boolean isFile() {
    return name().contains(".") && ResourceEntry.class.getResource(displayPath) != null;
  }

  @Override
  public boolean isInBounds() {
    return true;
  }

  @Override
  public Optional<Entry> parent() {
    int slash = displayPath.lastIndexOf('/');
    return slash < 0
        ? Optional.empty()
        : Optional.of(new ResourceEntry(displayPath.substring(0, slash)));
  }

  @Override
  public List<Entry> children() {
    return List.of();
  }

  @Override
  public Optional<Entry> child(String name) {
    return Optional.of(new ResourceEntry(displayPath + "/" + name));
  }

  @Override
  public long size() {
    // Hitstop's own files are small, and count for nothing.
    return 0;
  }

  @Override
  public RawFile read(int maxMegabytes) {
    return RawFile.read(
        displayPath,
        maxMegabytes,
        () -> requireNonNull(ResourceEntry.class.getResourceAsStream(displayPath)));
  }
}
