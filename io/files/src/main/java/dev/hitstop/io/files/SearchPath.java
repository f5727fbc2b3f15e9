package dev.hitstop.io.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folders on disk that a character's paths may reach, and the order to search them in. */
final class SearchPath {
  private final List<Path> bounds = new ArrayList<>();
  private final Optional<Entry> mugenFolder;
  private final Optional<Entry> contentFolder;
  private @Nullable List<Entry> fallbacks;

  /** For the character whose own folder, or zip, is {@code home}. */
  SearchPath(Path home, @Nullable Path content) {
    if (content != null && !Files.isDirectory(content)) {
      throw new ContentException(content + ": no such content folder");
    }
    bounds.add(home);
    mugenFolder = mugenFolderAround(entry(home));
    if (mugenFolder.orElse(null) instanceof DiskEntry folder) {
      bounds.add(folder.path());
    }
    if (content != null) {
      bounds.add(content);
    }
    contentFolder = Optional.ofNullable(content).map(this::entry);
  }

  Entry entry(Path path) {
    return new DiskEntry(path, bounds);
  }

  /** Where to look, in order, for a file that is not beside the DEF. */
  List<Entry> fallbacks() {
    if (fallbacks == null) {
      fallbacks = findFallbacks();
    }
    return fallbacks;
  }

  private List<Entry> findFallbacks() {
    List<Entry> folders = new ArrayList<>();
    for (Entry folder : Stream.concat(mugenFolder.stream(), contentFolder.stream()).toList()) {
      folders.add(folder);
      folder.child("data").ifPresent(folders::add);
    }
    List<Entry> inner = contentFolder.stream().flatMap(SearchPath::unlinkedChildren).toList();
    Stream.concat(inner.stream(), inner.stream().flatMap(SearchPath::unlinkedChildren))
        .filter(SearchPath::isMugenFolder)
        .forEach(folder -> folder.child("data").ifPresent(folders::add));
    return folders.stream().filter(Entry::isInBounds).toList();
  }

  private static Stream<Entry> unlinkedChildren(Entry folder) {
    return folder.children().stream().filter(child -> !child.isLink());
  }

  private static Optional<Entry> mugenFolderAround(Entry entry) {
    return isMugenFolder(entry)
        ? Optional.of(entry)
        : entry.parent().flatMap(SearchPath::mugenFolderAround);
  }

  private static boolean isMugenFolder(Entry folder) {
    List<Entry> children = folder.children();
    return Stream.of("chars", "data")
        .allMatch(
            name ->
                FileNames.bestMatch(name, children).filter(child -> !child.isFile()).isPresent());
  }
}
