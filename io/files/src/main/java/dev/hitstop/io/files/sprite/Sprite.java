package dev.hitstop.io.files.sprite;

import dev.hitstop.io.files.ContentException;
import java.util.function.Supplier;

/** One picture of a character, facing right. Immutable. */
public final class Sprite {
  private final Label label;
  private final Bitmap bitmap;
  private final Supplier<int[]> palette;

  Sprite(Label label, Bitmap bitmap, Supplier<int[]> palette) {
    this.label = label;
    this.bitmap = bitmap;
    this.palette = palette;
  }

  public int group() {
    return label.group();
  }

  public int image() {
    return label.image();
  }

  public int width() {
    return bitmap.width();
  }

  public int height() {
    return bitmap.height();
  }

  /** How far right of the picture's left edge the character's axis is. */
  public int axisX() {
    return label.axisX();
  }

  /** How far below the picture's top edge the character's axis is. */
  public int axisY() {
    return label.axisY();
  }

  /** Whether {@link #pixels} will refuse it for its size. */
  public boolean isTooLarge() {
    return bitmap.isTooLarge();
  }

  /**
   * Decodes it to ARGB, not premultiplied, row by row from the top. Nothing is cached.
   *
   * @throws ContentException if it is damaged or too large; the file's other sprites may be whole
   */
  public int[] pixels() {
    return bitmap.decode(palette);
  }
}
