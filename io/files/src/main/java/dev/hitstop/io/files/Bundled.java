package dev.hitstop.io.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** The content that comes with Hitstop. */
public final class Bundled {
  /** The names of the bundled fighters. */
  public static final List<String> FIGHTERS = List.of("ember", "anvil");

  private Bundled() {}

  static RawFile commonStates() {
    return file("common1.cns");
  }

  static RawFile effects() {
    return file("fightfx.air");
  }

  static RawFile stage() {
    return file("stage.def");
  }

  /** The path that a user meant by a name which is not that of a bundled fighter. */
  static Path pathOtherwise(String name) {
    try {
      Path path = Path.of(name);
      if (name.matches("[\\w-]*") && (name.isEmpty() || !Files.exists(path))) {
        throw new ContentException(
            name
                + ": no such file or folder, and no such bundled fighter; those are "
                + String.join(" and ", FIGHTERS));
      }
      return path;
    } catch (InvalidPathException e) {
      throw new ContentException(name + ": not a path: " + e.getReason(), e);
    }
  }

  private static RawFile file(String name) {
    return ResourceEntry.BUNDLED
        .child("data")
        .flatMap(data -> data.child(name))
        .orElseThrow()
        .read(RawFile.MAX_MEGABYTES);
  }
}
