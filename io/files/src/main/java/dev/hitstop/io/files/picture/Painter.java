package dev.hitstop.io.files.picture;

import dev.hitstop.engine.fight.Match;

/** Draws a match as it stands. Any number of threads may share a painter. */
public interface Painter {
  /**
   * Flat shapes in fixed shades, as one side sees the match. Painting allocates nothing.
   *
   * @param side 1 or 2
   */
  static Painter forAgent(Format format, int side) {
    return new Schematic(format, side);
  }

  /** A stage with figures drawn from the fighters' boxes, and the bars and timer above it. */
  static Painter forPeople(Format format) {
    return new Scene(format);
  }

  Format format();

  /** Overwrites {@link Format#size} bytes from the offset on. */
  void paint(Match match, byte[] into, int offset);

  default byte[] paint(Match match) {
    var picture = new byte[format().size()];
    paint(match, picture, 0);
    return picture;
  }
}
