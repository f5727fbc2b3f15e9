package dev.hitstop.io.files.replay;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Origin;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.replay.KeyLog;
import dev.hitstop.io.files.AtomicFile;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.RawFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A recorded match: finished, failed or broken off. Immutable; any thread may use it. */
public final class Replay {
  final Setup setup;
  final KeyLog log;
  private final long seed;
  private final List<String> agents;
  private final MatchResult result;
  private final boolean over;

  Replay(
      Setup setup, long seed, List<String> agents, KeyLog log, MatchResult result, boolean over) {
    this.setup = setup;
    this.seed = seed;
    this.agents = agents;
    this.log = log;
    this.result = result;
    this.over = over;
  }

  /**
   * The match so far, which must be {@linkplain Match#record recording}. The agents' names are only
   * for people to read.
   */
  public static Replay of(Match match, String firstAgent, String secondAgent) {
    return of(match, firstAgent, secondAgent, Fighter::origin);
  }

  /**
   * As {@link #of(Match, String, String)}, with the caller's own word on where the fighters are,
   * such as {@link Origin#knownAs}.
   */
  public static Replay of(
      Match match, String firstAgent, String secondAgent, Function<Fighter, Origin> origins) {
    return new Replay(
        Setup.of(match.settings(), origins),
        match.seed(),
        List.of(firstAgent, secondAgent),
        logOf(match).copy(),
        match.result(),
        match.isOver());
  }

  /**
   * @throws ContentException if the file is missing, damaged, no replay, or of a later format
   */
  public static Replay read(Path path) {
    return fromBytes(RawFile.read(path).bytes(), path.toString());
  }

  /**
   * @param name what a message calls them
   * @throws ContentException if they are damaged, no replay, or of a later format
   */
  public static Replay fromBytes(byte[] bytes, String name) {
    return ReplayReader.read(bytes, name);
  }

  public byte[] toBytes() {
    return ReplayWriter.write(this);
  }

  /**
   * Leaves the file whole, or as it was.
   *
   * @throws ContentException if it cannot be written
   */
  public void write(Path path) {
    AtomicFile.write(path, toBytes());
  }

  public long seed() {
    return seed;
  }

  /** Who played side 1 or 2. */
  public String agent(int side) {
    return agents.get(side - 1);
  }

  /** The names that the fighters of side 1 or 2 had. */
  public List<String> names(int side) {
    return (side == 1 ? setup.first() : setup.second())
        .members().stream().map(Setup.Member::name).toList();
  }

  /** How often to call {@link Match#tick}: once more than the match counts, if that tick failed. */
  public int ticks() {
    return log.ticks();
  }

  /** How the match stood at the end of the recording. */
  public MatchResult result() {
    return result;
  }

  /** False if the recording was broken off. */
  public boolean isOver() {
    return over;
  }

  /**
   * The settings of the match.
   *
   * @param finder loads a fighter in its origin's dialect, as a {@link FighterFinder} does
   * @throws ContentException if a fighter is not found, or the settings are impossible
   */
  public MatchSettings settings(Function<Origin, Fighter> finder) {
    try {
      return setup.settings(finder);
    } catch (IllegalArgumentException e) {
      throw new ContentException("the replay cannot be played: " + e.getMessage(), e);
    }
  }

  /** Whether these are the recorded teams, stage and rules, whatever the fighters' files hold. */
  public boolean fits(MatchSettings settings) {
    return Setup.of(settings, Fighter::origin).anonymous().equals(setup.anonymous());
  }

  /** How the fighters of these settings differ from the recorded ones. */
  public List<Change> changes(MatchSettings settings) {
    List<Setup.Member> members = setup.members();
    List<Fighter> fighters = settings.fighters();
    return IntStream.range(0, Math.min(members.size(), fighters.size()))
        .mapToObj(
            i ->
                Change.between(
                    members.get(i).name(), members.get(i).origin(), fighters.get(i).origin()))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** Gives every player of a match the keys that it held on the coming tick. */
  public void press(Match match) {
    for (int side = 1; side <= 2; side++) {
      for (int i = 0; i < match.settings().team(side).onStage(); i++) {
        int player = side + 2 * i;
        match.setKeys(player, log.keys(player, match.ticks() + 1));
      }
    }
  }

  /** A new match of these settings, at its start. */
  public Playback play(MatchSettings settings) {
    return new Playback(this, settings);
  }

  /** Plays a new match of these settings to the end of the recording, and compares the two. */
  public Verification verify(MatchSettings settings) {
    Playback playback = play(settings);
    playback.seek(ticks());
    return compare(playback.match());
  }

  /**
   * Compares the recording with a match that has played its keys to the end, while {@linkplain
   * Match#record recording}.
   */
  public Verification compare(Match match) {
    KeyLog played = logOf(match);
    int badTick = log.firstDifference(played);
    if (badTick == 0 && (played.ticks() != log.ticks() || !endsAsRecorded(match))) {
      badTick = Math.max(1, Math.min(played.ticks(), log.ticks()));
    }
    return new Verification(badTick, changes(match.settings()));
  }

  private static KeyLog logOf(Match match) {
    KeyLog log = match.log();
    if (log == null) {
      throw new IllegalArgumentException("the match is not being recorded; see Match.record");
    }
    return log;
  }

  /** The checksum, the count of warnings and the words of a failure belong to one release. */
  private boolean endsAsRecorded(Match match) {
    MatchResult now = match.result();
    return match.isOver() == over
        && now.winner() == result.winner()
        && now.ticks() == result.ticks()
        && now.rounds().equals(result.rounds())
        && now.hits1() == result.hits1()
        && now.hits2() == result.hits2()
        && (now.failure() == null) == (result.failure() == null);
  }
}
