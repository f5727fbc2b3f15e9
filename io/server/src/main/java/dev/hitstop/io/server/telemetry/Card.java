package dev.hitstop.io.server.telemetry;

import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.io.files.Bundled;
import dev.hitstop.io.server.Library;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A match that a client has asked for, ready to play.
 *
 * @param agents the names of those of side 1 and side 2
 */
record Card(Bout bout, List<String> agents, Gamepads gamepads) {
  static final List<String> AGENTS = List.of("idle", "random", "bot", "ai", "search", Person.NAME);

  /** Reads the request and loads what it names, so it may block. */
  static Card read(byte[] request, Library library) {
    var fields = new Fields(request, "p1", "p2", "p1_agent", "p2_agent", "stage", "seed");
    List<AgentType> agents = List.of(agent(fields, "p1_agent"), agent(fields, "p2_agent"));
    long seed = fields.whole("seed", ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE));
    MatchSettings settings =
        MatchSettings.of(
            team(library.fighter(fields.text("p1", Bundled.FIGHTERS.get(0))), agents.get(0)),
            team(library.fighter(fields.text("p2", Bundled.FIGHTERS.get(1))), agents.get(1)),
            library.stage(fields.text("stage", "")));
    var bout = new Bout(new Match(settings, seed));
    var people = new HashMap<Integer, Person>();
    for (int player = 1; player <= 2; player++) {
      AgentType type = agents.get(player - 1);
      bout.setAgent(
          player,
          type.name().equals(Person.NAME)
              ? people.computeIfAbsent(player, unused -> new Person())
              : type.create(bout.match(), player));
    }
    return new Card(bout, agents.stream().map(AgentType::name).toList(), new Gamepads(people));
  }

  private static AgentType agent(Fields fields, String field) {
    String name = fields.text(field, "bot");
    try {
      return name.equalsIgnoreCase(Person.NAME)
          ? new AgentType(Person.NAME, 0)
          : AgentType.parse(name);
    } catch (IllegalArgumentException e) {
      throw new Refusal(400, field + ": " + e.getMessage() + "; or " + Person.NAME);
    }
  }

  private static Team team(Fighter fighter, AgentType agent) {
    return Team.single(Entrant.of(fighter).withAiLevel(agent.aiLevel()));
  }
}
