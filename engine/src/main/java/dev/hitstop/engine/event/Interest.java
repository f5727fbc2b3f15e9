package dev.hitstop.engine.event;

import dev.hitstop.engine.fight.Match;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the subscribers of a match want of it, beyond its plain events. */
public final class Interest {
  private final Channel[] channels;
  private final boolean needsEveryFrame;
  private final boolean needsValues;

  Interest(List<Channel> channels, boolean needsEveryFrame) {
    this.channels = channels.toArray(Channel[]::new);
    this.needsEveryFrame = needsEveryFrame;
    this.needsValues = channels.stream().anyMatch(channel -> channel.topic.values());
  }

  public boolean needsValues() {
    return needsValues;
  }

  /**
   * The frame of the tick just played. It is null if nobody wants that tick, and a gap if none of
   * those who do has room for it.
   */
  public @Nullable Event frameOf(long matchId, Match match) {
    int tick = match.ticks();
    boolean wanted = false;
    boolean fits = needsEveryFrame;
    for (int i = 0; i < channels.length && !fits; i++) {
      if (channels[i].wantsFrame(tick)) {
        wanted = true;
        fits = channels[i].claimRoom();
      }
    }
    return fits ? Frames.of(matchId, match) : wanted ? new Event.Gap(matchId, tick, 1) : null;
  }
}
