package dev.hitstop.io.files.picture;

import dev.hitstop.engine.fight.Side;

/** The colours that the parts of a {@link Scene} share. */
final class Colours {
  static final int INK = 0xFF100E20;
  static final int WHITE = 0xFFFFFFFF;
  static final int GOLD = 0xFFFFD65C;
  static final int ICE = 0xFFA8E6FF;

  private Colours() {}

  static int of(Side side) {
    return side.number == 1 ? 0xFFFF8A3D : 0xFF45B5FF;
  }
}
