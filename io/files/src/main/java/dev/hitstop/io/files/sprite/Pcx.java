package dev.hitstop.io.files.sprite;

/** The 256-colour PCX pictures inside SFF 1. */
final class Pcx {
  private static final int HEADER_BYTES = 128;
  private static final int IS_PACKED = 2;
  private static final int DEPTH = 3;
  private static final int LEFT = 4;
  private static final int TOP = 6;
  private static final int RIGHT = 8;
  private static final int BOTTOM = 10;
  private static final int PLANES = 65;
  private static final int ROW_BYTES = 66;

  /** Writers pad a row to a whole number of words, and no further. */
  private static final int MAX_PADDING = 16;

  private Pcx() {}

  static Bitmap bitmap(Region data) {
    int width = Math.max(0, data.u16(RIGHT) - data.u16(LEFT) + 1);
    int height = Math.max(0, data.u16(BOTTOM) - data.u16(TOP) + 1);
    return new Bitmap(width, height, Bitmap.Encoding.PCX, data);
  }

  /** It comes last. */
  static Palette palette(Region data) {
    if (data.length() < HEADER_BYTES + Palette.RGB_BYTES) {
      throw data.damaged("has no palette, and shares none");
    }
    return new Palette(data.from(data.length() - Palette.RGB_BYTES), Palette.Layout.RGB);
  }

  static byte[] decode(Region data, int width, int height) {
    if (data.u8(DEPTH) != Byte.SIZE || data.u8(PLANES) > 1) {
      throw data.damaged("is not a PCX picture of 256 colours");
    }
    int stride = data.u16(ROW_BYTES);
    if (stride < width || stride > width + MAX_PADDING) {
      throw data.damaged("is damaged: it is " + width + " wide, but has rows of " + stride);
    }
    Region body = data.from(HEADER_BYTES);
    byte[] padded =
        data.u8(IS_PACKED) == 0
            ? body.copy(0, (long) stride * height)
            : unpack(body, stride * height);
    var indexes = new byte[width * height];
    for (int row = 0; row < height; row++) {
      System.arraycopy(padded, row * stride, indexes, row * width, width);
    }
    return indexes;
  }

  /** A byte {@code 11nnnnnn} repeats the next one n times. Any other is a pixel. */
  private static byte[] unpack(Region body, int size) {
    var out = new Indexes(size);
    Region.Cursor in = body.cursor();
    while (!out.isFull()) {
      int code = in.next();
      if (code >> 6 == 3) {
        out.run(in.next(), code & 0x3F);
      } else {
        out.run(code, 1);
      }
    }
    return out.bytes();
  }
}
