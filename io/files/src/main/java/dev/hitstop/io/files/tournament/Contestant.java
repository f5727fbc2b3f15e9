package dev.hitstop.io.files.tournament;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A fighter in a tournament.
 *
 * @param name as its author gave it
 * @param label its name, made unlike every other
 */
public record Contestant(String name, String label, Origin origin) {
  /** It depends neither on how the fighters were named nor, but for copies, on where they are. */
  static final Comparator<Fighter> ORDER =
      Comparator.comparing(Fighter::name)
          .thenComparing(fighter -> ownDigests(fighter.origin()))
          .thenComparing(fighter -> fighter.origin().place());

  static List<Contestant> of(List<Fighter> fighters) {
    Map<String, Long> namesakes = fighters.stream().collect(groupingBy(Fighter::name, counting()));
    var labels = new HashSet<String>();
    var contestants = new ArrayList<Contestant>();
    for (Fighter fighter : fighters) {
      String name = fighter.name();
      String file = shortPlace(fighter);
      String wanted =
          name.isBlank()
              ? file
              : namesakes.getOrDefault(name, 1L) > 1 ? name + " (" + file + ")" : name;
      String label = wanted;
      for (int copy = 2; !labels.add(label); copy++) {
        label = wanted + " #" + copy;
      }
      contestants.add(new Contestant(name, label, fighter.origin()));
    }
    return contestants;
  }

  /** Its zip, or the folder of its DEF, with that DEF if it has another name. */
  private static String shortPlace(Fighter fighter) {
    List<String> steps = List.of(fighter.origin().place().split("[/\\\\]", -1));
    String last = steps.get(steps.size() - 1);
    if (steps.size() < 2 || !last.toLowerCase(Locale.ROOT).endsWith(".def")) {
      return last;
    }
    String folder = steps.get(steps.size() - 2);
    return last.equalsIgnoreCase(folder + ".def") ? folder : folder + "/" + last;
  }

  /** The same for as long as its user leaves it alone, whatever the release. */
  String identity() {
    return name + "\n" + origin.dialect().id() + "\n" + ownDigests(origin);
  }

  private static String ownDigests(Origin origin) {
    return origin.texts().stream()
        .filter(text -> !text.builtIn())
        .map(text -> Long.toHexString(text.digest()))
        .collect(joining(" "));
  }
}
