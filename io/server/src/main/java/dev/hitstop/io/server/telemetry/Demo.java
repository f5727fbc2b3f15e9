package dev.hitstop.io.server.telemetry;

import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.io.files.Bundled;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.server.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** An endless series of matches between bots, in which each fighter meets the next. */
final class Demo {
  static final String AGENT = "bot";

  private static final AgentType BOT = AgentType.parse(AGENT);

  /** Each takes a moment to load and to rehearse. */
  private static final int MOST_FIGHTERS = 8;

  private final List<MatchSettings> pairings = new ArrayList<>();
  private final AtomicLong made = new AtomicLong();

  /** Casts the first of the library's own fighters that load, or else the bundled ones. */
  Demo(Library library, int matches, Consumer<String> warnings) {
    List<Fighter> cast = ownFighters(library, Math.min(MOST_FIGHTERS, matches + 1), warnings);
    if (cast.size() < 2) {
      Bundled.FIGHTERS.forEach(name -> cast.add(library.fighter(name)));
    }
    for (int i = 0; i < cast.size(); i++) {
      var pairing =
          MatchSettings.of(cast.get(i), cast.get((i + 1) % cast.size()), library.stage(""));
      pairings.add(pairing);
      // Rehearses now, or a shard would have to, in the middle of a tick.
      var unused = Bout.of(pairing, 0, BOT, BOT);
    }
  }

  /** Any thread may ask. */
  Bout next() {
    long number = made.getAndIncrement();
    return Bout.of(pairings.get((int) (number % pairings.size())), number + 1, BOT, BOT);
  }

  private static List<Fighter> ownFighters(Library library, int most, Consumer<String> warnings) {
    var fighters = new ArrayList<Fighter>();
    for (String name : library.fighterNames()) {
      if (fighters.size() < most && !Bundled.FIGHTERS.contains(name)) {
        try {
          fighters.add(library.fighter(name));
        } catch (ContentException | Library.NotFound e) {
          warnings.accept(name + " is left out of the demo, since it cannot be played");
        }
      }
    }
    return fighters;
  }
}
