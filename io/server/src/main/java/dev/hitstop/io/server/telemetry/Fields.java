package dev.hitstop.io.server.telemetry;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.hitstop.expr.syntax.Spelling;
import java.io.IOException;
import java.util.List;

/** The JSON object that a client sent. Each fault is refused with 400, and names its field. */
final class Fields {
  private static final ObjectReader READER =
      new ObjectMapper().reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final JsonNode object;

  /** An empty body is an empty object. */
  Fields(byte[] body, String... known) {
    object = parse(body);
    if (!object.isObject() && !object.isMissingNode()) {
      throw new Refusal(400, "expected a JSON object");
    }
    object.fieldNames().forEachRemaining(name -> requireKnown("field", name, List.of(known)));
  }

  static void requireKnown(String what, String name, List<String> known) {
    if (!known.contains(name)) {
      throw new Refusal(
          400,
          "unknown %s %s; choose from %s"
              .formatted(what, Spelling.quoted(name), String.join(", ", known)));
    }
  }

  boolean has(String name) {
    return object.hasNonNull(name);
  }

  String text(String name, String otherwise) {
    if (has(name) && !object.get(name).isTextual()) {
      throw new Refusal(400, name + " must be a string");
    }
    return has(name) ? object.get(name).textValue() : otherwise;
  }

  /** It may be written as a string, since JavaScript's numbers have only 53 bits. */
  long whole(String name, long otherwise) {
    try {
      return has(name) ? Long.parseLong(object.get(name).asText()) : otherwise;
    } catch (NumberFormatException e) {
      throw new Refusal(400, name + " must be a whole number of at most 64 bits");
    }
  }

  private static JsonNode parse(byte[] body) {
    try {
      return READER.readTree(body);
    } catch (IOException e) {
      JsonLocation place = e instanceof JsonProcessingException json ? json.getLocation() : null;
      throw new Refusal(
          400,
          place == null
              ? "this is not JSON"
              : "this is not JSON, at line %s, column %s"
                  .formatted(place.getLineNr(), place.getColumnNr()));
    }
  }
}
