package dev.hitstop.io.server.viewer;

import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.sprite.Sprite;
import dev.hitstop.io.files.sprite.Sprites;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Sprites in rows on one picture. One that is larger than the usual sheet has a sheet to itself.
 */
final class Sheet {
  private static final int SIDE = 1024;
  private static final int MOST_SPRITES = 512;

  /** Keeps a sprite's neighbours out of it when the browser scales it. */
  private static final int GUTTER = 2;

  private final List<Place> places = new ArrayList<>();
  private int width = 1;
  private int height = 1;
  private int rowTop;
  private int nextLeft;

  /** A sprite that is too large to decode takes no room. */
  record Place(Sprite sprite, int left, int top) {
    int width() {
      return sprite.isTooLarge() ? 0 : sprite.width();
    }

    int height() {
      return sprite.isTooLarge() ? 0 : sprite.height();
    }
  }

  /**
   * @param damage why the first sprite that is left blank is so; empty if none is
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only carried, and never compared.
  record Picture(byte[] png, String damage) {}

  Sheet(Sprite first) {
    add(new Place(first, 0, 0));
  }

  List<Place> places() {
    return places;
  }

  boolean tryToAdd(Sprite sprite) {
    var beside = new Place(sprite, nextLeft, rowTop);
    Place place =
        nextLeft + beside.width() <= SIDE ? beside : new Place(sprite, 0, height + GUTTER);
    boolean fits =
        places.size() < MOST_SPRITES
            && Math.max(width, place.width()) <= SIDE
            && Math.max(height, place.top() + place.height()) <= SIDE;
    if (fits) {
      add(place);
    }
    return fits;
  }

  private void add(Place place) {
    places.add(place);
    rowTop = place.top();
    nextLeft = place.left() + place.width() + GUTTER;
    width = Math.max(width, place.left() + place.width());
    height = Math.max(height, place.top() + place.height());
  }

  /**
   * @param sprites the same sprites, in the palette that is wanted
   */
  Picture paint(Sprites sprites) {
    var deadline = new Deadline("decoding a sheet of sprites");
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    String damage = "";
    for (Place place : places) {
      deadline.check();
      try {
        int[] pixels =
            sprites.find(place.sprite().group(), place.sprite().image()).orElseThrow().pixels();
        image
            .getRaster()
            .setDataElements(place.left(), place.top(), place.width(), place.height(), pixels);
      } catch (ContentException e) {
        damage = damage.isEmpty() ? String.valueOf(e.getMessage()) : damage;
      }
    }
    var png = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Picture(png.toByteArray(), damage);
  }
}
