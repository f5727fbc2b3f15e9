package dev.hitstop.io.server.training;

import dev.hitstop.engine.agent.Agent;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.fight.Chance;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Round;
import dev.hitstop.engine.fight.World;
import dev.hitstop.engine.replay.KeyLog;
import org.jspecify.annotations.Nullable;

/** One episode: a recorded match, its agents, and the keys on their way to it. */
final class Episode {
  final Bout bout;
  final Match match;
  int steps;

  /** Whether the client has been told that it ended. */
  boolean ended;

  private final Rules rules;
  private final Agent[] agents;
  private @Nullable String fault;

  /** The agents are those of sides 1 and 2; a client's is a {@link Tape}. */
  Episode(Rules rules, Match match, Agent[] agents) {
    this.rules = rules;
    this.match = match;
    this.agents = agents;
    this.bout = new Bout(match);
    bout.setAgent(1, agents[0]);
    bout.setAgent(2, agents[1]);
  }

  static Episode begin(Rules rules, long seed) {
    Match match =
        recorded(rules.settings(rules.corner(1).draw(seed), rules.corner(2).draw(seed)), seed);
    return new Episode(rules, match, agentsFor(rules, match));
  }

  static Match recorded(MatchSettings settings, long seed) {
    var match = new Match(settings, seed);
    match.record(new KeyLog());
    return match;
  }

  static Agent[] agentsFor(Rules rules, Match match) {
    return rules.corners.stream()
        .map(
            corner ->
                corner.agent() == null ? new Tape() : corner.agent().create(match, corner.side()))
        .toArray(Agent[]::new);
  }

  Episode copy() {
    Match twin = recorded(match.settings(), 0);
    twin.copyFrom(match);
    var copy = new Episode(rules, twin, new Agent[] {agents[0].copy(), agents[1].copy()});
    copy.steps = steps;
    copy.ended = ended;
    copy.fault = fault;
    return copy;
  }

  /** Of the episode that follows this one in its slot. */
  long nextSeed() {
    return Chance.mix(match.seed() + 0x9E3779B97F4A7C15L);
  }

  Tape tape(int side) {
    return (Tape) agents[side - 1];
  }

  /** Whether its winner, or a draw, is certain. */
  boolean isDecided() {
    Round round = match.world().round;
    return rules.wholeMatch ? round.isMatchDecided() : round.isCounted();
  }

  /** Whether no further tick of it may be played. */
  boolean hasStopped() {
    return fault != null || match.isOver() || isDecided();
  }

  /** Whether its coming tick is one that the client is spared. */
  boolean isSkipping() {
    return rules.skipsIntros && !match.world().round.isLive() && !hasStopped();
  }

  /** 1 if that side has won the episode, -1 if it has lost, and otherwise 0. */
  int outcome(int side) {
    if (!isDecided()) {
      return 0;
    }
    World world = match.world();
    return Integer.signum(world.first.wins() - world.second.wins()) * (side == 1 ? 1 : -1);
  }

  void fail(String reason) {
    fault = fault == null ? reason : fault;
  }

  /** Why it cannot go on, unless it ended by the rules. */
  @Nullable String failure() {
    return fault != null || !match.isOver() ? fault : match.result().failure();
  }
}
