package dev.hitstop.io.files.replay;

import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Snapshot;
import dev.hitstop.engine.replay.KeyLog;
import java.util.ArrayList;
import java.util.List;

/** A replay being played: tick by tick, or by jumps either way. It belongs to one thread. */
public final class Playback {
  // A jump plays on from the last landmark before its goal.
  private static final int LEAST_TICKS_APART = 300;
  private static final int MOST_LANDMARKS = 64;

  private final Replay replay;
  private final Match match;
  private final KeyLog played = new KeyLog();
  private final List<Snapshot> landmarks = new ArrayList<>();
  private final int ticksApart;

  Playback(Replay replay, MatchSettings settings) {
    this.replay = replay;
    this.match = new Match(settings, replay.seed());
    this.ticksApart = Math.max(LEAST_TICKS_APART, replay.ticks() / MOST_LANDMARKS + 1);
    match.record(played);
    landmarks.add(match.snapshot());
  }

  /** The match as it stands, to be read or observed. It is the same object throughout. */
  public Match match() {
    return match;
  }

  /** Whether the recording, or the match, has ended. */
  public boolean isDone() {
    return played.ticks() >= replay.ticks() || match.isOver();
  }

  /** Plays one tick, unless it is done. */
  public void tick() {
    if (isDone()) {
      return;
    }
    replay.press(match);
    match.tick();
    if (played.ticks() == (long) landmarks.size() * ticksApart) {
      landmarks.add(match.snapshot());
    }
  }

  /** Goes to where so many ticks have been played, or as near as the recording allows. */
  public void seek(int ticks) {
    int landmark = Math.min(Math.max(0, ticks) / ticksApart, landmarks.size() - 1);
    if (ticks < played.ticks() || landmark * ticksApart > played.ticks()) {
      match.restore(landmarks.get(landmark));
    }
    while (played.ticks() < ticks && !isDone()) {
      tick();
    }
  }

  /** The first of the ticks so far that differs from the recording, or 0. */
  public int firstBadTick() {
    return replay.log.firstDifference(played);
  }
}
