package dev.hitstop.io.cli;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.io.files.Bundled;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Item;
import dev.hitstop.io.files.SelectDef;
import dev.hitstop.io.files.tournament.Absentee;
import java.io.File;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CompletionException;

/** The fighters that a user names one by one, by the folders that hold them, or by a select.def. */
final class Roster {
  private final List<String> names;
  private final List<String> paths = new ArrayList<>();
  private final List<Absentee> absentees = new ArrayList<>();

  /** Finds them, and loads none yet. */
  Roster(List<String> names) {
    this.names = names;
    for (String name : names) {
      var file = new File(name);
      if (file.isFile() && SelectDef.isOne(file.toPath())) {
        paths.addAll(
            SelectDef.read(file.toPath(), (entry, why) -> absentees.add(new Absentee(entry, why))));
      } else {
        List<String> found =
            Item.at(name).stream().filter(item -> !item.isStage()).map(Item::path).toList();
        paths.addAll(found.isEmpty() ? List.of(name) : found);
      }
    }
  }

  /**
   * One that was only found in a folder, and cannot be played, is left out with a notice.
   *
   * @throws ContentException if one that was named cannot be played, or none can
   */
  static List<Fighter> load(FighterLoader loader, List<String> names, PrintWriter err) {
    var roster = new Roster(names);
    List<Fighter> fighters = roster.load(loader, true);
    roster.tellOfAbsentees(err);
    if (fighters.isEmpty()) {
      throw new ContentException(String.join(", ", names) + ": no fighter there can be played");
    }
    return fighters;
  }

  /** How many it has found. */
  int size() {
    return paths.size();
  }

  /**
   * Each that can be played, once however often it was named.
   *
   * @throws ContentException if a name leads to no file at all, which is rather a slip of the keys
   */
  List<Fighter> loadPlayable(FighterLoader loader) {
    names.stream()
        .filter(name -> !Bundled.FIGHTERS.contains(name) && !new File(name).exists())
        .forEach(loader::load);
    var seen = new HashSet<Object>();
    return load(loader, false).stream()
        .filter(fighter -> seen.add(List.of(home(fighter), fighter.origin().texts())))
        .toList();
  }

  /** The same for a character's folder as for its DEF. */
  private static Object home(Fighter fighter) {
    return Fighters.identity(fighter.origin().place().replaceFirst("(?i)[^/\\\\]*\\.def$", ""));
  }

  private List<Fighter> load(FighterLoader loader, boolean needsTheNamed) {
    var loaded = new ArrayList<Fighter>();
    try (var fighters = new Fighters(loader, paths)) {
      for (String path : paths) {
        try {
          loaded.add(fighters.get(path));
        } catch (ContentException e) {
          if (needsTheNamed && names.contains(path)) {
            throw e;
          }
          leaveOut(path, String.valueOf(e.getMessage()));
        } catch (CompletionException e) {
          leaveOut(path, "loading it threw " + e.getCause());
        }
      }
    }
    return loaded;
  }

  private void leaveOut(String path, String message) {
    String reason = message.lines().findFirst().orElse("");
    absentees.add(new Absentee(path, reason.startsWith(path) ? reason : path + ": " + reason));
  }

  List<Absentee> absentees() {
    return absentees.stream().distinct().toList();
  }

  void tellOfAbsentees(PrintWriter err) {
    absentees().forEach(absentee -> err.println(Words.plain("Left out " + absentee.reason())));
  }
}
