package dev.hitstop.io.server.training;

import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.fight.Chance;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.expr.mugen.MugenDialect;
import dev.hitstop.io.files.Bundled;
import dev.hitstop.io.server.Library;
import dev.hitstop.io.server.wire.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One side of a session's matches.
 *
 * @param fighters what each episode draws from, beside the {@code names} that the client gave them
 * @param agent null if the client plays it
 */
record Corner(
    int side,
    List<Fighter> fighters,
    List<String> names,
    @Nullable AgentType agent,
    @Nullable Integer life,
    int power,
    @Nullable Double x) {
  private static final String CLIENT = "client";
  private static final int MOST_FIGHTERS = 128;

  static Corner read(int side, Side asked, Library library, MugenDialect dialect, Stage stage) {
    String field = "p" + side + ".";
    Refused.unlessWithin(
        "the number of " + field + "fighters", asked.getFightersCount(), 0, MOST_FIGHTERS);
    List<String> names =
        asked.getFightersCount() == 0
            ? List.of(Bundled.FIGHTERS.get(side - 1))
            : List.copyOf(asked.getFightersList());
    if (asked.hasX()
        && !(asked.getX() >= stage.leftBound() && asked.getX() <= stage.rightBound())) {
      throw Refused.invalid(
          "%sx must be on the stage, from %s to %s, not %s"
              .formatted(field, stage.leftBound(), stage.rightBound(), asked.getX()));
    }
    return new Corner(
        side,
        names.stream().map(name -> library.fighter(name, dialect)).toList(),
        names,
        agent(field, asked.getAgent().isEmpty() ? (side == 1 ? CLIENT : "bot") : asked.getAgent()),
        asked.hasLife()
            ? Refused.unlessWithin(field + "life", asked.getLife(), 1, Integer.MAX_VALUE)
            : null,
        Refused.unlessWithin(field + "power", asked.getPower(), 0, Integer.MAX_VALUE),
        asked.hasX() ? asked.getX() : null);
  }

  private static @Nullable AgentType agent(String field, String name) {
    try {
      return name.equals(CLIENT) ? null : AgentType.parse(name);
    } catch (IllegalArgumentException e) {
      throw Refused.invalid(field + "agent: " + e.getMessage() + "; or else \"client\"");
    }
  }

  String agentName() {
    return agent == null ? CLIENT : agent.name();
  }

  Fighter draw(long seed) {
    return fighters.get(Math.floorMod(Chance.mix(Chance.mix(~seed) + side), fighters.size()));
  }

  double startX(Stage stage) {
    return x != null ? x : stage.starts().get(side - 1).x();
  }

  Entrant entrant(Fighter fighter) {
    Entrant entrant =
        Entrant.of(fighter).withAiLevel(agent == null ? 0 : agent.aiLevel()).withPower(power);
    return life == null ? entrant : entrant.withLife(life);
  }
}
