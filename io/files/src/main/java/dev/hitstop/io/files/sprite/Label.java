package dev.hitstop.io.files.sprite;

/** A sprite's numbers and axis, which a linked sprite does not share with its original. */
record Label(int group, int image, int axisX, int axisY) {
  boolean is(int otherGroup, int otherImage) {
    return group == otherGroup && image == otherImage;
  }

  /** What messages call the sprite. */
  String name() {
    return "sprite " + group + "," + image;
  }
}
