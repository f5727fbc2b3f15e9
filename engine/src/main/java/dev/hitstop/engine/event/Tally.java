package dev.hitstop.engine.event;

import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.MatchObserver;
import dev.hitstop.engine.fight.Projectile;
import dev.hitstop.engine.fight.RoundResult;
import dev.hitstop.engine.fight.Warning;
import java.util.Arrays;
import java.util.Map;

/**
 * Counts the events of many matches without making them, which is all that a watcher without room
 * needs. Combos are not counted, since they have to be followed.
 */
public final class Tally implements MatchObserver {
  private int roundsStarted;
  private int roundsEnded;
  private int stateChanges;
  private int hits;
  private int guards;
  private int spawns;
  private int knockOuts;
  private int warnings;

  private long firstMatchId;
  private int[] ticks = new int[0];
  private int played;

  /** What happened in some ticks, of which the first was one of that match. */
  public static final class Missed {
    final Event.Gap first;

    private final Map<Class<? extends Event>, Integer> counts;
    private final int[] ticks;

    private Missed(long matchId, Map<Class<? extends Event>, Integer> counts, int[] ticks) {
      this.first = new Event.Gap(matchId, ticks[0], 1);
      this.counts = counts;
      this.ticks = ticks;
    }

    int countFor(Channel channel) {
      int count = 0;
      for (int tick : ticks) {
        count += channel.wantsFrame(tick) ? 1 : 0;
      }
      for (Class<? extends Event> type : channel.topic.types()) {
        count += counts.getOrDefault(type, 0);
      }
      return count;
    }
  }

  public int warnings() {
    return warnings;
  }

  public boolean hasTicks() {
    return played > 0;
  }

  public void beginWith(long matchId) {
    firstMatchId = matchId;
  }

  /** Counts the frame of that tick. */
  public void played(int tick) {
    if (played == ticks.length) {
      ticks = Arrays.copyOf(ticks, Math.max(8, 2 * played));
    }
    ticks[played++] = tick;
  }

  /** All since it was cleared. It must have ticks. */
  public Missed missed() {
    return new Missed(
        firstMatchId,
        Map.of(
            Event.RoundStarted.class, roundsStarted,
            Event.RoundEnded.class, roundsEnded,
            Event.StateChanged.class, stateChanges,
            Event.Hit.class, hits,
            Event.Guard.class, guards,
            Event.Spawned.class, spawns,
            Event.KnockedOut.class, knockOuts,
            Event.Warned.class, warnings),
        Arrays.copyOf(ticks, played));
  }

  public void clear() {
    roundsStarted = 0;
    roundsEnded = 0;
    stateChanges = 0;
    hits = 0;
    guards = 0;
    spawns = 0;
    knockOuts = 0;
    warnings = 0;
    played = 0;
  }

  @Override
  public void roundStarted(int round) {
    roundsStarted++;
  }

  @Override
  public void roundEnded(RoundResult result) {
    roundsEnded++;
  }

  @Override
  public void stateChanged(Actor actor) {
    stateChanges++;
  }

  @Override
  public void struck(Actor attacker, Actor defender, int damage, boolean blocked) {
    if (blocked) {
      guards++;
    } else {
      hits++;
    }
  }

  @Override
  public void helperMade(Actor helper) {
    spawns++;
  }

  @Override
  public void projectileMade(Actor maker, Projectile projectile) {
    spawns++;
  }

  @Override
  public void knockedOut(Actor player) {
    knockOuts++;
  }

  @Override
  public void warned(Actor actor, Warning warning, int number) {
    warnings++;
  }
}
