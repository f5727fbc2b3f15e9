package dev.hitstop.io.server.training;

import dev.hitstop.engine.content.Box;

/** Sums up an element's boxes as the one around them all. */
final class Bounds {
  static final Labels HURT = Labels.of("hurt_box");
  static final Labels ATTACK = Labels.of("attack_box");

  private static final Box NOTHING = new Box(0, 0, 0, 0);

  /** The names of the features of one box. */
  record Labels(String present, String left, String right, String bottom, String top) {
    static Labels of(String box) {
      return new Labels(box, box + "_left", box + "_right", box + "_bottom", box + "_top");
    }
  }

  private Bounds() {}

  static Box of(Box[] boxes) {
    if (boxes.length <= 1) {
      return boxes.length == 0 ? NOTHING : boxes[0];
    }
    double left = Double.MAX_VALUE;
    double top = Double.MAX_VALUE;
    double right = -Double.MAX_VALUE;
    double bottom = -Double.MAX_VALUE;
    for (Box box : boxes) {
      left = Math.min(left, box.left());
      top = Math.min(top, box.top());
      right = Math.max(right, box.right());
      bottom = Math.max(bottom, box.bottom());
    }
    return new Box(left, top, right, bottom);
  }
}
