package dev.hitstop.io.files.picture;

import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Stages;

/** Matches to paint. */
final class Bouts {
  static final Fighter EMBER = new FighterLoader().load("ember");
  static final Fighter ANVIL = new FighterLoader().load("anvil");

  private Bouts() {}

  static Bout betweenBots() {
    var bot = AgentType.parse("bot");
    return Bout.of(
        MatchSettings.of(EMBER, ANVIL, Stages.bundled()).withRoundsToWin(1), 3, bot, bot);
  }

  /** The two stand still, on the tick that they gain control. */
  static Match standing(Entrant first, Entrant second) {
    var match =
        new Match(MatchSettings.of(Team.single(first), Team.single(second), Stages.bundled()), 1);
    while (!match.world().round.isLive()) {
      match.tick();
    }
    return match;
  }
}
