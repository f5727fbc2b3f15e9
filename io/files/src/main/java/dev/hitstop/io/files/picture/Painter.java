package dev.hitstop.io.files.picture;

import dev.hitstop.engine.fight.Match;
import java.util.function.Consumer;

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

  /**
   * A stage with the fighters' sprites, and the bars and timer above it. A fighter without sprites
   * that can be read is a figure drawn from its boxes.
   */
  static Painter forPeople(Format format) {
    return forPeople(format, fault -> {});
  }

  /**
   * @param faults told of the first fault in each fighter's sprite file
   */
  static Painter forPeople(Format format, Consumer<String> faults) {
    return new Scene(format, new Wardrobe(faults));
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
