package dev.hitstop.io.files.tournament;

import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.io.files.Digests;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What holds for every match of a tournament.
 *
 * @param games for each pair
 * @param roundTime in ticks, or {@link MatchSettings#NO_LIMIT}
 */
public record Rules(
    int games,
    long seed,
    String agent,
    int roundsToWin,
    int roundTime,
    int maxTicks,
    String stage,
    long stageDigest) {

  static Rules of(int games, long seed, AgentType agent, MatchSettings anyMatch) {
    return new Rules(
        games,
        seed,
        agent.name(),
        anyMatch.roundsToWin(),
        anyMatch.roundTime(),
        anyMatch.maxTicks(),
        anyMatch.stage().info().displayName(),
        Digests.of(anyMatch.stage()));
  }

  /** Each rule, by the option that sets it. */
  public Map<String, String> options() {
    var options = new LinkedHashMap<String, String>();
    options.put("--games", Integer.toString(games));
    options.put("--agent", agent);
    options.put("--seed", Long.toString(seed));
    options.put("--rounds", Integer.toString(roundsToWin));
    options.put(
        "--time",
        roundTime < 0 ? "none" : Integer.toString(roundTime / MatchSettings.TICKS_PER_SECOND));
    options.put("--max-ticks", Integer.toString(maxTicks));
    options.put("--stage", stage + " (" + HexFormat.of().toHexDigits(stageDigest) + ")");
    return options;
  }
}
