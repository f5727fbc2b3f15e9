package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.program.StepProbe;
import dev.hitstop.engine.replay.KeyLog;
import dev.hitstop.engine.snapshot.Layout;
import org.jspecify.annotations.Nullable;

/**
 * One match, from the first tick of its first round to the last of its last. It is a pure function
 * of its settings, its seed and the keys that it is given. It belongs to one thread at a time.
 *
 * <p>Players are numbered from 1. Players 1 and 3 are the first side, 2 and 4 the second.
 */
public final class Match {
  private final World world;
  private @Nullable String failure;
  private @Nullable KeyLog log;

  public Match(MatchSettings settings, long seed) {
    world = new World(settings);
    world.chance.seed = seed;
    Lineup.assemble(world);
    world.round.open(world);
  }

  public MatchSettings settings() {
    return world.settings;
  }

  public long seed() {
    return world.chance.seed;
  }

  /** Sets the {@link Keys} that a player holds, until they are set again. */
  public void setKeys(int player, int keys) {
    player(player).family.keys = keys;
  }

  /** Plays one tick. A match that is over stays as it is. */
  public void tick() {
    if (isOver()) {
      return;
    }
    boolean whole = false;
    int tick = world.tick + 1;
    try {
      Tick.run(world);
      whole = true;
    } catch (Runaway runaway) {
      failure = runaway.getMessage();
    } finally {
      if (log != null) {
        note(log, tick, whole);
      }
    }
    if (world.tick >= world.settings.maxTicks() && !isOver()) {
      failure =
          "the match reached its limit of "
              + world.tick
              + " ticks, in round "
              + world.round.number()
              + " with RoundState "
              + world.round.state();
    }
  }

  private void note(KeyLog to, int tick, boolean whole) {
    for (int i = 0; i < world.playerCount(); i++) {
      Actor player = world.characters.get(i);
      to.hold(player.playerNo, tick, player.family.keys);
    }
    to.endTick(
        whole ? Outline.extend(to.checksum(), world) : Outline.extendByFailure(to.checksum()));
  }

  /**
   * Notes every tick from now on, for a replay; null stops that. The log follows the match through
   * {@link #restore} and {@link #copyFrom}, so it always tells how the match came to be as it is.
   *
   * @param keys empty for a new match, and otherwise the log of the ticks that it has played
   */
  public void record(@Nullable KeyLog keys) {
    if (keys != null && keys.ticks() != world.tick && !isOver()) {
      throw new IllegalArgumentException(
          "the match has played " + world.tick + " ticks, and the log holds " + keys.ticks());
    }
    log = keys;
  }

  /** The log that it is recording in, or null. */
  public @Nullable KeyLog log() {
    return log;
  }

  /** The ticks played so far. */
  public int ticks() {
    return world.tick;
  }

  public boolean isOver() {
    return failure != null || world.round.isMatchOver();
  }

  /** How the match ended or, before that, how it stands. */
  public MatchResult result() {
    boolean first = failure == null && world.first.hasWonMatch();
    boolean second = failure == null && world.second.hasWonMatch();
    int winner = first == second ? 0 : first ? 1 : 2;
    return new MatchResult(
        winner,
        world.tick,
        world.round.results(),
        world.first.hits,
        world.second.hits,
        world.warnings,
        checksum(),
        failure);
  }

  /** A hash of all the state of the match. It is the same on every machine, in one release. */
  public long checksum() {
    return Chance.mix(Layout.of(World.class).hash(world, 0));
  }

  public Snapshot snapshot() {
    var snapshot = new Snapshot(world.settings);
    saveTo(snapshot);
    return snapshot;
  }

  /** Overwrites a snapshot, which allocates nothing once the snapshot has held as much. */
  public void saveTo(Snapshot snapshot) {
    copy(world, snapshot.world);
    snapshot.failure = failure;
    if (log == null) {
      snapshot.log = null;
    } else if (snapshot.log == null) {
      snapshot.log = log.copy();
    } else {
      snapshot.log.copyFrom(log);
    }
  }

  /** A match that is being recorded can only go back to a snapshot of one that was. */
  public void restore(Snapshot snapshot) {
    become(snapshot.world, snapshot.failure, snapshot.log);
  }

  /** Makes this match the same as another of the same settings. */
  public void copyFrom(Match other) {
    become(other.world, other.failure, other.log);
  }

  private void become(World other, @Nullable String itsFailure, @Nullable KeyLog itsLog) {
    if (log != null && itsLog == null && (other.tick > 0 || itsFailure != null)) {
      throw new IllegalArgumentException("this match is being recorded, and the other was not");
    }
    copy(other, world);
    failure = itsFailure;
    if (log != null && itsLog != null) {
      log.copyFrom(itsLog);
    } else if (log != null) {
      log.clear();
    }
  }

  /** An independent match in the same state, without an observer, a probe or a log. */
  public Match copy() {
    var copy = new Match(world.settings, 0);
    copy.copyFrom(this);
    return copy;
  }

  private static void copy(World from, World to) {
    if (from.settings != to.settings) {
      throw new IllegalArgumentException(
          "the two matches were not made from the same MatchSettings");
    }
    Layout.of(World.class).copy(from, to, to);
  }

  /** Sets who is told of events; null for nobody. */
  public void observe(@Nullable MatchObserver observer) {
    world.observer = observer;
  }

  /** Sets who measures each controller; null for nobody. States run unlinked under a probe. */
  public void probe(@Nullable StepProbe probe) {
    world.probe = probe;
  }

  /** Makes every use of Random give this value, as in a recorded trace; negative for real luck. */
  public void scriptRandom(int value) {
    world.chance.scripted = value;
  }

  /** The live state of a player, to be read only. */
  public Actor player(int number) {
    for (int i = 0; i < world.playerCount(); i++) {
      if (world.characters.get(i).playerNo == number) {
        return world.characters.get(i);
      }
    }
    throw new IllegalArgumentException("this match has no player " + number);
  }

  /** The live state of the match, to be read only. */
  public World world() {
    return world;
  }
}
