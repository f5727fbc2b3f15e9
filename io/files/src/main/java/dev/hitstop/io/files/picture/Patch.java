package dev.hitstop.io.files.picture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A frame of a GIF: the least rectangle that holds what has changed, in a palette of its own. */
final class Patch {
  private static final int UNCHANGED = -1;

  final int left;
  final int top;
  final int width;
  final int height;
  final Palette palette;
  final byte[] indexes;

  private Patch(int left, int top, int width, int[] pixels) {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = pixels.length / width;
    this.palette = new Palette(pixels);
    this.indexes = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      indexes[i] = palette.indexOf(pixels[i]);
    }
  }

  /**
   * @param before must differ from {@code after}; null for a whole picture
   */
  static Patch between(Format format, byte @Nullable [] before, byte[] after) {
    int stride = format.width() * format.channels();
    int left = format.width();
    int right = 0;
    int top = format.height();
    int bottom = 0;
    var changes = new int[format.height()][];
    for (int y = 0, at = 0; y < format.height(); y++, at += stride) {
      if (before != null && Arrays.equals(before, at, at + stride, after, at, at + stride)) {
        continue;
      }
      top = Math.min(top, y);
      bottom = y + 1;
      changes[y] = new int[format.width()];
      for (int x = 0; x < format.width(); x++) {
        int colour = colour(format, after, at + x * format.channels());
        if (before != null && colour == colour(format, before, at + x * format.channels())) {
          changes[y][x] = UNCHANGED;
        } else {
          changes[y][x] = colour;
          left = Math.min(left, x);
          right = Math.max(right, x + 1);
        }
      }
    }
    int width = right - left;
    var pixels = new int[width * (bottom - top)];
    Arrays.fill(pixels, UNCHANGED);
    for (int y = top; y < bottom; y++) {
      if (changes[y] != null) {
        System.arraycopy(changes[y], left, pixels, (y - top) * width, width);
      }
    }
    return new Patch(left, top, width, pixels);
  }

  private static int colour(Format format, byte[] picture, int at) {
    return format.isGray()
        ? (picture[at] & 0xFF) * 0x010101
        : (picture[at] & 0xFF) << 16 | (picture[at + 1] & 0xFF) << 8 | (picture[at + 2] & 0xFF);
  }
}
