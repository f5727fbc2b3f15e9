package dev.hitstop.io.files.tournament;

import static java.util.stream.Collectors.joining;

import dev.hitstop.io.files.Digests;
import dev.hitstop.io.files.replay.Change;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** All that decides a tournament, and who was left out of it. */
public record Terms(Rules rules, List<Contestant> contestants, List<Absentee> absentees) {
  public static final int MAX_FIGHTERS = 1000;
  public static final int MAX_MATCHES = 100_000_000;

  /**
   * @throws IllegalArgumentException with a message for the user, past a limit
   */
  public Terms {
    requireWithinLimits(contestants.size(), rules.games());
    contestants = List.copyOf(contestants);
    absentees = List.copyOf(absentees);
  }

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  public static void requireWithinLimits(int fighters, int games) {
    long matches = matches(fighters, games);
    if (fighters > MAX_FIGHTERS) {
      throw new IllegalArgumentException(
          fighters + " fighters are over the limit of " + MAX_FIGHTERS + " for a tournament");
    } else if (matches > MAX_MATCHES) {
      throw new IllegalArgumentException(
          matches + " matches are over the limit of " + MAX_MATCHES + " for a tournament");
    }
  }

  public int matches() {
    return (int) matches(contestants.size(), rules.games());
  }

  private static long matches(long fighters, long games) {
    return fighters * (fighters - 1) / 2 * games;
  }

  /** A short name that the same rules and the same characters always give. */
  public String id() {
    String fighters = contestants.stream().map(Contestant::identity).collect(joining("\n"));
    return HexFormat.of().toHexDigits((int) Digests.of(rules.options() + "\n" + fighters));
  }

  /** Why results under earlier terms do not count under these; nothing if they do. */
  List<String> conflictsWith(Terms earlier) {
    var conflicts = new ArrayList<String>();
    Map<String, String> options = rules.options();
    earlier
        .rules
        .options()
        .forEach(
            (option, was) -> {
              if (!was.equals(options.get(option))) {
                conflicts.add(option + " was " + was + ", and is now " + options.get(option));
              }
            });
    var gone = new ArrayList<>(earlier.contestants);
    var come = new ArrayList<Contestant>();
    for (Contestant now : contestants) {
      gone.stream()
          .filter(then -> then.identity().equals(now.identity()))
          .findFirst()
          .ifPresentOrElse(gone::remove, () -> come.add(now));
    }
    for (Contestant then : gone) {
      Optional<Contestant> now =
          come.stream().filter(one -> one.name().equals(then.name())).findFirst();
      now.ifPresent(come::remove);
      conflicts.add(now.map(one -> change(then, one)).orElse(then.label() + " is missing"));
    }
    come.forEach(now -> conflicts.add(now.label() + " is new"));
    return conflicts;
  }

  private static String change(Contestant then, Contestant now) {
    return Change.between(then.label(), then.origin(), now.origin()).stream()
        .filter(change -> !change.builtIn())
        .map(Change::describe)
        .findFirst()
        .orElse(then.label() + " has changed");
  }

  /** Which of Hitstop's own files have changed since earlier terms that are otherwise the same. */
  public List<String> builtInChangesSince(Terms earlier) {
    return IntStream.range(0, contestants.size())
        .mapToObj(
            i ->
                Change.between(
                    "", earlier.contestants.get(i).origin(), contestants.get(i).origin()))
        .flatMap(List::stream)
        .map(Change::what)
        .distinct()
        .toList();
  }
}
