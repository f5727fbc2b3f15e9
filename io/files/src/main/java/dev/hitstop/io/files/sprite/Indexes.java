package dev.hitstop.io.files.sprite;

import java.util.Arrays;

/** Palette indexes as a decoder puts them out. What goes past the last pixel is dropped. */
final class Indexes {
  private final byte[] bytes;
  private int size;

  Indexes(int area) {
    bytes = new byte[area];
  }

  int size() {
    return size;
  }

  boolean isFull() {
    return size == bytes.length;
  }

  void run(int colour, int count) {
    int end = Math.min(bytes.length, size + count);
    Arrays.fill(bytes, size, end, (byte) colour);
    size = end;
  }

  /** Repeats earlier pixels one by one, so that a short distance gives a pattern. */
  void repeat(int distance, int count) {
    for (int end = Math.min(bytes.length, size + count); size < end; size++) {
      bytes[size] = bytes[size - distance];
    }
  }

  byte[] bytes() {
    return bytes;
  }
}
