package dev.hitstop.engine.fight;

import dev.hitstop.engine.snapshot.Part;
import dev.hitstop.engine.snapshot.Pool;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The round clock, with the timings of Elecbyte's fight.def. Pauses stop only its timer. */
public final class Round implements Part {
  // The values of the RoundState trigger.
  public static final int OPENING = 0;
  public static final int INTRO = 1;
  public static final int FIGHTING = 2;
  public static final int DECIDED = 3;
  public static final int CLOSING = 4;

  // From the start of the round.
  private static final int SKIPPABLE_AT = 5;
  private static final int INTRO_AT = 30;

  // From the end of the intros.
  private static final int FIGHT_AT = 69;
  private static final int CONTROL_AT = 99;

  // From the decision.
  private static final int COUNTED_AT = 9;
  private static final int WAITING_AT = 45;
  private static final int LONGEST_WAIT = 900;

  // From the closing.
  private static final int POSES_AT = 45;
  private static final int INPUT_CLOSES_AT = 164;
  private static final int FADE_AT = 191;
  private static final int END_AT = 210;

  private static final int SHUTTER_TICKS = 8;
  private static final int FREE_DRAWS = 1;

  /** Where the round is. Each phase has its own count of ticks. */
  private enum Phase {
    INTROS,
    ANNOUNCEMENT,
    FIGHT,
    AFTERMATH,
    CLOSING,
    MATCH_OVER
  }

  private Phase phase = Phase.INTROS;
  private int state;
  private int number;

  /** The ticks of this phase before the current one. */
  private int clock = -1;

  private int ticksSinceStart = -1;
  private int ticksSinceDecision;
  private int timer;
  private int shutter;
  private int draws;
  private boolean slowMotion;
  private boolean posesSkipped;
  private boolean matchDecided;
  private final Pool<Verdict> verdicts = new Pool<>(Verdict.class, index -> new Verdict());

  /** The RoundState trigger. */
  public int state() {
    return state;
  }

  /** Counted from 1. */
  public int number() {
    return number;
  }

  /** The ticks left on the timer; negative if there is no limit. */
  public int timer() {
    return timer;
  }

  /** Whether the players have been given control, and the round is not yet decided. */
  public boolean isLive() {
    return phase == Phase.FIGHT;
  }

  /** The outcome of this round, once there is one. */
  public @Nullable Verdict verdict() {
    Verdict verdict = state >= DECIDED ? verdicts.get(number - 1) : null;
    // A win on time is known a tick after the time has run out.
    return verdict != null && (verdict.byKo || phase != Phase.AFTERMATH || clock > 0)
        ? verdict
        : null;
  }

  /** Whether the round is decided for good, with its win counted. */
  public boolean isCounted() {
    return state >= DECIDED && (phase != Phase.AFTERMATH || clock >= COUNTED_AT);
  }

  /** The MatchOver trigger: true before the last round has played out. */
  public boolean isMatchDecided() {
    return matchDecided;
  }

  boolean isMatchOver() {
    return phase == Phase.MATCH_OVER;
  }

  boolean isFirstTick() {
    return ticksSinceStart == 0;
  }

  boolean allowsJumps() {
    return phase != Phase.AFTERMATH || clock >= WAITING_AT - 1;
  }

  boolean allowsLifeChanges() {
    return phase != Phase.AFTERMATH || clock < COUNTED_AT;
  }

  List<RoundResult> results() {
    return IntStream.range(0, verdicts.size())
        .mapToObj(i -> verdicts.get(i).toResult(i + 1))
        .toList();
  }

  void open(World world) {
    enter(Phase.INTROS);
    clock = -1;
    ticksSinceStart = -1;
    state = OPENING;
    number++;
    shutter = 0;
    posesSkipped = false;
    slowMotion = false;
    int roundTime = world.settings.roundTime();
    timer = roundTime < 0 ? roundTime : roundTime + MatchSettings.TICKS_PER_SECOND - 1;
    Lineup.setUp(world, number == 1 ? null : verdicts.get(number - 2));
  }

  /** Steps the clock, before anything else in a tick. */
  void begin(World world) {
    if (phase == Phase.CLOSING && clock == END_AT - 1) {
      world.gameTime++;
      open(world);
    }
    clock++;
    if (++ticksSinceStart == 0 && world.observer != null) {
      world.observer.roundStarted(number);
    }
    if (slowMotion) {
      world.gameTime += SlowMotion.framesBefore(++ticksSinceDecision);
    }
    closeShutter(world);
    switch (phase) {
      case INTROS -> awaitIntros(world);
      case ANNOUNCEMENT -> announce(world);
      case FIGHT -> fight(world);
      case AFTERMATH -> awaitPlayers(world);
      case CLOSING -> close(world);
      case MATCH_OVER -> {}
    }
  }

  /** After everything else in a tick. */
  void end(World world) {
    if (phase == Phase.CLOSING && clock == END_AT - 1) {
      if (matchDecided) {
        enter(Phase.MATCH_OVER);
      }
      if (world.observer != null) {
        world.observer.roundEnded(verdicts.get(number - 1).toResult(number));
      }
    }
  }

  private void enter(Phase next) {
    phase = next;
    clock = 0;
  }

  private void awaitIntros(World world) {
    if (clock >= INTRO_AT) {
      state = INTRO;
      if (clock > INTRO_AT && !world.has(Flag.INTRO)) {
        enter(Phase.ANNOUNCEMENT);
      }
    }
  }

  /** A button held during the intros closes a shutter on them, and then the fight is called. */
  private void closeShutter(World world) {
    if (shutter > 0
        ? shutter <= SHUTTER_TICKS
        : phase == Phase.INTROS && clock >= SKIPPABLE_AT && Lineup.anyHoldsButton(world)) {
      if (++shutter > SHUTTER_TICKS) {
        Lineup.cutIntros(world);
        enter(Phase.ANNOUNCEMENT);
        state = FIGHTING;
        clock = FIGHT_AT - 1;
      }
    }
  }

  private void announce(World world) {
    if (clock == FIGHT_AT) {
      state = FIGHTING;
      Lineup.takePlaces(world);
    } else if (clock == CONTROL_AT) {
      Lineup.giveControl(world);
      enter(Phase.FIGHT);
      fight(world);
    }
  }

  private void fight(World world) {
    if (timer > 0 && !world.has(Flag.TIMER_FREEZE) && !world.pauses.stopsTimer()) {
      timer--;
    }
    if (timer == 0 || world.first.isBeaten() || world.second.isBeaten()) {
      Verdict verdict = verdicts.add();
      verdict.begin(clock);
      verdict.judge(world, true);
      state = DECIDED;
      slowMotion = verdict.byKo && !world.has(Flag.NO_KO_SLOW);
      ticksSinceDecision = 0;
      enter(Phase.AFTERMATH);
      if (timer == 0) {
        Lineup.closeInput(world);
      }
    }
  }

  private void awaitPlayers(World world) {
    if (clock <= COUNTED_AT) {
      verdicts.get(number - 1).judge(world, clock <= 1);
    }
    if (clock == COUNTED_AT) {
      countWin(world, verdicts.get(number - 1).winner);
    }
    if (clock == WAITING_AT) {
      Lineup.closeInput(world);
    }
    boolean overdue = clock >= WAITING_AT + LONGEST_WAIT;
    if (clock >= WAITING_AT && (Lineup.areAtRest(world) || overdue)) {
      state = CLOSING;
      Lineup.takeControl(world);
      enter(Phase.CLOSING);
    }
  }

  private void countWin(World world, int winner) {
    boolean turns =
        world.first.team.mode() == Team.Mode.TURNS || world.second.team.mode() == Team.Mode.TURNS;
    boolean bothWin = winner == 0 && (turns || ++draws > FREE_DRAWS);
    world.first.wins += winner == 1 || bothWin ? 1 : 0;
    world.second.wins += winner == 2 || bothWin ? 1 : 0;
    matchDecided = world.first.hasWonMatch() || world.second.hasWonMatch();
  }

  private void close(World world) {
    if (clock == POSES_AT) {
      Lineup.pose(world, verdicts.get(number - 1).winner, timer);
    } else if (clock > POSES_AT && Lineup.anyHoldsButton(world)) {
      posesSkipped = true;
      clock = Math.max(clock, FADE_AT);
    }
    if (clock == FADE_AT + 1 && !posesSkipped && world.has(Flag.ROUND_NOT_OVER)) {
      clock--;
    }
    if (clock >= INPUT_CLOSES_AT) {
      Lineup.closeInput(world);
    }
  }
}
