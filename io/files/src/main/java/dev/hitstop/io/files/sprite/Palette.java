package dev.hitstop.io.files.sprite;

/** Up to 256 colours, as a file has them. */
record Palette(Region bytes, Layout layout) {
  static final int COLOURS = 256;
  static final int RGB_BYTES = 3 * COLOURS;

  private static final int OPAQUE = 0xFF000000;

  enum Layout {
    RGB(3),
    /** An .act file, which M.U.G.E.N reads from the last colour to the first. */
    RGB_REVERSED(3),
    /** SFF 2.0, where the fourth byte means nothing. */
    RGB_PADDED(4),
    RGBA(4);

    private final int stride;

    Layout(int stride) {
      this.stride = stride;
    }
  }

  /** All 256 colours as ARGB. The first is always transparent, as are those that are missing. */
  int[] colours() {
    var colours = new int[COLOURS];
    int count = Math.min(COLOURS, bytes.length() / layout.stride);
    for (int i = 1; i < count; i++) {
      int at = (layout == Layout.RGB_REVERSED ? count - 1 - i : i) * layout.stride;
      int alpha = layout == Layout.RGBA ? bytes.u8(at + 3) << 24 : OPAQUE;
      colours[i] = alpha | bytes.u8(at) << 16 | bytes.u8(at + 1) << 8 | bytes.u8(at + 2);
    }
    return colours;
  }
}
