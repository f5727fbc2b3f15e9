package dev.hitstop.io.server.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hitstop.io.files.sprite.Sprite;
import dev.hitstop.io.files.sprite.Sprites;
import dev.hitstop.io.server.telemetry.Json;
import dev.hitstop.io.server.telemetry.Refusal;
import dev.hitstop.io.server.viewer.Sheet.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A fighter's sprites, laid out on sheets in the order of their file. So the frames of an animation
 * mostly reach the page together, and a few requests fetch a whole character.
 */
final class Atlas {
  private final Sprites sprites;
  private final List<Sheet> sheets = new ArrayList<>();

  Atlas(Sprites sprites) {
    this.sprites = sprites;
    for (Sprite sprite : sprites.all()) {
      if (sheets.isEmpty() || !sheets.get(sheets.size() - 1).tryToAdd(sprite)) {
        sheets.add(new Sheet(sprite));
      }
    }
  }

  /** Where each sprite is, as JSON. */
  byte[] index() {
    return Json.object(
        json -> {
          json.writeNumberField("sheets", sheets.size());
          json.writeArrayFieldStart("sprites");
          for (int number = 0; number < sheets.size(); number++) {
            for (Place place : sheets.get(number).places()) {
              write(json, number, place);
            }
          }
          json.writeEndArray();
        });
  }

  Sheet.Picture sheet(int number, int palette) {
    if (number >= sheets.size()) {
      throw new Refusal(404, "this fighter has " + sheets.size() + " sheets, counted from 0");
    }
    return sheets.get(number).paint(sprites.withPalette(palette));
  }

  private static void write(JsonGenerator json, int sheet, Place place) throws IOException {
    json.writeStartObject();
    json.writeNumberField("group", place.sprite().group());
    json.writeNumberField("image", place.sprite().image());
    json.writeNumberField("sheet", sheet);
    json.writeNumberField("left", place.left());
    json.writeNumberField("top", place.top());
    json.writeNumberField("width", place.width());
    json.writeNumberField("height", place.height());
    json.writeNumberField("axis_x", place.sprite().axisX());
    json.writeNumberField("axis_y", place.sprite().axisY());
    json.writeEndObject();
  }
}
