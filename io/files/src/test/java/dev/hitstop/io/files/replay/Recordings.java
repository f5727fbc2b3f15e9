package dev.hitstop.io.files.replay;

import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.KeyMode;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.engine.replay.KeyLog;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Stages;
import java.util.List;

/** Recorded matches of the bundled fighters. */
final class Recordings {
  static final Fighter EMBER = new FighterLoader().load("ember");
  static final Fighter ANVIL = new FighterLoader().load("anvil");
  static final MatchSettings PLAIN = MatchSettings.of(EMBER, ANVIL, Stages.bundled());
  static final FighterFinder FINDER = new FighterFinder(List.of(), null);

  /** No setting is as it is by default. */
  static final MatchSettings UNUSUAL =
      MatchSettings.of(
              new Team(
                  Team.Mode.SIMUL,
                  List.of(
                      Entrant.of(EMBER).withAiLevel(8).withLife(400).at(-30.5, -1),
                      Entrant.of(ANVIL).withAiLevel(2).withPower(2000))),
              new Team(Team.Mode.TURNS, List.of(Entrant.of(ANVIL).withLife(90), Entrant.of(EMBER))),
              Stages.bundled())
          .withRoundTime(MatchSettings.NO_LIMIT)
          .withRoundsToWin(3)
          .withMaxTicks(50_000)
          .withCameraX(12.25)
          .withGameSpeed(30)
          .withKeyMode(KeyMode.DIRECT);

  private Recordings() {}

  /** The first side is played by {@code ai}, whose keys carry commands too. */
  static Bout start(MatchSettings settings, long seed) {
    Bout bout = Bout.of(settings, seed, AgentType.parse("ai"), AgentType.parse("random"));
    bout.match().record(new KeyLog());
    return bout;
  }

  static Match play(Bout bout, int ticks) {
    for (int i = 0; i < ticks && !bout.match().isOver(); i++) {
      bout.tick();
    }
    return bout.match();
  }

  static Replay replayOf(Match match) {
    return Replay.of(match, "ai", "random");
  }

  static Replay throughBytes(Replay replay) {
    return Replay.fromBytes(replay.toBytes(), "test");
  }
}
