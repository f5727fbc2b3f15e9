package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.program.Linking;
import java.util.List;
import java.util.stream.Stream;

/** All that decides a match, apart from its seed and the keys. Immutable. */
public final class MatchSettings {
  /** A round time without limit. */
  public static final int NO_LIMIT = -1;

  public static final int TICKS_PER_SECOND = 60;

  private final Team first;
  private final Team second;
  private final Stage stage;

  // Set only on a fresh copy, before it is returned.
  private int roundTime = 99 * TICKS_PER_SECOND;
  private int roundsToWin = 2;
  private int maxTicks = 30 * 60 * TICKS_PER_SECOND;
  private double cameraX;
  private int gameSpeed = TICKS_PER_SECOND;
  private KeyMode keyMode = KeyMode.QUEUED;
  private Linking linking = Linking.WHEN_HOT;

  private MatchSettings(Team first, Team second, Stage stage) {
    this.first = first;
    this.second = second;
    this.stage = stage;
    this.cameraX = stage.camera().startX();
  }

  public static MatchSettings of(Fighter first, Fighter second, Stage stage) {
    return of(Team.single(Entrant.of(first)), Team.single(Entrant.of(second)), stage);
  }

  public static MatchSettings of(Team first, Team second, Stage stage) {
    return new MatchSettings(first, second, stage);
  }

  /** The ticks on the round timer, or {@link #NO_LIMIT}. The default is 99 seconds. */
  public MatchSettings withRoundTime(int ticks) {
    MatchSettings copy = copy();
    copy.roundTime = ticks == NO_LIMIT ? NO_LIMIT : positive("the round time", ticks);
    return copy;
  }

  /** The default is 2. */
  public MatchSettings withRoundsToWin(int rounds) {
    MatchSettings copy = copy();
    copy.roundsToWin = positive("the number of rounds to win", rounds);
    return copy;
  }

  /** The tick at which a match that has not ended is stopped. The default is 30 minutes. */
  public MatchSettings withMaxTicks(int ticks) {
    MatchSettings copy = copy();
    copy.maxTicks = positive("the tick limit", ticks);
    return copy;
  }

  /** Where the camera begins each round, in place of the stage's choice. */
  public MatchSettings withCameraX(double x) {
    MatchSettings copy = copy();
    copy.cameraX = x;
    return copy;
  }

  /** What the TicksPerSecond trigger gives, and nothing more. The default is 60. */
  public MatchSettings withGameSpeed(int ticksPerSecond) {
    MatchSettings copy = copy();
    copy.gameSpeed = positive("the game speed", ticksPerSecond);
    return copy;
  }

  /** The default is M.U.G.E.N's, {@link KeyMode#QUEUED}. */
  public MatchSettings withKeyMode(KeyMode mode) {
    MatchSettings copy = copy();
    copy.keyMode = mode;
    return copy;
  }

  /** It changes the speed, never the result. */
  public MatchSettings withLinking(Linking mode) {
    MatchSettings copy = copy();
    copy.linking = mode;
    return copy;
  }

  /** The team of side 1 or 2. */
  public Team team(int side) {
    return side == 1 ? first : second;
  }

  /** Those of the first team, then those of the second. */
  public List<Fighter> fighters() {
    return Stream.concat(first.members().stream(), second.members().stream())
        .map(Entrant::fighter)
        .toList();
  }

  public Stage stage() {
    return stage;
  }

  public int roundTime() {
    return roundTime;
  }

  public int roundsToWin() {
    return roundsToWin;
  }

  public int maxTicks() {
    return maxTicks;
  }

  public double cameraX() {
    return cameraX;
  }

  public int gameSpeed() {
    return gameSpeed;
  }

  public KeyMode keyMode() {
    return keyMode;
  }

  public Linking linking() {
    return linking;
  }

  private MatchSettings copy() {
    var copy = new MatchSettings(first, second, stage);
    copy.roundTime = roundTime;
    copy.roundsToWin = roundsToWin;
    copy.maxTicks = maxTicks;
    copy.cameraX = cameraX;
    copy.gameSpeed = gameSpeed;
    copy.keyMode = keyMode;
    copy.linking = linking;
    return copy;
  }

  private static int positive(String what, int value) {
    if (value <= 0) {
      throw new IllegalArgumentException(what + " must be positive, not " + value);
    }
    return value;
  }
}
