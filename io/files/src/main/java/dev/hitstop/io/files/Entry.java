package dev.hitstop.io.files;

import java.util.List;
import java.util.Optional;

/** A file or folder: on disk, in a zip, or among Hitstop's own resources. */
interface Entry {
  String name();

  String displayPath();

  boolean isFile();

  /** Whether this lies, once links are followed, where the character's paths may reach. */
  boolean isInBounds();

  Optional<Entry> parent();

  /** What a folder holds, in order of name. A file holds nothing. */
  List<Entry> children();

  /** Whether this is a symbolic link. */
  default boolean isLink() {
    return false;
  }

  /** The bytes that it takes to read a file, by its own account. */
  long size();

  /**
   * @throws ContentException if it is unreadable or has more than so many megabytes
   */
  RawFile read(int maxMegabytes);

  /** The child that M.U.G.E.N would open by this name on its author's machine. */
  default Optional<Entry> child(String name) {
    return FileNames.bestMatch(name, children());
  }
}
