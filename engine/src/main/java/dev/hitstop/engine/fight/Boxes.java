package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Box;
import dev.hitstop.engine.content.Stat;

/** Tests collision boxes against each other. Boxes that only touch do overlap. */
final class Boxes {
  private Boxes() {}

  static boolean overlap(Actor a, Box[] ofA, Actor b, Box[] ofB) {
    return ofA.length > 0 && overlap(ofA, originX(a), originY(a), a.facing, b, ofB);
  }

  static boolean overlap(Box[] ofA, double x, double y, int facing, Actor b, Box[] ofB) {
    b.world.workload.add(b, ofA.length * ofB.length);
    return ofB.length > 0 && overlap(ofA, facing, ofB, b.facing, originX(b) - x, originY(b) - y);
  }

  /** The hurt boxes of a character's projectile and of a rival's. */
  static boolean overlap(Actor owner, Projectile a, Projectile b) {
    Box[] ofA = a.animator.element.hurtBoxes();
    Box[] ofB = b.animator.element.hurtBoxes();
    owner.world.workload.add(owner, ofA.length * ofB.length);
    return overlap(ofA, a.facing, ofB, b.facing, b.x - a.x, b.y - a.y);
  }

  /**
   * The second set's origin is at (x, y) from that of the first. Only whole units of that count.
   */
  private static boolean overlap(
      Box[] ofA, int facingA, Box[] ofB, int facingB, double x, double y) {
    int dx = (int) x;
    int dy = (int) y;
    for (Box a : ofA) {
      double left = (facingA > 0 ? a.left() : -a.right()) - dx;
      double right = (facingA > 0 ? a.right() : -a.left()) - dx;
      for (Box b : ofB) {
        if (left <= (facingB > 0 ? b.right() : -b.left())
            && right >= (facingB > 0 ? b.left() : -b.right())
            && a.top() <= b.bottom() + dy
            && a.bottom() >= b.top() + dy) {
          return true;
        }
      }
    }
    return false;
  }

  private static double originX(Actor actor) {
    return actor.x + actor.length(Stat.DRAW_OFFSET_X) * actor.facing + actor.body.offsetX;
  }

  private static double originY(Actor actor) {
    return actor.y + actor.length(Stat.DRAW_OFFSET_Y) + actor.body.offsetY;
  }
}
