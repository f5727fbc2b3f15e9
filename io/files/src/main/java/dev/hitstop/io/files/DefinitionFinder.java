package dev.hitstop.io.files;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;

/** Picks the character's own DEF from a folder or zip, which may hold storyboards and more. */
final class DefinitionFinder {
  /** Enough for a download that wraps {@code chars/name/} in a folder of its own. */
  private static final int MAX_INNER_FOLDERS = 3;

  static final int MAX_MEGABYTES = 8;

  private static final int MAX_LISTED = 5;
  private static final Pattern FILES_SECTION = Pattern.compile("(?im)^\\h*\\[\\h*files");
  private static final Pattern CODE_FILE = Pattern.compile("(?im)^\\h*(cmd|cns|st)\\h*=");

  private DefinitionFinder() {}

  /** Searches level by level, so that a DEF wins over the spare copies in folders beside it. */
  static Entry find(Entry folder) {
    var allowance = new Allowance(MAX_MEGABYTES, "the DEFs to choose from");
    List<Entry> level = List.of(folder);
    for (int depth = 0; depth <= MAX_INNER_FOLDERS; depth++) {
      level =
          level.stream()
              // Links can go round in circles.
              .filter(entry -> entry == folder || !entry.isLink())
              .flatMap(entry -> entry.children().stream())
              .filter(entry -> !isJunk(entry.name()))
              .toList();
      List<Entry> candidates =
          level.stream().filter(entry -> isCharacter(entry, allowance)).toList();
      if (!candidates.isEmpty()) {
        return choose(candidates, folder);
      }
    }
    throw new ContentException(
        folder.displayPath()
            + ": no character here (no .def whose [Files] names a cmd, cns or st file)");
  }

  private static Entry choose(List<Entry> candidates, Entry folder) {
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    List<Entry> namesakes =
        candidates.stream().filter(DefinitionFinder::isNamedAsItsFolder).toList();
    if (namesakes.size() == 1) {
      return namesakes.get(0);
    }
    String listed =
        candidates.stream().limit(MAX_LISTED).map(Entry::displayPath).collect(joining(", "));
    throw new ContentException(
        "%s: holds %d characters; give the .def of one: %s%s"
            .formatted(
                folder.displayPath(),
                candidates.size(),
                listed,
                candidates.size() > MAX_LISTED ? ", ..." : ""));
  }

  private static boolean isCharacter(Entry entry, Allowance allowance) {
    if (!FileNames.hasExtension(entry.name(), ".def") || !entry.isFile() || !entry.isInBounds()) {
      return false;
    }
    String text = TextDecoder.decodeAlone(allowance.read(entry).bytes());
    return FILES_SECTION.matcher(text).find() && CODE_FILE.matcher(text).find();
  }

  static boolean isNamedAsItsFolder(Entry definition) {
    String stem = FileNames.withoutExtension(definition.name());
    return definition.parent().filter(folder -> folder.name().equalsIgnoreCase(stem)).isPresent();
  }

  private static boolean isJunk(String name) {
    return name.equals("__MACOSX") || name.startsWith("._");
  }
}
