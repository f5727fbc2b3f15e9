package dev.hitstop.io.server.telemetry;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.io.server.telemetry.EventType.Field;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;

/** An event as JSON, the same in a stream and in a file. */
public final class EventJson {
  /** Raised only by a change that would break a reader. */
  static final int VERSION = 1;

  private EventJson() {}

  /** One line of UTF-8, without its end. */
  public static byte[] of(Event event) {
    return Json.of(json -> write(json, event));
  }

  public static void write(JsonGenerator json, Event event) throws IOException {
    json.writeStartObject();
    json.writeNumberField("v", VERSION);
    for (Map.Entry<String, Field> field : EventType.of(event).fields.entrySet()) {
      json.writeFieldName(field.getKey());
      writeValue(json, field.getValue(), event);
    }
    if (event instanceof Event.Frame frame) {
      FigureJson.writeAll(json, frame);
    } else if (event instanceof Event.RoundStarted start) {
      writePlayers(json, start);
    } else if (event instanceof Event.MatchEnded end) {
      writeResult(json, end.result());
    }
    json.writeEndObject();
  }

  private static void writeValue(JsonGenerator json, Field field, Event event) throws IOException {
    if (field instanceof Field.Whole whole) {
      json.writeNumber(whole.reader().applyAsLong(event));
    } else if (field instanceof Field.Length length) {
      Json.writeLength(json, length.reader().applyAsDouble(event));
    } else if (field instanceof Field.Text text) {
      json.writeString(text.reader().apply(event));
    }
  }

  private static void writePlayers(JsonGenerator json, Event.RoundStarted start)
      throws IOException {
    json.writeArrayFieldStart("players");
    for (Event.RoundStarted.Player player : start.players()) {
      json.writeStartObject();
      json.writeNumberField("player", player.number());
      json.writeStringField("name", player.name());
      json.writeNumberField("life", player.life());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Nested, since pandas would turn a column of checksums into floats if they looked like any. */
  private static void writeResult(JsonGenerator json, MatchResult result) throws IOException {
    json.writeObjectFieldStart("result");
    json.writeStringField("checksum", HexFormat.of().toHexDigits(result.checksum()));
    json.writeNumberField("warnings", result.warnings());
    json.writeStringField("failure", result.failure());
    json.writeEndObject();
  }
}
