package dev.hitstop.io.files.replay;

import dev.hitstop.engine.content.Origin;
import java.util.ArrayList;
import java.util.List;

/**
 * A way in which a fighter is not what it was when a match was recorded.
 *
 * @param fighter the name that it had
 * @param place where it is now
 * @param what the name of a file, or "the dialect"
 * @param builtIn whether the file came with Hitstop then and now, so that no user changed it
 * @param lost whether the file was not found, so that Hitstop's own took its place
 */
public record Change(String fighter, String place, String what, boolean builtIn, boolean lost) {
  /** A file that was only renamed is no change. */
  public static List<Change> between(String fighter, Origin then, Origin now) {
    var changes = new ArrayList<Change>();
    if (then.dialect() != now.dialect()) {
      changes.add(new Change(fighter, now.place(), "the dialect", false, false));
    }
    List<Origin.Text> gone = onlyIn(then, now);
    List<Origin.Text> come = onlyIn(now, then);
    for (Origin.Text text : gone.isEmpty() ? come : gone) {
      boolean builtInNow =
          come.stream()
              .filter(other -> other.name().equalsIgnoreCase(text.name()))
              .findFirst()
              .orElse(text)
              .builtIn();
      changes.add(
          new Change(
              fighter,
              now.place(),
              text.name(),
              builtInNow && text.builtIn(),
              builtInNow && !text.builtIn()));
    }
    return changes;
  }

  private static List<Origin.Text> onlyIn(Origin one, Origin other) {
    return one.texts().stream()
        .filter(text -> other.texts().stream().noneMatch(twin -> twin.digest() == text.digest()))
        .toList();
  }

  /** A sentence without its full stop. */
  public String describe() {
    if (lost) {
      return fighter
          + " had another "
          + what
          + " than Hitstop's own; name the M.U.G.E.N folder that holds it with --content";
    }
    return builtIn
        ? "Hitstop's own " + what + ", which " + fighter + " uses, is that of another release"
        : fighter + " (" + place + ") has changed: " + what + " is not as it was";
  }
}
