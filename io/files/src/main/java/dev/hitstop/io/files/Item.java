package dev.hitstop.io.files;

import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.SourceFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A character or a stage.
 *
 * @param path for a character, what {@link FighterLoader} takes
 */
public record Item(String path, boolean isStage) {
  private static final int DEEPEST_FOLDER = 6;

  /**
   * What a user means by a name or a path: one character, one stage, or all that a folder holds.
   * Where there is nothing, it is one character, whose loading will say what is wrong.
   */
  public static List<Item> at(String nameOrPath) {
    var itself = new Item(nameOrPath, false);
    if (nameOrPath.isEmpty() || Bundled.FIGHTERS.contains(nameOrPath)) {
      return List.of(itself);
    }
    Path path;
    try {
      path = Path.of(nameOrPath);
    } catch (InvalidPathException e) {
      return List.of(itself);
    }
    if (!Files.isDirectory(path)) {
      return List.of(new Item(nameOrPath, inFile(path).filter(Item::isStage).isPresent()));
    }
    List<Item> found = inFolder(path, 0, new HashSet<>());
    boolean isItsFolder =
        found.size() == 1
            && !found.get(0).isStage
            && isDefinitionIn(path, Path.of(found.get(0).path));
    return found.isEmpty() || isItsFolder ? List.of(itself) : found;
  }

  private static boolean isDefinitionIn(Path folder, Path file) {
    return folder.equals(file.getParent()) && !isZip(file);
  }

  /** A folder with a character's DEF is that character's: what lies deeper is spare copies. */
  private static List<Item> inFolder(Path folder, int depth, Set<Path> visited) {
    // Links can go round in circles.
    if (!visited.add(DiskEntry.real(folder))) {
      return List.of();
    }
    List<Path> children = children(folder);
    var found = new ArrayList<Item>();
    children.forEach(child -> inFile(child).ifPresent(found::add));
    List<Item> characters =
        found.stream().filter(item -> !item.isStage && !isZip(Path.of(item.path))).toList();
    String name = new DiskEntry(folder, List.of()).name() + ".def";
    for (Item character : characters) {
      if (name.equalsIgnoreCase(String.valueOf(Path.of(character.path).getFileName()))) {
        return List.of(character);
      }
    }
    if (characters.isEmpty() && depth < DEEPEST_FOLDER) {
      children.stream()
          .filter(Files::isDirectory)
          .forEach(child -> found.addAll(inFolder(child, depth + 1, visited)));
    }
    return found;
  }

  private static List<Path> children(Path folder) {
    return new DiskEntry(folder, List.of())
        .children().stream()
            .filter(child -> !child.name().startsWith(".") && !child.name().equals("__MACOSX"))
            .map(child -> ((DiskEntry) child).path())
            .toList();
  }

  /** Nothing for a storyboard, a motif or any other file. */
  private static Optional<Item> inFile(Path file) {
    var character = Optional.of(new Item(file.toString(), false));
    if (!Files.isRegularFile(file) || !FileNames.hasExtension(file.toString(), ".def")) {
      return Files.isRegularFile(file) && isZip(file) ? character : Optional.empty();
    }
    SourceFile text;
    try {
      text = RawFile.read(file).decodeAlone();
    } catch (ContentException unreadable) {
      return character;
    }
    List<Section> sections = Section.of(text, new Problems(false));
    Section files = Section.first(sections, "files", text);
    if (files.get("cmd") != null || files.get("cns") != null) {
      return character;
    }
    if (hasAny(sections, "camera", "stageinfo", "playerinfo")) {
      return Optional.of(new Item(file.toString(), true));
    }
    // Where a character's DEF belongs, one that is nothing else is a character that will not load.
    boolean isOther = hasAny(sections, "scenedef", "title info", "fnt v2");
    return !isOther && DefinitionFinder.isNamedAsItsFolder(new DiskEntry(file, List.of()))
        ? character
        : Optional.empty();
  }

  private static boolean hasAny(List<Section> sections, String... titles) {
    return sections.stream()
        .map(section -> section.title().trim())
        .anyMatch(List.of(titles)::contains);
  }

  private static boolean isZip(Path file) {
    return FileNames.hasExtension(file.toString(), ".zip");
  }
}
