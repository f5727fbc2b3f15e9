package dev.hitstop.io.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.engine.fight.RoundResult;
import dev.hitstop.io.files.replay.Change;
import dev.hitstop.io.files.replay.Replay;
import dev.hitstop.io.files.replay.Verification;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;

/** What {@code replay} prints of a match that it has played again. */
record ReplayReport(Replay replay, Match match, Verification verification)
    implements JsonOutput.Fields {
  @Override
  public void write(JsonGenerator json) throws IOException {
    List<String> agents = List.of(replay.agent(1), replay.agent(2));
    new FightJson(match.settings(), replay.seed(), agents, match.result()).write(json);
    json.writeBooleanField("finished", match.isOver());
    json.writeBooleanField("verified", verification.verified());
    json.writeFieldName("first_bad_tick");
    if (verification.firstBadTick() == 0) {
      json.writeNull();
    } else {
      json.writeNumber(verification.firstBadTick());
    }
    json.writeArrayFieldStart("changes");
    for (Change change : verification.changes()) {
      json.writeStartObject();
      json.writeStringField("fighter", change.fighter());
      json.writeStringField("path", change.place());
      json.writeStringField("what", change.what());
      json.writeBooleanField("built_in", change.builtIn());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Tells the match as it was recorded, which is how it went if it verifies. */
  void print(PrintWriter out) {
    MatchResult result = replay.result();
    say(out, "%s (%s)  vs  %s (%s)", team(1), replay.agent(1), team(2), replay.agent(2));
    say(out, "%s, seed %d", match.settings().stage().info().displayName(), replay.seed());
    for (RoundResult round : result.rounds()) {
      say(
          out,
          "Round %d: %s %s, with %d life to %d",
          round.round(),
          round.winner() == 0 ? "a draw" : "side " + round.winner() + " wins",
          round.ending() == RoundResult.Ending.KO ? "by KO" : "on time",
          round.life1(),
          round.life2());
    }
    say(out, "%s.", outcome(result));
    say(out, "%s.", verdict());
  }

  private String outcome(MatchResult result) {
    if (result.failure() != null) {
      return "The match failed: " + result.failure();
    } else if (!replay.isOver()) {
      return "The recording ends before the match does";
    }
    return result.winner() == 0
        ? "The match is a draw"
        : "Side " + result.winner() + ", " + team(result.winner()) + ", wins the match";
  }

  private String verdict() {
    String alike = "the same for " + Words.count(replay.ticks(), "tick");
    if (verification.verified()) {
      return "Verified: " + alike;
    }
    return verification.firstBadTick() == 0
        ? "Not verified: a fighter has changed, though the match is " + alike
        : "Not verified: the match now goes otherwise";
  }

  private String team(int side) {
    return String.join(" & ", replay.names(side));
  }

  private static void say(PrintWriter out, String template, Object... values) {
    out.println(Words.plain(Words.format(template, values)));
  }
}
