package dev.hitstop.metrics.profile;

import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.script.Listing;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A match that can be played any number of times, and is the same each time.
 *
 * @param ticks those that it begins, of which the last may fail
 * @param keys gives a match the keys for its coming tick
 * @param listings one for each distinct fighter
 */
public record Rerun(
    MatchSettings settings,
    long seed,
    int ticks,
    @Nullable String failure,
    Consumer<Match> keys,
    List<Listing> listings) {
  /** Plays it once to see how it ends, which may be before the keys do. */
  public static Rerun of(
      MatchSettings settings,
      long seed,
      int mostTicks,
      Consumer<Match> keys,
      List<Listing> listings) {
    var match = new Match(settings, seed);
    int ticks = 0;
    for (; ticks < mostTicks && !match.isOver(); ticks++) {
      keys.accept(match);
      match.tick();
    }
    return new Rerun(settings, seed, ticks, match.result().failure(), keys, listings);
  }

  Match start() {
    return new Match(settings, seed);
  }

  /** Plays on until the match has played that tick, or is over. */
  void play(Match match, int lastTick) {
    while (match.ticks() < lastTick && !match.isOver()) {
      keys.accept(match);
      match.tick();
    }
  }
}
