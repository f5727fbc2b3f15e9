package dev.hitstop.io.files;

import dev.hitstop.engine.content.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The files of one character: its DEF, and whatever that names.
 *
 * <p>A name is looked for beside the DEF; then in the M.U.G.E.N folder that holds the character,
 * and its {@code data}; then in the content folder, its {@code data}, and that of any M.U.G.E.N
 * folder up to two levels inside it. No name can lead out of those places. Every failure is a
 * {@link ContentException}.
 */
public final class CharacterFolder implements AutoCloseable {
  private final Allowance texts = new Allowance(RawFile.MAX_MEGABYTES, "the character's texts");
  private final RawFile definition;
  private final Entry folder;
  private final Supplier<List<Entry>> fallbacks;
  private final @Nullable Zip zip;

  private CharacterFolder(Entry definition, Supplier<List<Entry>> fallbacks, @Nullable Zip zip) {
    this.definition = texts.read(definition);
    this.folder = definition.parent().orElseThrow();
    this.fallbacks = fallbacks;
    this.zip = zip;
  }

  /** Opens a character given as a {@code .def}, a folder or a {@code .zip}. */
  public static CharacterFolder open(Path path, @Nullable Path content) {
    if (Files.isDirectory(path)) {
      var search = new SearchPath(path, content);
      return new CharacterFolder(
          DefinitionFinder.find(search.entry(path)), search::fallbacks, null);
    }
    if (!Files.isRegularFile(path)) {
      throw new ContentException(path + ": no such file or folder");
    }
    if (FileNames.hasExtension(path.toString(), ".zip")) {
      return openZip(path, new SearchPath(path, content));
    }
    if (FileNames.hasExtension(path.toString(), ".def")) {
      Path definition = followLink(path);
      var search = new SearchPath(definition.resolveSibling(""), content);
      return new CharacterFolder(search.entry(definition), search::fallbacks, null);
    }
    throw new ContentException(path + ": not a character; give a .def, a folder or a .zip");
  }

  /** Opens the files that a fighter was loaded from. */
  public static CharacterFolder of(Origin origin) {
    if (origin.place().isEmpty()) {
      throw new ContentException("the fighter was loaded from no file");
    }
    Path content = origin.content().isEmpty() ? null : Path.of(origin.content());
    return bundled(origin.place()).orElseGet(() -> open(Path.of(origin.place()), content));
  }

  /** Opens the resource {@code bundled/<name>/<name>.def}, if Hitstop comes with such a one. */
  public static Optional<CharacterFolder> bundled(String name) {
    if (!name.matches("[\\w-]+")) {
      return Optional.empty();
    }
    return ResourceEntry.BUNDLED
        .child(name)
        .flatMap(folder -> folder.child(name + ".def"))
        .filter(Entry::isFile)
        .map(definition -> new CharacterFolder(definition, List::of, null));
  }

  public RawFile definition() {
    return definition;
  }

  /** Reads a file by the name that the DEF gives it: quoted or not, any case, either slash. */
  public Optional<RawFile> find(String name) {
    return locate(name, fallbacks).map(texts::read);
  }

  /** As {@link #find(String)}, for a file that is no text and has a limit of its own. */
  public Optional<RawFile> find(String name, int maxMegabytes) {
    return locate(name, fallbacks).map(new Allowance(maxMegabytes, name)::read);
  }

  /** Reads a file of M.U.G.E.N's own, which no character can replace. */
  Optional<RawFile> findCommon(String name) {
    return fallbacks.get().stream()
        .flatMap(start -> findIn(start, List.of(name), name).stream())
        .findFirst()
        .map(texts::read);
  }

  /** As {@link #find(String)}, but only from beside the DEF. */
  Optional<RawFile> findOwn(String name) {
    return locate(name, List::of).map(texts::read);
  }

  private Optional<Entry> locate(String name, Supplier<List<Entry>> elsewhere) {
    String path = name.replace("\"", "").trim().replace('\\', '/');
    List<String> steps = FileNames.steps(path);
    if (steps.isEmpty()) {
      return Optional.empty();
    }
    if (steps.size() > FileNames.MAX_STEPS) {
      throw FileNames.tooDeep(definition.displayPath(), "a path");
    }
    // M.U.G.E.N appends a name to the DEF's folder, so a leading slash does no harm there.
    Optional<Entry> beside = findIn(folder, steps, name);
    if (beside.isPresent() || steps.get(0).equals("..")) {
      return beside;
    }
    if (path.startsWith("/") || path.startsWith(":", 1)) {
      throw outOfBounds(name);
    }
    return elsewhere.get().stream()
        .flatMap(start -> findIn(start, steps, name).stream())
        .findFirst();
  }

  @Override
  public void close() {
    if (zip != null) {
      zip.close();
    }
  }

  private Optional<Entry> findIn(Entry start, List<String> steps, String name) {
    Entry reached = start;
    int taken = 0;
    for (String step : steps) {
      Optional<Entry> next =
          step.equals("..")
              ? Optional.of(reached.parent().orElseThrow(() -> outOfBounds(name)))
              : reached.child(step);
      if (next.isEmpty()) {
        break;
      }
      reached = next.get();
      taken++;
    }
    // Checked for a missing file too, so that the answer tells nothing of what lies outside.
    if (!reached.isInBounds()) {
      throw outOfBounds(name);
    }
    return taken == steps.size() && reached.isFile() ? Optional.of(reached) : Optional.empty();
  }

  private ContentException outOfBounds(String name) {
    return new ContentException(
        definition.displayPath()
            + ": the path "
            + name
            + " leads out of the character's folder or zip, its M.U.G.E.N folder and the --content folder");
  }

  private static CharacterFolder openZip(Path path, SearchPath search) {
    Zip zip = Zip.open(path);
    try {
      return new CharacterFolder(DefinitionFinder.find(zip.root()), search::fallbacks, zip);
    } catch (RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /** A link that the user names stands for the DEF where it really is, among its files. */
  private static Path followLink(Path path) {
    try {
      return Files.isSymbolicLink(path) ? path.toRealPath() : path;
    } catch (IOException e) {
      throw RawFile.unreadable(path.toString(), e);
    }
  }
}
