package dev.hitstop.io.files;

import dev.hitstop.engine.script.text.Line;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** The characters that a M.U.G.E.N {@code select.def} lists. Their stages are not read. */
public final class SelectDef {
  private static final Pattern CHARACTERS = Pattern.compile("(?i)\\[\\s*characters\\s*]?");
  private static final Pattern HEADER = Pattern.compile("\\[[^]]*]?");
  private static final Pattern NO_CHARACTER =
      Pattern.compile("(?i)randomselect|blank|empty|skipslot|slot\\s*=.*|[-{}/\\\\]*");

  /** As from {@code data/motif/select.def} to the M.U.G.E.N folder, with one to spare. */
  private static final int MOST_FOLDERS_UP = 4;

  private final Entry mugen;
  private final Entry chars;

  private SelectDef(Path mugenFolder, Entry chars) {
    this.mugen = new DiskEntry(mugenFolder, List.of(mugenFolder));
    this.chars = chars;
  }

  /** Whether a file is a DEF with a [Characters] section. */
  public static boolean isOne(Path file) {
    try {
      return Files.isRegularFile(file)
          && FileNames.hasExtension(file.toString(), ".def")
          && lines(file).stream().anyMatch(line -> CHARACTERS.matcher(line.code()).matches());
    } catch (ContentException unreadable) {
      return false;
    }
  }

  /**
   * The paths of its characters, each within the M.U.G.E.N folder that holds it.
   *
   * @param missing is given each name that leads to none, and why
   * @throws ContentException if there is no {@code chars} folder for it
   */
  public static List<String> read(Path file, BiConsumer<String, String> missing) {
    SelectDef select = around(file);
    var paths = new ArrayList<String>();
    boolean listing = false;
    for (Line line : lines(file)) {
      String name = line.code().split(",", 2)[0].replace("\"", "").strip();
      if (HEADER.matcher(name).matches()) {
        listing = CHARACTERS.matcher(name).matches();
      } else if (listing && !NO_CHARACTER.matcher(name).matches()) {
        String reason =
            "%s:%s: %s is not in %s, or leads out of the M.U.G.E.N folder"
                .formatted(file, line.number(), name, select.chars.displayPath());
        select
            .find(name)
            .ifPresentOrElse(
                found -> paths.add(found.displayPath()), () -> missing.accept(name, reason));
      }
    }
    return paths;
  }

  private static List<Line> lines(Path file) {
    var lines = new ArrayList<Line>();
    RawFile.read(file).decodeAlone().read(lines::add);
    return lines;
  }

  private static SelectDef around(Path file) {
    Path folder = file;
    for (int up = 0; up < MOST_FOLDERS_UP; up++) {
      folder = folder.resolve("..").normalize();
      Optional<Entry> chars = new DiskEntry(folder, List.of(folder)).child("chars");
      if (chars.isPresent() && !chars.get().isFile()) {
        return new SelectDef(folder, chars.get());
      }
    }
    throw new ContentException(file + ": there is no chars folder beside it or above it");
  }

  /** A name is a folder, a DEF, or a zip with or without the name of its DEF. */
  private Optional<Entry> find(String name) {
    List<String> steps = FileNames.steps(name.replaceFirst("(?i)(\\.zip):.*", "$1"));
    return walk(chars, steps)
        .or(() -> walk(mugen, steps))
        .map(found -> found.child(found.name() + ".def").orElse(found))
        .filter(Entry::isInBounds);
  }

  private static Optional<Entry> walk(Entry start, List<String> steps) {
    Optional<Entry> reached = steps.isEmpty() ? Optional.empty() : Optional.of(start);
    for (String step : steps) {
      reached =
          reached
              .flatMap(entry -> step.equals("..") ? entry.parent() : entry.child(step))
              .filter(Entry::isInBounds);
    }
    return reached;
  }
}
