package dev.hitstop.io.files.replay;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Origin;
import dev.hitstop.io.files.Bundled;
import dev.hitstop.io.files.CharacterFolder;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Item;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a replay's fighters on this machine. It tries each place where one could be, and takes the
 * first that is unchanged, or else the one that has changed least.
 */
public final class FighterFinder implements Function<Origin, Fighter> {
  private static final int MOST_STEPS = 16;

  private final List<Path> folders;
  private final @Nullable Path content;
  private final List<Path> lastResorts;

  /**
   * @param folders where to look, before the place where a fighter was: for {@code /a/b/c}, at
   *     {@code a/b/c}, {@code b/c} and {@code c} in each. Last of all they are searched for a
   *     character whose DEF has the same name.
   * @param content in place of the recorded content folder
   */
  public FighterFinder(List<Path> folders, @Nullable Path content) {
    this(folders, content, List.of());
  }

  private FighterFinder(List<Path> folders, @Nullable Path content, List<Path> lastResorts) {
    this.folders = List.copyOf(folders);
    this.content = content;
    this.lastResorts = List.copyOf(lastResorts);
  }

  /** Also looks in these folders, after the place where a fighter was. */
  public FighterFinder orIn(List<Path> more) {
    return new FighterFinder(folders, content, more);
  }

  /**
   * @throws ContentException if it is nowhere, or cannot be loaded
   */
  @Override
  public Fighter apply(Origin origin) {
    FighterLoader loader = loader(origin);
    if (Bundled.FIGHTERS.contains(origin.place())) {
      return loader.load(origin.place());
    }
    Fighter nearest = null;
    ContentException failure = null;
    for (Iterator<Path> places = candidates(origin); places.hasNext(); ) {
      try {
        Fighter fighter = loader.load(places.next());
        if (changes(origin, fighter) == 0) {
          return fighter;
        } else if (nearest == null || changes(origin, fighter) < changes(origin, nearest)) {
          nearest = fighter;
        }
      } catch (ContentException e) {
        failure = failure == null ? e : failure;
      }
    }
    if (nearest == null) {
      throw failure != null ? failure : notFound(origin);
    }
    return nearest;
  }

  private FighterLoader loader(Origin origin) {
    Path folder =
        content != null || origin.content().isEmpty()
            ? content
            : places(origin.content()).stream().filter(Files::isDirectory).findFirst().orElse(null);
    FighterLoader loader = new FighterLoader().withContent(folder).withDialect(origin.dialect());
    return origin.builtInCommon() ? loader.withBuiltInCommon() : loader;
  }

  /**
   * Where its path leads; and only if none of those will do, wherever its DEF is in the folders.
   */
  private Iterator<Path> candidates(Origin origin) {
    Stream<Path> namesakes =
        folders.stream()
            .flatMap(folder -> Item.at(folder.toString()).stream())
            .map(item -> Path.of(item.path()))
            .filter(path -> hasItsDefinition(path, origin));
    return Stream.concat(places(origin.place()).stream(), namesakes).iterator();
  }

  private static boolean hasItsDefinition(Path character, Origin origin) {
    try (CharacterFolder folder = CharacterFolder.open(character, null)) {
      String name = folder.definition().name();
      return origin.texts().stream().anyMatch(text -> text.name().equalsIgnoreCase(name));
    } catch (ContentException noCharacter) {
      return false;
    }
  }

  /** In the order of the search. */
  private List<Path> places(String recorded) {
    return Stream.of(
            folders.stream().flatMap(folder -> endsOf(recorded, folder)),
            Stream.ofNullable(content).flatMap(folder -> endsOf(recorded, folder)),
            recorded.isEmpty() ? Stream.<Path>empty() : resolve(Path.of(""), recorded),
            lastResorts.stream().flatMap(folder -> endsOf(recorded, folder)))
        .flatMap(Function.identity())
        .distinct()
        .filter(Files::exists)
        .toList();
  }

  /** The path may have been written on another system, with either slash. */
  private static Stream<Path> endsOf(String recorded, Path folder) {
    List<String> steps =
        Stream.of(recorded.split("[/\\\\]")).filter(step -> !step.matches("\\.{0,2}")).toList();
    return IntStream.range(Math.max(0, steps.size() - MOST_STEPS), steps.size())
        .mapToObj(first -> String.join("/", steps.subList(first, steps.size())))
        .flatMap(end -> resolve(folder, end));
  }

  private static Stream<Path> resolve(Path folder, String path) {
    try {
      return Stream.of(folder.resolve(path).toAbsolutePath().normalize());
    } catch (InvalidPathException noSuchNameOnThisSystem) {
      return Stream.empty();
    }
  }

  private static int changes(Origin origin, Fighter fighter) {
    return (int)
        Change.between("", origin, fighter.origin()).stream()
            .filter(change -> !change.builtIn())
            .count();
  }

  private static ContentException notFound(Origin origin) {
    return new ContentException(
        origin.place().isEmpty()
            ? "the replay has a fighter that was loaded from no file"
            : origin.place().replaceAll("\\p{Cc}", "?")
                + ": the replay's fighter is not there; name the folder that holds it with --chars");
  }
}
