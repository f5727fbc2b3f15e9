package dev.hitstop.io.files.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hitstop.io.files.ContentException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link Encoder} wrote. No count is believed beyond the bytes that are left, and every
 * failure is a {@link ContentException}.
 */
final class Decoder {
  private final ByteBuffer in;
  private final String name;

  Decoder(ByteBuffer in, String name) {
    this.in = in;
    this.name = name;
  }

  int number() {
    int value = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += 7) {
      byte next = next(1).get();
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw damaged("a number is too long");
  }

  int number(String what, int least, int most) {
    int value = number();
    if (value < least || value > most) {
      throw damaged(what + " cannot be " + value);
    }
    return value;
  }

  boolean flag() {
    return number("a flag", 0, 1) == 1;
  }

  long wide() {
    return next(Long.BYTES).getLong();
  }

  double real() {
    return Double.longBitsToDouble(wide());
  }

  int count() {
    return number("a count", 0, in.remaining());
  }

  byte[] bytes() {
    var bytes = new byte[count()];
    next(bytes.length).get(bytes);
    return bytes;
  }

  String text() {
    return new String(bytes(), UTF_8);
  }

  <T extends Enum<T>> T choice(String what, T[] values) {
    return choice(what, values, value -> value.name().toLowerCase(Locale.ROOT));
  }

  <T> T choice(String what, T[] values, Function<T, String> names) {
    String chosen = text();
    return Stream.of(values)
        .filter(value -> names.apply(value).equals(chosen))
        .findFirst()
        .orElseThrow(() -> damaged("an unknown " + what));
  }

  <T> List<T> list(String what, int least, int most, Supplier<T> item) {
    var items = new ArrayList<T>();
    for (int left = number("the number of " + what, least, most); left > 0; left--) {
      items.add(item.get());
    }
    return List.copyOf(items);
  }

  <T> @Nullable T optional(Supplier<T> item) {
    return flag() ? item.get() : null;
  }

  void end() {
    if (in.hasRemaining()) {
      throw damaged("there is more after the end");
    }
  }

  ContentException damaged(String reason) {
    return new ContentException(
        name + ": the replay is damaged at byte " + in.position() + ": " + reason);
  }

  private ByteBuffer next(int bytes) {
    if (in.remaining() < bytes) {
      throw damaged("it ends too soon");
    }
    return in;
  }
}
