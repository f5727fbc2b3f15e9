package dev.hitstop.io.server;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.expr.mugen.MugenDialect;
import dev.hitstop.expr.syntax.Spelling;
import dev.hitstop.io.files.Bundled;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Stages;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

/**
 * The fighters and stages that clients may name: the bundled ones, and those under some folders. A
 * name is a path from one of the folders, or an absolute one into it. Any thread may use it.
 *
 * <p>A fighter is read once, and shared for as long as it is among the latest asked for.
 */
public final class Library {
  private static final int FIGHTERS_KEPT = 256;
  private static final int DEEPEST_LISTED = 5;
  private static final int MOST_LISTED = 10_000;

  private final List<Path> folders;
  private final FighterLoader loader;
  private final Stage bundledStage = Stages.bundled();
  private final Map<Key, CompletableFuture<Fighter>> fighters =
      new LinkedHashMap<>(16, 0.75f, true);

  private record Key(String source, MugenDialect dialect) {}

  /**
   * @throws ContentException if one of the folders is missing
   */
  public Library(List<Path> folders, FighterLoader loader) {
    this.folders = folders.stream().map(Library::existingFolder).toList();
    this.loader = loader;
  }

  /** Only what comes with Hitstop. */
  public static Library bundled() {
    return new Library(List.of(), new FighterLoader());
  }

  /** There is nothing of that name, or nothing that a client may have. */
  public static final class NotFound extends RuntimeException {
    private static final long serialVersionUID = 1;

    private NotFound(String message) {
      super(message);
    }
  }

  public Fighter fighter(String name) {
    return fighter(name, MugenDialect.MUGEN_B1);
  }

  /**
   * @throws NotFound if there is no such fighter
   * @throws ContentException if it cannot be played
   */
  public Fighter fighter(String name, MugenDialect dialect) {
    String source = Bundled.FIGHTERS.contains(name) ? name : find(name, "fighter").toString();
    var key = new Key(source, dialect);
    var mine = new CompletableFuture<Fighter>();
    CompletableFuture<Fighter> load = claim(key, mine);
    if (load == mine) {
      try {
        mine.complete(loader.withDialect(dialect).load(source));
      } catch (RuntimeException | Error failure) {
        // The author may mend it and ask again.
        forget(key);
        mine.completeExceptionally(failure);
      }
    }
    try {
      return load.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /**
   * @param name empty for the bundled stage
   * @throws NotFound if there is no such file
   * @throws ContentException if it is no stage
   */
  public Stage stage(String name) {
    return name.isEmpty() ? bundledStage : Stages.load(find(name, "stage"));
  }

  /** The bundled fighters, then those that can be seen in the folders. */
  public List<String> fighterNames() {
    return Stream.concat(Bundled.FIGHTERS.stream(), list(Shelf.Kind.FIGHTER)).distinct().toList();
  }

  public List<String> stageNames() {
    return list(Shelf.Kind.STAGE).distinct().toList();
  }

  /** The name by which a client could ask for a fighter that came from here. */
  public String nameOf(Fighter fighter) {
    String place = fighter.origin().place();
    return folders.stream()
        .filter(folder -> Path.of(place).startsWith(folder) && !Path.of(place).equals(folder))
        .map(
            folder -> folder.relativize(Path.of(place)).toString().replace(File.separatorChar, '/'))
        .filter(name -> !Bundled.FIGHTERS.contains(name) && leadsTo(name, place))
        .findFirst()
        .orElse(place);
  }

  private boolean leadsTo(String name, String place) {
    try {
      return find(name, "fighter").toString().equals(place);
    } catch (NotFound gone) {
      return false;
    }
  }

  private Stream<String> list(Shelf.Kind kind) {
    return folders.stream()
        .flatMap(folder -> Shelf.list(folder, kind, DEEPEST_LISTED).stream())
        .limit(MOST_LISTED);
  }

  /** The answer is the same for all that lies outside the folders, whether it exists or not. */
  private Path find(String name, String what) {
    for (Path folder : name.isEmpty() ? List.<Path>of() : folders) {
      try {
        Path real = folder.resolve(name).normalize().toRealPath();
        if (folders.stream().anyMatch(real::startsWith)) {
          return real;
        }
      } catch (IOException | InvalidPathException absent) {
        // The next folder may have it.
      }
    }
    throw new NotFound(
        "there is no %s %s among the bundled ones or under the server's --chars folders"
            .formatted(what, Spelling.quoted(name)));
  }

  private synchronized CompletableFuture<Fighter> claim(Key key, CompletableFuture<Fighter> mine) {
    CompletableFuture<Fighter> load = fighters.computeIfAbsent(key, unused -> mine);
    if (fighters.size() > FIGHTERS_KEPT) {
      fighters.remove(fighters.keySet().iterator().next());
    }
    return load;
  }

  private synchronized void forget(Key key) {
    fighters.remove(key);
  }

  private static Path existingFolder(Path folder) {
    try {
      if (Files.isDirectory(folder)) {
        return folder.toRealPath();
      }
      throw new ContentException(folder + ": no such folder of characters");
    } catch (IOException e) {
      throw new ContentException(folder + ": cannot be read: " + e.getMessage(), e);
    }
  }
}
