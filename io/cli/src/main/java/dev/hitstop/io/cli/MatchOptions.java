package dev.hitstop.io.cli;

import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.io.files.Bundled;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The options of every command in which agents play matches. */
final class MatchOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "P1",
      description = "A bundled fighter (ember, anvil), a .def, a folder or a .zip. Default: ember.")
  private @Nullable String firstFighter;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "P2",
      description = "Its opponent. Default: anvil.")
  private @Nullable String secondFighter;

  @Option(
      names = "--p1",
      paramLabel = "AGENT",
      converter = Agents.class,
      description = "Who plays side 1: idle, random, bot (the default), ai, ai:LEVEL or search.")
  private AgentType firstAgent = AgentType.parse("bot");

  @Option(
      names = "--p2",
      paramLabel = "AGENT",
      converter = Agents.class,
      description = "Who plays side 2. Default: bot.")
  private AgentType secondAgent = AgentType.parse("bot");

  @Mixin private RuleOptions rules;

  boolean namesAFighter() {
    return firstFighter != null;
  }

  String fighter(int side) {
    String named = side == 1 ? firstFighter : secondFighter;
    return named != null ? named : Bundled.FIGHTERS.get(side - 1);
  }

  AgentType agent(int side) {
    return side == 1 ? firstAgent : secondAgent;
  }

  long seed() {
    return rules.seed();
  }

  Stage loadStage() {
    return rules.loadStage();
  }

  /** A side's team, at its agent's AI level. One fighter alone is a single, whatever the mode. */
  Team team(int side, Team.Mode mode, List<Fighter> members) {
    int level = agent(side).aiLevel();
    return new Team(
        members.size() == 1 ? Team.Mode.SINGLE : mode,
        members.stream().map(fighter -> Entrant.of(fighter).withAiLevel(level)).toList());
  }

  MatchSettings settings(Team first, Team second, Stage arena) {
    return rules.settings(first, second, arena);
  }

  static final class Agents implements ITypeConverter<AgentType> {
    @Override
    public AgentType convert(String name) {
      try {
        return AgentType.parse(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("0*[1-9]\\d{0,8}")) {
        throw new TypeConversionException(
            "'" + text + "' is not a whole number from 1 to 999999999");
      }
      return Integer.valueOf(text);
    }
  }
}
