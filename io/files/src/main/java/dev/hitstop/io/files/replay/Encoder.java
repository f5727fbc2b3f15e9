package dev.hitstop.io.files.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Writes the values that a replay is made of, as {@link Decoder} reads them. */
final class Encoder {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  void raw(byte[] bytes) {
    out.writeBytes(bytes);
  }

  /** Seven bits a byte, the lowest first. */
  void number(int value) {
    int rest = value;
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      out.write(rest | 0x80);
    }
    out.write(rest);
  }

  void flag(boolean value) {
    out.write(value ? 1 : 0);
  }

  void wide(long value) {
    raw(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
  }

  void reals(double... values) {
    for (double value : values) {
      wide(Double.doubleToLongBits(value));
    }
  }

  void bytes(byte[] bytes) {
    number(bytes.length);
    raw(bytes);
  }

  void text(String text) {
    bytes(text.getBytes(UTF_8));
  }

  /** By name, since the order of an enum is not fixed. */
  void choice(Enum<?> value) {
    text(value.name().toLowerCase(Locale.ROOT));
  }

  <T> void list(List<T> items, Consumer<T> item) {
    number(items.size());
    items.forEach(item);
  }

  <T> void optional(@Nullable T value, Consumer<T> item) {
    flag(value != null);
    if (value != null) {
      item.accept(value);
    }
  }

  /** All that was written, and then its CRC-32. */
  byte[] seal() {
    var crc = new CRC32();
    crc.update(out.toByteArray());
    raw(ByteBuffer.allocate(Integer.BYTES).putInt((int) crc.getValue()).array());
    return out.toByteArray();
  }
}
