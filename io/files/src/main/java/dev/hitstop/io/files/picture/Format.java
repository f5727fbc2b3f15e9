package dev.hitstop.io.files.picture;

/**
 * The shape of a picture in bytes: rows from the top, pixels from the left, with no padding.
 *
 * @param channels 1 for gray; 3 for red, green and blue
 */
public record Format(int width, int height, int channels) {
  public static final int MIN_WIDTH = 32;
  public static final int MIN_HEIGHT = 24;
  public static final int MAX_WIDTH = 1280;
  public static final int MAX_HEIGHT = 960;

  public Format {
    if (width < MIN_WIDTH || height < MIN_HEIGHT || width > MAX_WIDTH || height > MAX_HEIGHT) {
      throw new IllegalArgumentException(
          "a picture must be from %sx%s to %sx%s pixels, not %sx%s"
              .formatted(MIN_WIDTH, MIN_HEIGHT, MAX_WIDTH, MAX_HEIGHT, width, height));
    }
    if (channels != 1 && channels != 3) {
      throw new IllegalArgumentException("a picture has 1 channel or 3, not " + channels);
    }
  }

  public static Format gray(int width, int height) {
    return new Format(width, height, 1);
  }

  public static Format rgb(int width, int height) {
    return new Format(width, height, 3);
  }

  public boolean isGray() {
    return channels == 1;
  }

  /** The bytes of one picture. */
  public int size() {
    return width * height * channels;
  }
}
