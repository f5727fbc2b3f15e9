package dev.hitstop.io.files.replay;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Origin;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.KeyMode;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Team;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@link MatchSettings} with the fighters named instead of loaded. The stage is here whole. */
record Setup(
    Side first,
    Side second,
    Stage stage,
    int roundTime,
    int roundsToWin,
    int maxTicks,
    double cameraX,
    int gameSpeed,
    KeyMode keyMode) {

  /** A {@link Team}. */
  record Side(Team.Mode mode, List<Member> members) {
    static Side of(Team team, Function<Fighter, Origin> origins) {
      return new Side(
          team.mode(), team.members().stream().map(each -> Member.of(each, origins)).toList());
    }

    Side anonymous() {
      return new Side(mode, members.stream().map(Member::anonymous).toList());
    }

    Team team(Function<Origin, Fighter> fighters) {
      return new Team(mode, members.stream().map(member -> member.entrant(fighters)).toList());
    }
  }

  /** An {@link Entrant}. */
  record Member(
      String name,
      Origin origin,
      int aiLevel,
      @Nullable Integer life,
      int power,
      Stage.@Nullable Start start) {
    static Member of(Entrant entrant, Function<Fighter, Origin> origins) {
      return new Member(
          entrant.fighter().name(),
          origins.apply(entrant.fighter()),
          entrant.aiLevel(),
          entrant.life(),
          entrant.power(),
          entrant.start());
    }

    Member anonymous() {
      return new Member("", Origin.UNKNOWN, aiLevel, life, power, start);
    }

    Entrant entrant(Function<Origin, Fighter> fighters) {
      Fighter fighter = fighters.apply(origin);
      if (start != null) {
        return new Entrant(fighter, aiLevel, life, power, start);
      }
      Entrant entrant = Entrant.of(fighter).withAiLevel(aiLevel).withPower(power);
      return life == null ? entrant : entrant.withLife(life);
    }
  }

  static Setup of(MatchSettings settings, Function<Fighter, Origin> origins) {
    return new Setup(
        Side.of(settings.team(1), origins),
        Side.of(settings.team(2), origins),
        settings.stage(),
        settings.roundTime(),
        settings.roundsToWin(),
        settings.maxTicks(),
        settings.cameraX(),
        settings.gameSpeed(),
        settings.keyMode());
  }

  /** In the order of {@link MatchSettings#fighters}. */
  List<Member> members() {
    return Stream.concat(first.members().stream(), second.members().stream()).toList();
  }

  /** The same, with no word of who the fighters are. */
  Setup anonymous() {
    return new Setup(
        first.anonymous(),
        second.anonymous(),
        stage,
        roundTime,
        roundsToWin,
        maxTicks,
        cameraX,
        gameSpeed,
        keyMode);
  }

  /** Asks once for a fighter that takes part twice. */
  MatchSettings settings(Function<Origin, Fighter> finder) {
    var found = new HashMap<Origin, Fighter>();
    Function<Origin, Fighter> fighters = origin -> found.computeIfAbsent(origin, finder);
    return MatchSettings.of(first.team(fighters), second.team(fighters), stage)
        .withRoundTime(roundTime)
        .withRoundsToWin(roundsToWin)
        .withMaxTicks(maxTicks)
        .withCameraX(cameraX)
        .withGameSpeed(gameSpeed)
        .withKeyMode(keyMode);
  }
}
