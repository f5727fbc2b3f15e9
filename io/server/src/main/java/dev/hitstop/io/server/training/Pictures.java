package dev.hitstop.io.server.training;

import com.google.protobuf.ByteString;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.io.files.picture.Format;
import dev.hitstop.io.files.picture.Painter;
import dev.hitstop.io.server.wire.Render;

/** Pictures in the sizes that clients ask for. */
final class Pictures {
  private Pictures() {}

  static Format format(int width, int height, boolean gray) {
    try {
      return gray ? Format.gray(width, height) : Format.rgb(width, height);
    } catch (IllegalArgumentException e) {
      throw Refused.invalid(String.valueOf(e.getMessage()));
    }
  }

  static ByteString render(Match match, Render asked) {
    Format format = format(asked.getWidth(), asked.getHeight(), false);
    return ByteString.copyFrom(Painter.forPeople(format).paint(match));
  }
}
