package dev.hitstop.io.server.training;

import dev.hitstop.engine.values.MatchValues;
import dev.hitstop.io.files.picture.Format;
import dev.hitstop.io.files.picture.Painter;
import dev.hitstop.io.server.wire.Opened;
import dev.hitstop.io.server.wire.Pixels;
import java.util.List;

/** A small picture, as the side sees the match. */
final class PixelObserver implements Observer {
  private final Pixels asked;
  private final List<Painter> painters;

  PixelObserver(Pixels asked) {
    this.asked = asked;
    Format format = Pictures.format(asked.getWidth(), asked.getHeight(), asked.getGray());
    this.painters = List.of(Painter.forAgent(format, 1), Painter.forAgent(format, 2));
  }

  @Override
  public int bytes() {
    return painters.get(0).format().size();
  }

  @Override
  public void describe(Opened.Builder opened) {
    opened.addShape(asked.getHeight()).addShape(asked.getWidth()).addShape(asked.getGray() ? 1 : 3);
  }

  @Override
  public void write(Episode episode, MatchValues values, byte[] into, int offset) {
    painters.get(values.side() - 1).paint(episode.match, into, offset);
  }
}
