package dev.hitstop.io.files.sprite;

import java.util.function.Supplier;

/** Pixels as a file has them. Linked sprites share one. */
record Bitmap(int width, int height, Encoding encoding, Region data) {
  static final int MAX_SIDE = 4096;
  static final int MAX_PIXELS = 2048 * 2048;

  // No encoding needs more. Without this, a tiny sprite could take as long as a whole file.
  private static final int MAX_BYTES_A_PIXEL = 9;
  private static final int MAX_OVERHEAD = 256 << 10;

  enum Encoding {
    RAW_8,
    RAW_24,
    RAW_32,
    PCX,
    RLE8,
    RLE5,
    LZ5,
    PNG_INDEXED,
    PNG_COLOUR;

    boolean isIndexed() {
      return this != RAW_24 && this != RAW_32 && this != PNG_COLOUR;
    }
  }

  boolean isTooLarge() {
    return width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS;
  }

  /** ARGB, row by row. The palette is asked for only if the pixels are indexes into one. */
  int[] decode(Supplier<int[]> palette) {
    if (isTooLarge()) {
      throw data.damaged(
          "is %d by %d pixels, over the limit of %d a side and %d in all for a sprite"
              .formatted(width, height, MAX_SIDE, MAX_PIXELS));
    }
    int area = width * height;
    if (area == 0) {
      return new int[0];
    }
    if (data.length() > MAX_BYTES_A_PIXEL * area + MAX_OVERHEAD) {
      throw data.damaged("is damaged: it has " + data.length() + " bytes for " + area + " pixels");
    }
    return switch (encoding) {
      case RAW_8 -> lookUp(data.copy(0, area), palette);
      case RAW_24 -> unpack(data.copy(0, 3L * area), 3);
      case RAW_32 -> unpack(data.copy(0, 4L * area), 4);
      case PCX -> lookUp(Pcx.decode(data, width, height), palette);
      case RLE8 -> lookUp(RunLengths.rle8(packed(), area), palette);
      case RLE5 -> lookUp(RunLengths.rle5(packed(), area), palette);
      case LZ5 -> lookUp(Lz5.decode(packed(), area), palette);
      case PNG_INDEXED -> lookUp(Png.indexes(packed(), width, height), palette);
      case PNG_COLOUR -> Png.colours(packed(), width, height);
    };
  }

  /** Packed data starts with its unpacked size, which the width and height already tell. */
  private Region packed() {
    return data.from(Integer.BYTES);
  }

  private static int[] lookUp(byte[] indexes, Supplier<int[]> palette) {
    int[] colours = palette.get();
    var pixels = new int[indexes.length];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = colours[indexes[i] & 0xFF];
    }
    return pixels;
  }

  private static int[] unpack(byte[] channels, int stride) {
    var pixels = new int[channels.length / stride];
    for (int i = 0, at = 0; i < pixels.length; i++, at += stride) {
      int alpha = stride == 4 ? channels[at + 3] : 0xFF;
      pixels[i] =
          alpha << 24
              | (channels[at] & 0xFF) << 16
              | (channels[at + 1] & 0xFF) << 8
              | (channels[at + 2] & 0xFF);
    }
    return pixels;
  }
}
