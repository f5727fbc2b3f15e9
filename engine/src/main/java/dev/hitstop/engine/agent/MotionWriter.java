package dev.hitstop.engine.agent;

import dev.hitstop.engine.content.Command;
import dev.hitstop.engine.content.Command.Input;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.content.Symbols;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Works out a command's {@link Motion}. The key queue takes one event a tick, so each change lasts
 * a tick for every key that it moves, and buttons count only after one more tick without an event.
 */
final class MotionWriter {
  /** The longest charge that the engine counts. */
  private static final int LONGEST_CHARGE = 1023;

  /** In ticks: the longest charge, and what follows it. */
  private static final int LONGEST_MOTION = 1200;

  private final IntStream.Builder ticks = IntStream.builder();
  private int length;
  private int held;

  /** The tick on which the latest step was recorded, counted from 1. */
  private int recordedAt;

  /** Whether another record has followed that step's, as a change's second event leaves one. */
  private boolean interrupted;

  /** Where the release of a direction has taken the stick for the next step, if anywhere. */
  private int rolledTo;

  private MotionWriter() {}

  static Optional<Motion> write(Command command) {
    var writer = new MotionWriter();
    if (!writer.enter(command)) {
      return Optional.empty();
    }
    int[] keys = writer.ticks.build().limit(writer.recordedAt).toArray();
    if (endsInDirection(command)) {
      // Held buttons come as late as they can, so as to start no other move.
      keys[keys.length - 1] |= holdsOf(command) & Keys.BUTTONS;
    }
    return command.isHeld(Symbols.press(keys[keys.length - 1]))
        ? Optional.of(new Motion(keys))
        : Optional.empty();
  }

  private boolean enter(Command command) {
    int holds = holdsOf(command);
    Input[] steps = command.steps();
    if (steps.length == 0) {
      change(holds);
      // Nothing counts as held before a round's first record, which a button alone makes a tick
      // later.
      stay(holds != 0 && stickOf(holds) == 0 ? 1 : 0);
      recordedAt = length;
      return length > 0;
    }
    if (!endsInDirection(command)) {
      press(holds & Keys.BUTTONS);
    }
    int firstAt = 0;
    for (int i = 0; i < steps.length; i++) {
      if (stickOf(holds) != 0 && stickOf(holds) != stickOf(held) && !movesStick(steps, i)) {
        moveStick(stickOf(holds));
        interrupted = true;
      }
      if (length > LONGEST_MOTION
          || !isPossible(steps[i])
          || (i > 0 && steps[i].strict() && !canFollowAtOnce(steps[i]))) {
        return false;
      }
      take(steps[i], i + 1 < steps.length ? steps[i + 1] : steps[i]);
      if (i > 0 && i + 1 < steps.length && steps[i].strict() && interrupted) {
        // Looking back, a command would take the change's second record, which follows too late.
        return false;
      }
      firstAt = i == 0 ? recordedAt : firstAt;
    }
    return recordedAt - firstAt <= command.time();
  }

  /** Any one of a hold's buttons will do. */
  private static int holdsOf(Command command) {
    int keys = Keys.NONE;
    for (Input hold : command.holds()) {
      keys |= stickOf(hold.keys()) | Integer.lowestOneBit(hold.keys() & Keys.BUTTONS);
    }
    return keys;
  }

  private static boolean endsInDirection(Command command) {
    return movesStick(command.steps(), Math.max(0, command.steps().length - 1));
  }

  /** Whether any step from that one on is a direction. */
  private static boolean movesStick(Input[] steps, int from) {
    return IntStream.range(from, steps.length).anyMatch(i -> stickOf(steps[i].keys()) != 0);
  }

  /** One record holds a position of the stick, a chord, or the release of one button. */
  private static boolean isPossible(Input step) {
    int buttons = Integer.bitCount(step.keys() & Keys.BUTTONS);
    boolean isOneRecord =
        stickOf(step.keys()) != 0
            ? buttons == 0 && step.any() != 0
            : buttons == 1 || (buttons > 1 && !step.isRelease());
    return isOneRecord && step.charge() <= LONGEST_CHARGE;
  }

  /** Whether the step can be the very next record. */
  private boolean canFollowAtOnce(Input step) {
    if (isEntered(step)) {
      return true;
    }
    if (interrupted) {
      return false;
    }
    if (step.isRelease()) {
      return step.matches(Symbols.released(Symbols.press(held)));
    }
    return (held & (stickOf(step.keys()) == 0 ? step.keys() : Keys.DIRECTIONS)) == 0;
  }

  private boolean isEntered(Input step) {
    return rolledTo != 0 && rolledTo == step.keys();
  }

  private void take(Input step, Input next) {
    boolean entered = isEntered(step);
    rolledTo = 0;
    if (stickOf(step.keys()) == 0) {
      takeButtons(step);
    } else if (step.isRelease()) {
      releaseStick(step, next);
    } else if (!entered) {
      if (stickOf(held) == step.keys()) {
        moveStick(Keys.NONE);
      }
      moveStick(step.keys());
    }
  }

  private void takeButtons(Input step) {
    if (step.isRelease()) {
      press(step.keys());
      stay(step.charge());
      change(held & ~step.keys());
    } else {
      change(held & ~step.keys());
      press(step.keys());
    }
    recordedAt = length;
    interrupted = false;
  }

  /** Rolls straight on to the next step's direction, if it has another. */
  private void releaseStick(Input step, Input next) {
    if (!step.matches(Symbols.released(Symbols.press(stickOf(held))))) {
      moveStick(step.keys());
    }
    stay(step.charge());
    boolean rolls = !next.isRelease() && stickOf(next.keys()) != stickOf(held);
    rolledTo = rolls ? stickOf(next.keys()) : Keys.NONE;
    moveStick(rolledTo);
  }

  /** The first event of the change records the new position. */
  private void moveStick(int stick) {
    if (stick != stickOf(held)) {
      recordedAt = length + 1;
      interrupted = Integer.bitCount(stick ^ stickOf(held)) > 1;
      change((held & Keys.BUTTONS) | stick);
    }
  }

  private void press(int buttons) {
    if ((buttons & ~held) != 0) {
      change(held | buttons);
      stay(1);
    }
  }

  private void change(int keys) {
    int events = Integer.bitCount(held ^ keys);
    held = keys;
    stay(events);
  }

  private void stay(int count) {
    for (int i = 0; i < count; i++) {
      ticks.add(held);
    }
    length += count;
  }

  private static int stickOf(int keys) {
    return keys & Keys.DIRECTIONS;
  }
}
