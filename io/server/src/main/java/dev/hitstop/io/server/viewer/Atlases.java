package dev.hitstop.io.server.viewer;

import dev.hitstop.engine.content.Origin;
import dev.hitstop.io.files.CharacterFolder;
import dev.hitstop.io.files.sprite.Sprites;
import dev.hitstop.io.server.Library;

/** The sprites of the library's fighters, read when a page first asks. For one thread at a time. */
final class Atlases {
  private static final int KEPT = 6;

  private final Library library;
  private final Recent<Origin, Atlas> recent = new Recent<>(KEPT);

  Atlases(Library library) {
    this.library = library;
  }

  Atlas of(String fighter) {
    Origin origin = library.fighter(fighter).origin();
    return recent.get(origin, () -> read(origin));
  }

  private static Atlas read(Origin origin) {
    try (CharacterFolder folder = CharacterFolder.of(origin)) {
      return new Atlas(Sprites.of(folder));
    }
  }
}
