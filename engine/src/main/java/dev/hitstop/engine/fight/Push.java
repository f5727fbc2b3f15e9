package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.content.StateType;

/** Keeps opposing bodies from overlapping. */
final class Push {
  private static final double SAME_PLACE = 0.0001;

  /** Axes nearer than this are moved apart by what is missing, on top of the overlap. */
  private static final double TOO_CLOSE = 10;

  private Push() {}

  /** Each pair is handled twice, the second time from the new positions. */
  static void separateAll(Roster characters) {

    for (int i = 0; i < characters.size(); i++) {
      Actor first = characters.get(i);
      for (int j = 0; first.body.pushes && j < characters.size(); j++) {
        Actor second = characters.get(j);
        if (second.body.pushes && first.opposes(second)) {
          separate(first, second);
        }
      }
    }
  }

  private static void separate(Actor a, Actor b) {
    if (rightEnd(a) <= leftEnd(b) || rightEnd(b) <= leftEnd(a)) {
      return;
    }
    if (clears(a, b) || clears(b, a)) {
      return;
    }
    if (Boxes.overlap(a, a.body.pose.hurtBoxes(), b, b.body.pose.hurtBoxes())) {
      Actor left = goesLeft(a, b) ? a : b;
      Actor right = left == a ? b : a;
      double half =
          (rightEnd(left) - leftEnd(right) + Math.max(0, TOO_CLOSE - (right.x - left.x))) / 2;
      left.x -= half;
      right.x += half;
      Movement.clamp(left);
      Movement.clamp(right);
    }
  }

  /** Height lets a character pass over one that stands, and over no other. */
  private static boolean clears(Actor above, Actor below) {
    return below.stateType == StateType.STANDING && below.y - above.y > below.length(Stat.HEIGHT);
  }

  private static boolean goesLeft(Actor a, Actor b) {
    if (Math.abs(a.x - b.x) >= SAME_PLACE) {
      return a.x < b.x;
    }
    return yields(a, b) ? a.facing > 0 : b.facing < 0;
  }

  /** Of two in the same place, whether the first is the one that steps back. */
  private static boolean yields(Actor a, Actor b) {
    if ((a.moveType == MoveType.HIT) != (b.moveType == MoveType.HIT)) {
      return a.moveType == MoveType.HIT;
    }
    if ((a.moveType == MoveType.ATTACK) != (b.moveType == MoveType.ATTACK)) {
      return b.moveType == MoveType.ATTACK;
    }
    return b.y < a.y;
  }

  private static double leftEnd(Actor actor) {
    return actor.x - extent(actor, -actor.facing);
  }

  private static double rightEnd(Actor actor) {
    return actor.x + extent(actor, actor.facing);
  }

  /** How far the body reaches forward (1) or backward (-1). Ends that cross are swapped. */
  private static double extent(Actor actor, int direction) {
    double front = actor.body.widenedFront();
    double back = actor.body.widenedBack();
    boolean crossed = front + back < 0;
    return direction > 0 ? (crossed ? -back : front) : (crossed ? -front : back);
  }
}
