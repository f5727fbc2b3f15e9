package dev.hitstop.io.files.picture;

import dev.hitstop.engine.content.Box;
import dev.hitstop.engine.content.Element;
import dev.hitstop.io.files.sprite.Sprite;
import java.util.ArrayList;
import java.util.List;

/**
 * A thing on the stage: its sprite, or else a body guessed from its boxes. Where they are many and
 * the first is small, that is taken for the head, the second for the trunk, and each other for a
 * limb, which runs across its box from the corner nearest to a joint. Other boxes are drawn as they
 * are, with round corners.
 */
final class Figure {
  private record Point(double x, double y) {
    double distanceTo(Point other) {
      return Math.abs(x - other.x) + Math.abs(y - other.y);
    }
  }

  private record Limb(Point from, Point to, double radius) {}

  private static final int FEWEST_PARTS = 6;
  private static final double OUTLINE = 1.2;

  private final Canvas canvas;
  private final double x;
  private final double y;
  private final int facing;

  /** A figure about that point of the screen. */
  Figure(Canvas canvas, double x, double y, int facing) {
    this.canvas = canvas;
    this.x = x;
    this.y = y;
    this.facing = facing;
  }

  void body(Box[] boxes, int colour) {
    if (boxes.length < FEWEST_PARTS || area(boxes[0]) >= area(boxes[1])) {
      blobs(boxes, OUTLINE, Colours.INK);
      blobs(boxes, 0, colour);
      return;
    }
    List<Limb> limbs = limbs(boxes);
    limbs.forEach(limb -> draw(limb, OUTLINE, Colours.INK));
    int shaded = Canvas.mix(colour, Colours.INK, 0.25);
    for (int i = limbs.size() - 1; i > 1; i--) {
      draw(limbs.get(i), 0, shaded);
    }
    draw(limbs.get(1), 0, colour);
    // The limbs that start at the shoulders pass in front of the trunk.
    Limb trunk = limbs.get(1);
    for (int i = limbs.size() - 1; i > 1; i--) {
      Limb limb = limbs.get(i);
      if (limb.from.distanceTo(trunk.from) < limb.from.distanceTo(trunk.to)) {
        draw(limb, 0, Canvas.mix(colour, Colours.WHITE, 0.3));
      }
    }
    head(limbs.get(0), colour);
  }

  /** The scales are the world units in a pixel of the sprite. */
  void sprite(Sprite sprite, Element.Sprite shown, double scaleX, double scaleY) {
    if (sprite.width() == 0 || sprite.height() == 0) {
      return;
    }
    int across = shown.flipX() ? -1 : 1;
    int down = shown.flipY() ? -1 : 1;
    double left = x + facing * scaleX * (shown.x() - (double) across * sprite.axisX());
    double top = y + scaleY * (shown.y() - (double) down * sprite.axisY());
    double right = left + facing * scaleX * across * sprite.width();
    canvas.image(
        sprite.pixels(), sprite.width(), left, top, right, top + scaleY * down * sprite.height());
  }

  /** What attacks, as a glow. */
  void glow(Box[] boxes, int colour) {
    blobs(boxes, 2, Canvas.withAlpha(colour, 0.35));
    blobs(boxes, -1, Canvas.withAlpha(Canvas.mix(colour, Colours.WHITE, 0.6), 0.75));
  }

  private void head(Limb head, int colour) {
    draw(head, 0, Canvas.mix(colour, Colours.WHITE, 0.45));
    double eye = head.from.y - head.radius * 0.15;
    var visor =
        new Limb(
            new Point(head.from.x + head.radius * 0.15, eye),
            new Point(head.from.x + head.radius * 0.8, eye),
            head.radius * 0.18);
    draw(visor, 0, Colours.INK);
  }

  private void blobs(Box[] boxes, double margin, int colour) {
    for (Box box : boxes) {
      canvas.rounded(
          x + facing * (box.left() - margin),
          y + box.top() - margin,
          x + facing * (box.right() + margin),
          y + box.bottom() + margin,
          8 + margin,
          colour);
    }
  }

  private void draw(Limb limb, double margin, int colour) {
    canvas.line(
        x + facing * limb.from.x,
        y + limb.from.y,
        x + facing * limb.to.x,
        y + limb.to.y,
        limb.radius + margin,
        colour);
  }

  private static List<Limb> limbs(Box[] boxes) {
    Box skull = boxes[0];
    var centre = new Point((skull.left() + skull.right()) / 2, (skull.top() + skull.bottom()) / 2);
    double radius = thickness(skull) / 2;
    var limbs = new ArrayList<>(List.of(new Limb(centre, centre, radius * 1.1)));
    var joints = new ArrayList<>(List.of(centre));
    for (int i = 1; i < boxes.length; i++) {
      Limb limb = limb(boxes[i], radius * (i == 1 ? 1.35 : 0.68), joints);
      limbs.add(limb);
      if (i == 1) {
        joints.set(0, limb.from);
      }
      joints.add(limb.to);
    }
    return limbs;
  }

  private static Limb limb(Box box, double widest, List<Point> joints) {
    double radius = Math.min(widest, thickness(box) / 2);
    double[] xs = {box.left() + radius, box.right() - radius};
    double[] ys = {box.top() + radius, box.bottom() - radius};
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 4; corner++) {
      for (Point joint : joints) {
        double distance = joint.distanceTo(new Point(xs[corner % 2], ys[corner / 2]));
        if (distance < least) {
          least = distance;
          best = corner;
        }
      }
    }
    return new Limb(
        new Point(xs[best % 2], ys[best / 2]),
        new Point(xs[1 - best % 2], ys[1 - best / 2]),
        radius);
  }

  private static double thickness(Box box) {
    return Math.min(box.right() - box.left(), box.bottom() - box.top());
  }

  private static double area(Box box) {
    return (box.right() - box.left()) * (box.bottom() - box.top());
  }
}
