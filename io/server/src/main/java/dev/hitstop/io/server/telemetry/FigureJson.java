package dev.hitstop.io.server.telemetry;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hitstop.engine.content.Box;
import dev.hitstop.engine.content.Element;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.Figure;
import java.io.IOException;
import java.util.List;

/** The players, helpers and projectiles of a frame. */
final class FigureJson {
  private FigureJson() {}

  static void writeAll(JsonGenerator json, Event.Frame frame) throws IOException {
    writeActors(json, "players", frame.players());
    writeActors(json, "helpers", frame.helpers());
    json.writeArrayFieldStart("projectiles");
    for (Figure.Projectile projectile : frame.projectiles()) {
      json.writeStartObject();
      json.writeNumberField("player", projectile.figure().player());
      json.writeNumberField("id", projectile.id());
      writeFigure(json, projectile.figure());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeActors(JsonGenerator json, String name, List<Figure.Actor> actors)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Figure.Actor actor : actors) {
      json.writeStartObject();
      json.writeNumberField("player", actor.figure().player());
      json.writeNumberField("helper", actor.helper());
      json.writeNumberField("state", actor.state());
      json.writeNumberField("state_time", actor.stateTime());
      json.writeStringField("state_type", String.valueOf(actor.stateType().letter()));
      json.writeStringField("move_type", String.valueOf(actor.moveType().letter()));
      json.writeBooleanField("ctrl", actor.ctrl());
      json.writeNumberField("hit_pause", actor.hitPause());
      json.writeNumberField("life", actor.life());
      json.writeNumberField("life_max", actor.lifeMax());
      json.writeNumberField("power", actor.power());
      json.writeNumberField("power_max", actor.powerMax());
      json.writeStringField("keys", Keys.format(actor.keys()));
      writeFigure(json, actor.figure());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeFigure(JsonGenerator json, Figure figure) throws IOException {
    Json.writeLength(json, "x", figure.x());
    Json.writeLength(json, "y", figure.y());
    Json.writeLength(json, "vx", figure.vx());
    Json.writeLength(json, "vy", figure.vy());
    json.writeNumberField("facing", figure.facing());
    json.writeNumberField("anim", figure.action());
    json.writeNumberField("fighter", figure.fighter());
    writeSprite(json, figure);
    writeBoxes(json, "hurt_boxes", figure.hurtBoxes());
    writeBoxes(json, "attack_boxes", figure.attackBoxes());
  }

  private static void writeSprite(JsonGenerator json, Figure figure) throws IOException {
    Element.Sprite sprite = figure.sprite();
    if (sprite == null) {
      json.writeNullField("sprite");
      return;
    }
    json.writeObjectFieldStart("sprite");
    json.writeNumberField("group", sprite.group());
    json.writeNumberField("image", sprite.image());
    json.writeNumberField("x", sprite.x());
    json.writeNumberField("y", sprite.y());
    json.writeBooleanField("flip_x", sprite.flipX());
    json.writeBooleanField("flip_y", sprite.flipY());
    Json.writeLength(json, "scale_x", figure.scaleX());
    Json.writeLength(json, "scale_y", figure.scaleY());
    json.writeEndObject();
  }

  private static void writeBoxes(JsonGenerator json, String name, List<Box> boxes)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Box box : boxes) {
      json.writeStartArray();
      Json.writeLength(json, box.left());
      Json.writeLength(json, box.top());
      Json.writeLength(json, box.right());
      Json.writeLength(json, box.bottom());
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
