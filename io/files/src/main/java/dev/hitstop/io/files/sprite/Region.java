package dev.hitstop.io.files.sprite;

import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.RawFile;
import java.util.Arrays;

/** A stretch of a file's bytes, with little-endian numbers. Reading outside it is bad content. */
final class Region {
  private final RawFile file;
  private final String name;
  private final int start;
  private final int length;

  private Region(RawFile file, String name, int start, int length) {
    this.file = file;
    this.name = name;
    this.start = start;
    this.length = length;
  }

  static Region of(RawFile file) {
    return new Region(file, "the file", 0, file.bytes().length);
  }

  /**
   * @param name what messages call the part
   */
  Region part(String name, long offset, long size) {
    if (offset < 0 || size < 0 || offset + size > length) {
      throw failure(name + " lies outside " + this.name + ", which is cut short or damaged");
    }
    return new Region(file, name, start + (int) offset, (int) size);
  }

  /** All from an offset on, under the same name. */
  Region from(int offset) {
    require(offset);
    return part(name, offset, length - offset);
  }

  int length() {
    return length;
  }

  int u8(int offset) {
    require(offset + 1L);
    return file.bytes()[start + offset] & 0xFF;
  }

  int u16(int offset) {
    return u8(offset) | u8(offset + 1) << 8;
  }

  int s16(int offset) {
    return (short) u16(offset);
  }

  long u32(int offset) {
    return u16(offset) | (long) u16(offset + 2) << 16;
  }

  byte[] copy(int offset, long size) {
    require(offset + size);
    return Arrays.copyOfRange(file.bytes(), start + offset, start + offset + (int) size);
  }

  Cursor cursor() {
    return new Cursor();
  }

  /** An error about this region; the cause goes on from its name. */
  ContentException damaged(String cause) {
    return failure(name + " " + cause);
  }

  private ContentException failure(String message) {
    return new ContentException(file.displayPath() + ": " + message);
  }

  private void require(long size) {
    if (size > length) {
      throw damaged("ends too early");
    }
  }

  /** Reads the bytes in turn. */
  final class Cursor {
    private int position;

    int next() {
      return u8(position++);
    }
  }
}
