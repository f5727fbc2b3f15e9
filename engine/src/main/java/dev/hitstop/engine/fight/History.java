package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Command;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.snapshot.Part;

/** The latest presses and releases of a player, in which commands are looked for. */
final class History implements Part {
  private static final int CAPACITY = 64;

  private final int[] symbols = new int[CAPACITY];
  private final int[] ticks = new int[CAPACITY];

  /** How long what was released had been held: exactly, sideways and vertically, 10 bits each. */
  private final int[] charges = new int[CAPACITY];

  /** The number of the next record. */
  private int next;

  /** The number of the oldest record that still counts. */
  private int oldest;

  /** Adds a record, and gives its number. */
  int add(int recorded, int tick, int charge) {
    int index = next % CAPACITY;
    symbols[index] = recorded;
    ticks[index] = tick;
    charges[index] = charge;
    oldest = Math.max(oldest, next - CAPACITY + 1);
    return next++;
  }

  int next() {
    return next;
  }

  int symbols(int record) {
    return symbols[record % CAPACITY];
  }

  /** Whether nothing was recorded in this round. */
  boolean isEmpty() {
    return next == 0;
  }

  void forget() {
    oldest = next;
  }

  static int charge(int exactly, int sideways, int vertically) {
    return Math.min(exactly, 1023)
        | Math.min(sideways, 1023) << 10
        | Math.min(vertically, 1023) << 20;
  }

  /**
   * Whether a record completes a command. Going backward, each step takes the latest record that
   * fits it, and that choice is never revised.
   *
   * @param firstUsable the oldest record that may serve
   */
  boolean completes(Command command, int record, int firstUsable) {
    Command.Input[] steps = command.steps();
    int floor = Math.max(oldest, firstUsable);
    int deadline = ticks[record % CAPACITY] - command.time();
    int step = steps.length - 1;
    boolean mustFit = true;
    for (int at = record; at >= floor && ticks[at % CAPACITY] >= deadline; at--) {
      if (fits(steps[step], at % CAPACITY)) {
        if (step == 0) {
          return true;
        }
        mustFit = steps[step--].strict();
      } else if (mustFit) {
        return false;
      }
    }
    return false;
  }

  /** Whether a record completed a command within its buffer time before that tick. */
  boolean isComplete(Command command, int tick) {
    for (int at = next - 1;
        at >= oldest && tick - ticks[at % CAPACITY] < command.bufferTime();
        at--) {
      if (completes(command, at, oldest)) {
        return true;
      }
    }
    return false;
  }

  private boolean fits(Command.Input step, int index) {
    return step.matches(symbols[index]) && step.charge() <= heldFor(step, index);
  }

  private int heldFor(Command.Input step, int index) {
    int shift = !step.fourWay() ? 0 : (step.keys() & (Keys.UP | Keys.DOWN)) == 0 ? 10 : 20;
    return charges[index] >> shift & 1023;
  }
}
