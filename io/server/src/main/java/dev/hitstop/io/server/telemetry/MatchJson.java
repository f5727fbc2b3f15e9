package dev.hitstop.io.server.telemetry;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.fight.Camera;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.MatchSettings;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** What stays the same throughout a match, live or replayed. */
public final class MatchJson {
  private MatchJson() {}

  /**
   * Adds fields to the object that is being written.
   *
   * @param agents the names of those of side 1 and side 2; empty if they are not known
   * @param names gives the name by which the server finds a fighter
   */
  public static void write(
      JsonGenerator json,
      MatchSettings settings,
      long seed,
      List<String> agents,
      Function<Fighter, String> names)
      throws IOException {
    json.writeStringField("seed", Long.toString(seed));
    json.writeNumberField("rounds_to_win", settings.roundsToWin());
    json.writeArrayFieldStart("fighters");
    for (int side = 1; side <= 2; side++) {
      for (Entrant member : settings.team(side).members()) {
        json.writeStartObject();
        json.writeNumberField("side", side);
        json.writeStringField("fighter", names.apply(member.fighter()));
        json.writeStringField("name", member.fighter().name());
        json.writeStringField("agent", agents.isEmpty() ? null : agents.get(side - 1));
        json.writeEndObject();
      }
    }
    json.writeEndArray();
    writeStage(json, settings.stage());
  }

  private static void writeStage(JsonGenerator json, Stage stage) throws IOException {
    json.writeObjectFieldStart("stage");
    json.writeStringField("name", stage.info().displayName());
    Json.writeLength(json, "left", stage.camera().left() - Camera.HALF_WIDTH);
    Json.writeLength(json, "right", stage.camera().right() + Camera.HALF_WIDTH);
    Json.writeLength(json, "floor", stage.floor());
    json.writeEndObject();
  }
}
