package dev.hitstop.io.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.RoundResult;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** What {@code fight --json} prints. It holds no time, so a seed always prints the same. */
record FightJson(MatchSettings settings, long seed, List<String> agents, MatchResult result)
    implements JsonOutput.Fields {
  FightJson(Fixture fixture, MatchResult result) {
    this(
        fixture.settings(),
        fixture.seed(),
        List.of(fixture.first().name(), fixture.second().name()),
        result);
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeNumberField("winner", result.winner());
    json.writeNumberField("ticks", result.ticks());
    json.writeArrayFieldStart("rounds");
    for (RoundResult round : result.rounds()) {
      write(json, round);
    }
    json.writeEndArray();
    json.writeNumberField("hits", result.hits());
    json.writeStringField("checksum", HexFormat.of().toHexDigits(result.checksum()));
    json.writeNumberField("seed", seed);
    json.writeStringField("stage", settings.stage().info().displayName());
    writeSide(json, 1, result.hits1());
    writeSide(json, 2, result.hits2());
    json.writeNumberField("warnings", result.warnings());
    json.writeStringField("failure", result.failure());
  }

  private static void write(JsonGenerator json, RoundResult round) throws IOException {
    json.writeStartObject();
    json.writeNumberField("round", round.round());
    json.writeNumberField("winner", round.winner());
    json.writeStringField("ending", round.ending().name().toLowerCase(Locale.ROOT));
    json.writeNumberField("ticks", round.ticks());
    json.writeNumberField("p1_life", round.life1());
    json.writeNumberField("p2_life", round.life2());
    json.writeEndObject();
  }

  private void writeSide(JsonGenerator json, int side, int hits) throws IOException {
    json.writeObjectFieldStart("p" + side);
    json.writeArrayFieldStart("fighters");
    for (Entrant member : settings.team(side).members()) {
      json.writeString(member.fighter().name());
    }
    json.writeEndArray();
    json.writeStringField("agent", agents.get(side - 1));
    json.writeNumberField("hits", hits);
    json.writeEndObject();
  }
}
