package dev.hitstop.io.server.telemetry;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes JSON as one line of UTF-8. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  /** Past this a double has no thousandths worth rounding to. */
  private static final double LARGEST_ROUNDED = 1e12;

  /** A value, or the fields of one. */
  public interface Content {
    void write(JsonGenerator json) throws IOException;
  }

  private Json() {}

  public static byte[] of(Content value) {
    var bytes = new ByteArrayOutputStream(0);
    try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
      value.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static byte[] object(Content fields) {
    return of(
        json -> {
          json.writeStartObject();
          fields.write(json);
          json.writeEndObject();
        });
  }

  /** To a thousandth. JSON has no infinity, so that is null. */
  static void writeLength(JsonGenerator json, double length) throws IOException {
    double rounded = Math.abs(length) < LARGEST_ROUNDED ? Math.rint(length * 1000) / 1000 : length;
    if (rounded == (int) rounded) {
      json.writeNumber((int) rounded);
    } else if (Double.isFinite(rounded)) {
      json.writeNumber(rounded);
    } else {
      json.writeNull();
    }
  }

  static void writeLength(JsonGenerator json, String name, double length) throws IOException {
    json.writeFieldName(name);
    writeLength(json, length);
  }
}
