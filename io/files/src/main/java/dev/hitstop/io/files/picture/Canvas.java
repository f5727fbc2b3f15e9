package dev.hitstop.io.files.picture;

import java.util.Objects;

/**
 * Draws smooth shapes into a picture's bytes, in the units of the {@link Screen}. A picture of
 * another shape than the screen's shows more at its sides, or above. Colours are 0xAARRGGBB.
 */
final class Canvas {
  /** How far a point is outside a shape; negative inside. */
  private interface Distance {
    double from(double x, double y);
  }

  /** Edges have only so many steps of opacity, which keeps the colours of a GIF few. */
  private static final int EDGE_STEPS = 4;

  private final Format format;
  private final byte[] bytes;
  private final int offset;
  private final double scale;

  // The picture's top left corner, on the screen.
  private final double left;
  private final double top;

  Canvas(Format format, byte[] bytes, int offset) {
    Objects.checkFromIndexSize(offset, format.size(), bytes.length);
    this.format = format;
    this.bytes = bytes;
    this.offset = offset;
    this.scale = Math.min(format.width() / Screen.WIDTH, format.height() / Screen.HEIGHT);
    this.left = (Screen.WIDTH - format.width() / scale) / 2;
    this.top = Screen.HEIGHT - format.height() / scale;
  }

  static int withAlpha(int colour, double alpha) {
    return (int) Math.round((colour >>> 24) * alpha) << 24 | (colour & 0xFFFFFF);
  }

  /** The colour that lies that share of the way from one to the other. */
  static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int start = from >>> shift & 0xFF;
      mixed |= (int) Math.round(start + ((to >>> shift & 0xFF) - start) * share) << shift;
    }
    return mixed;
  }

  double left() {
    return left;
  }

  double right() {
    return Screen.WIDTH - left;
  }

  double top() {
    return top;
  }

  /** The width of a pixel. */
  double pixel() {
    return 1 / scale;
  }

  /** A stripe across the whole picture. */
  void band(double from, double to, int colour) {
    rectangle(left, from, right(), to, colour);
  }

  /** With hard edges, at the nearest pixels. The sides may come in either order. */
  void rectangle(double x1, double from, double x2, double to, int colour) {
    int first = column(Math.min(x1, x2));
    int end = column(Math.max(x1, x2));
    int firstRow = row(from);
    int channels = format.channels();
    for (int row = firstRow, last = row(to); row < last; row++) {
      if (row > firstRow && colour >>> 24 == 0xFF) {
        System.arraycopy(
            bytes, at(first, firstRow), bytes, at(first, row), (end - first) * channels);
      } else {
        for (int column = first; column < end; column++) {
          blend(column, row, colour, colour >>> 24);
        }
      }
    }
  }

  void disc(double x, double y, double radius, int colour) {
    line(x, y, x, y, radius, colour);
  }

  /** A line with round ends. */
  void line(double x1, double y1, double x2, double y2, double radius, int colour) {
    double dx = x2 - x1;
    double dy = y2 - y1;
    double squared = Math.max(1e-9, dx * dx + dy * dy);
    shape(
        Math.min(x1, x2) - radius,
        Math.min(y1, y2) - radius,
        Math.max(x1, x2) + radius,
        Math.max(y1, y2) + radius,
        colour,
        (x, y) -> {
          double along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / squared));
          return length(x - x1 - along * dx, y - y1 - along * dy) - radius;
        });
  }

  /** A rectangle with round corners. The sides may come in either order. */
  void rounded(double x1, double from, double x2, double to, double radius, int colour) {
    double corner = Math.min(radius, Math.min(Math.abs(x2 - x1), to - from) / 2);
    double halfWidth = Math.abs(x2 - x1) / 2 - corner;
    double halfHeight = (to - from) / 2 - corner;
    shape(
        Math.min(x1, x2),
        from,
        Math.max(x1, x2),
        to,
        colour,
        (x, y) -> {
          double dx = Math.abs(x - (x1 + x2) / 2) - halfWidth;
          double dy = Math.abs(y - (from + to) / 2) - halfHeight;
          return (dx > 0 && dy > 0 ? length(dx, dy) : Math.max(dx, dy)) - corner;
        });
  }

  /**
   * Stretches an image between two corners, without smoothing. It is flipped where they are in
   * reverse order.
   */
  void image(int[] pixels, int width, double x1, double y1, double x2, double y2) {
    int height = pixels.length / width;
    int end = column(Math.max(x1, x2));
    for (int row = row(Math.min(y1, y2)), last = row(Math.max(y1, y2)); row < last; row++) {
      int start = width * nearest((y(row) - y1) / (y2 - y1), height);
      for (int column = column(Math.min(x1, x2)); column < end; column++) {
        int colour = pixels[start + nearest((x(column) - x1) / (x2 - x1), width)];
        if (colour >>> 24 != 0) {
          blend(column, row, colour, colour >>> 24);
        }
      }
    }
  }

  private static int nearest(double share, int count) {
    return Math.max(0, Math.min(count - 1, (int) (share * count)));
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  private void shape(double x1, double y1, double x2, double y2, int colour, Distance distance) {
    int end = column(x2 + pixel());
    for (int row = row(y1 - pixel()), last = row(y2 + pixel()); row < last; row++) {
      for (int column = column(x1 - pixel()); column < end; column++) {
        double cover = 0.5 - scale * distance.from(x(column), y(row));
        int steps = (int) Math.round(Math.max(0, Math.min(1, cover)) * EDGE_STEPS);
        if (steps > 0) {
          blend(column, row, colour, (colour >>> 24) * steps / EDGE_STEPS);
        }
      }
    }
  }

  private double x(int column) {
    return left + (column + 0.5) / scale;
  }

  private double y(int row) {
    return top + (row + 0.5) / scale;
  }

  private int column(double x) {
    return (int) Math.round(Math.max(0, Math.min(format.width(), (x - left) * scale)));
  }

  private int row(double y) {
    return (int) Math.round(Math.max(0, Math.min(format.height(), (y - top) * scale)));
  }

  private int at(int column, int row) {
    return offset + (row * format.width() + column) * format.channels();
  }

  private void blend(int column, int row, int colour, int alpha) {
    int at = at(column, row);
    int red = colour >> 16 & 0xFF;
    int green = colour >> 8 & 0xFF;
    int blue = colour & 0xFF;
    if (format.isGray()) {
      // The luma of BT.601.
      blend(at, (77 * red + 150 * green + 29 * blue) >> 8, alpha);
    } else {
      blend(at, red, alpha);
      blend(at + 1, green, alpha);
      blend(at + 2, blue, alpha);
    }
  }

  private void blend(int at, int value, int alpha) {
    bytes[at] = (byte) ((value * alpha + (bytes[at] & 0xFF) * (0xFF - alpha) + 127) / 0xFF);
  }
}
