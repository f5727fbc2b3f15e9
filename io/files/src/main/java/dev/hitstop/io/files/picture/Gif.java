package dev.hitstop.io.files.picture;

import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes a match as an animated GIF while it is played, at its true speed and in a loop. It holds
 * three pictures in memory, however long the match. It needs the module {@code java.desktop}.
 */
public final class Gif implements Closeable {
  /** Browsers slow down a frame of less than 2/100 s, so not every tick can have one. */
  private static final int TICKS_PER_FRAME = 2;

  private static final int SHORTEST_DELAY = 2;

  /** The format's delays end at 655 seconds. */
  private static final int LONGEST_FRAME = 600 * MatchSettings.TICKS_PER_SECOND;

  private final GifStream stream;
  private final Painter painter;
  private final int firstTick;
  private final int lastTick;

  private byte[] shown;
  private byte[] painted;

  /** The last frame, which is written once its delay is known. */
  private @Nullable Patch waiting;

  private int waitingSince;
  private int ticks;

  /** Of all the ticks that it is given. */
  public Gif(OutputStream out, Painter painter) {
    this(out, painter, 0, Integer.MAX_VALUE);
  }

  /** Of the ticks from one to another, both included and counted from 1. */
  public Gif(OutputStream out, Painter painter, int firstTick, int lastTick) {
    this.stream = new GifStream(out);
    this.painter = painter;
    this.firstTick = firstTick;
    this.lastTick = lastTick;
    this.shown = new byte[painter.format().size()];
    this.painted = new byte[painter.format().size()];
  }

  /** Call it after every tick. One outside the range costs nothing. */
  public void add(Match match) throws IOException {
    if (match.ticks() < firstTick || match.ticks() > lastTick) {
      return;
    }
    if (ticks % TICKS_PER_FRAME == 0) {
      painter.paint(match, painted, 0);
      boolean isWhole = waiting == null || ticks - waitingSince >= LONGEST_FRAME;
      if (isWhole || !Arrays.equals(shown, painted)) {
        writeWaiting();
        waiting = Patch.between(painter.format(), isWhole ? null : shown, painted);
        waitingSince = ticks;
        byte[] free = shown;
        shown = painted;
        painted = free;
      }
    }
    ticks++;
  }

  /** Whether no tick so far was in the range. Closing it then writes nothing. */
  public boolean isEmpty() {
    return ticks == 0;
  }

  /** Ends the GIF, and leaves the stream open. */
  @Override
  public void close() throws IOException {
    try (stream) {
      writeWaiting();
    }
  }

  /** Each frame starts at the hundredth nearest to its tick, so the errors never add up. */
  private void writeWaiting() throws IOException {
    Patch patch = waiting;
    waiting = null;
    if (patch != null) {
      int delay = (int) (hundredths(ticks) - hundredths(waitingSince));
      stream.write(patch, Math.max(SHORTEST_DELAY, delay));
    }
  }

  private static long hundredths(int ticks) {
    return Math.round(ticks * 100.0 / MatchSettings.TICKS_PER_SECOND);
  }
}
