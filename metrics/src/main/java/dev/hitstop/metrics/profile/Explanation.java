package dev.hitstop.metrics.profile;

import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.StateType;
import dev.hitstop.engine.script.ListedController;
import dev.hitstop.engine.script.TracedTrigger.Term;
import dev.hitstop.engine.script.text.Line;
import dev.hitstop.expr.closure.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a controller on one tick.
 *
 * @param accounts of its fighter's players, and of any other character that ran its state
 * @param runs the ticks on which its state runs
 * @param firings the ticks on which it fires; none if it has no step
 */
public record Explanation(
    ListedController controller, int tick, List<Account> accounts, Ticks runs, Ticks firings) {

  /** Why a controller fired or did not. */
  public enum Outcome {
    FIRED,
    TRIGGERS_FALSE,
    /** It had fired, and persistent made it sit this visit out. */
    PERSISTENT,
    /** It has no ignorehitpause. */
    HIT_PAUSE,
    /** An earlier controller ended the state's run. */
    INTERRUPTED,
    /** A Pause or SuperPause held the character. */
    PAUSED,
    /** The character was in another player's state, where -1 and -3 do not run. */
    CUSTOM_STATE,
    STATE_NOT_RUNNING
  }

  /**
   * One character's tick.
   *
   * @param helper its helper id; null for a player
   * @param visits one for each time that it ran the state, or else one that says why it did not
   * @param stateAtEnd its state number as the tick ended
   */
  public record Account(
      String name,
      int player,
      @Nullable Integer helper,
      List<Visit> visits,
      List<Change> changes,
      int stateAtEnd) {}

  /**
   * @param interrupter the controller that ended the run before this one's turn
   * @param moment with {@code lines}, how things stood at its turn, or as the interrupter's came;
   *     null if the state did not run
   */
  public record Visit(
      Outcome outcome,
      @Nullable ListedController interrupter,
      @Nullable Moment moment,
      List<Reading> lines) {}

  /**
   * What triggers most often ask of a character.
   *
   * @param keys held, as letters
   * @param commands those that are true
   */
  public record Moment(
      int state,
      int time,
      int anim,
      int element,
      StateType stateType,
      MoveType moveType,
      boolean ctrl,
      String keys,
      List<String> commands) {}

  /**
   * A trigger line.
   *
   * @param reached whether the match evaluated it. If not, the rest is what it would have found.
   * @param value to be read with {@link Values}
   */
  public record Reading(Line line, boolean reached, boolean holds, long value, List<Term> terms) {}

  /**
   * A change of state.
   *
   * @param cause null if it was the engine's own doing, as on a hit or a held direction
   */
  public record Change(int from, int to, @Nullable ListedController cause) {}

  /**
   * Some of a match's ticks.
   *
   * @param before with {@code after}, the nearest to the tick in question; 0 if there is none
   */
  public record Ticks(int count, int before, int after) {}
}
