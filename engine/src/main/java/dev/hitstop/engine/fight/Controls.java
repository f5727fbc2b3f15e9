package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Command;
import dev.hitstop.engine.content.CommandSet;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.content.Symbols;
import dev.hitstop.engine.snapshot.Part;
import java.util.Arrays;

/** A character's keys, and the commands that they make true. */
public final class Controls implements Part {
  /** The keys held, with right meaning forward and no opposite directions. */
  int held;

  /** The key event taken on this tick, as {@link KeyQueue#take} gives it. */
  int event;

  private int screenKeys;
  private int lastFacing;

  private final KeyQueue queue = new KeyQueue();
  private final Recorder recorder = new Recorder();

  // By command name: as bits, which are true, held, and kept for after a pause; the ticks that each
  // has left; and the first record that each has not used up.
  private final long[] truths;
  private final long[] holds;
  private final long[] kept;
  private boolean keeping;
  private final int[] counts;
  private final int[] firstUsable;

  Controls(int names) {
    truths = new long[(names + 63) / 64];
    holds = new long[truths.length];
    kept = new long[truths.length];
    counts = new int[names];
    firstUsable = new int[names];
  }

  /** Whether its own command of that name is true. */
  public boolean isTrue(int name) {
    return name < counts.length && (truths[name >> 6] & 1L << name) != 0;
  }

  /**
   * Whether its keys make another fighter's command true. That is rare, so it is worked out only
   * when asked: such a command is neither used up nor kept through a pause.
   */
  public boolean isTrue(CommandSet foreign, int name, int tick) {
    for (Command command : foreign.named(name)) {
      if (command.isHeld(Symbols.press(held))
          && (command.steps().length == 0
              ? command.holds().length > 0
              : recorder.history.isComplete(command, tick))) {
        return true;
      }
    }
    return false;
  }

  boolean holds(int key) {
    return (held & key) != 0;
  }

  /**
   * Reads one tick's keys.
   *
   * @param extraTicks 0 normally. Otherwise true commands stay true, and those completed now last
   *     so much longer.
   */
  void read(Actor self, int keys, int extraTicks) {
    int facing = self.facing;
    CommandSet commands = self.fighter.commands();

    if (extraTicks == 0) {
      countDown();
    }
    if (facing != lastFacing) {
      // A turn under a held key is a release of one direction and a press of the other.
      screenKeys = Keys.mirrored(screenKeys, -1);
      lastFacing = facing;
    }
    boolean changed = (keys & Keys.ALL) != screenKeys;
    if (changed) {

      queue.addChanges(screenKeys, keys & Keys.ALL);
      screenKeys = keys & Keys.ALL;
    }

    int nowHeld = withoutOpposites(Keys.mirrored(screenKeys, facing));
    if (nowHeld != held) {
      held = nowHeld;
      findHolds(commands);
    }
    History history = recorder.history;
    int firstNew = history.next();
    event = takeEvent(self);
    if (changed && self.world.settings.keyMode() == KeyMode.DIRECT) {
      takeTheRest(self);
    }

    for (int record = firstNew; record < history.next(); record++) {
      match(record, commands, extraTicks);
    }
    if (!history.isEmpty()) {
      renew(holds, 1 + extraTicks);
    }
    int forced = Keys.command(keys);
    if (forced >= 0 && forced < commands.names().size()) {
      complete(forced, 1 + extraTicks);
    }
  }

  private int takeEvent(Actor self) {
    int taken = queue.take();
    int own = taken < 0 ? -Keys.mirrored(-taken, self.facing) : Keys.mirrored(taken, self.facing);
    recorder.record(own, held & Keys.DIRECTIONS, self.world.tick);
    return own;
  }

  /** Empties the queue. Finding it empty records the buttons just pressed, as one chord. */
  private void takeTheRest(Actor self) {
    for (int next = takeEvent(self); next != KeyQueue.NONE; next = takeEvent(self)) {
      // An air jump looks for this event, whatever came with it.
      event = next == Keys.UP ? next : event;
    }
  }

  /** Near the end of a pause, keeps the commands that were true on the last tick for after it. */
  void keep() {
    for (int word = 0; word < truths.length; word++) {
      kept[word] |= truths[word];
    }
    keeping = true;
  }

  /** Makes the kept commands true for this tick. */
  void releaseKept() {
    if (keeping) {
      renew(kept, 1);
      Arrays.fill(kept, 0);
      keeping = false;
    }
  }

  private static int withoutOpposites(int keys) {
    int beaten =
        ((keys & Keys.UP) != 0 ? Keys.DOWN : 0)
            | ((keys & Symbols.FORWARD) != 0 ? Symbols.BACK : 0);
    return keys & ~beaten;
  }

  private void countDown() {
    for (int word = 0; word < truths.length; word++) {
      for (long rest = truths[word]; rest != 0; rest &= rest - 1) {
        if (--counts[word * 64 + Long.numberOfTrailingZeros(rest)] == 0) {
          truths[word] &= ~Long.lowestOneBit(rest);
        }
      }
    }
  }

  private void findHolds(CommandSet commands) {
    Arrays.fill(holds, 0);
    int symbols = Symbols.press(held);
    for (Command command : commands.heldOnly()) {
      if (command.isHeld(symbols)) {
        holds[command.name() >> 6] |= 1L << command.name();
      }
    }
  }

  private void renew(long[] names, int ticks) {
    for (int word = 0; word < names.length; word++) {
      for (long rest = names[word]; rest != 0; rest &= rest - 1) {
        complete(word * 64 + Long.numberOfTrailingZeros(rest), ticks);
      }
    }
  }

  private void match(int record, CommandSet commands, int extraTicks) {
    History history = recorder.history;
    for (int rest = history.symbols(record); rest != 0; rest &= rest - 1) {
      for (Command command : commands.endingIn(Integer.numberOfTrailingZeros(rest))) {
        int name = command.name();
        if (command.isHeld(Symbols.press(held))
            && history.completes(command, record, firstUsable[name])) {
          firstUsable[name] = history.next();
          complete(name, command.bufferTime() + extraTicks);
        }
      }
    }
  }

  private void complete(int name, int ticks) {
    counts[name] = Math.max(counts[name], ticks);
    truths[name >> 6] |= 1L << name;
  }

  /** Forgets every key, record and true command. */
  void wipe() {
    held = 0;
    event = KeyQueue.NONE;
    screenKeys = 0;
    queue.clear();
    recorder.wipe();
    Arrays.fill(truths, 0);
    Arrays.fill(holds, 0);
    Arrays.fill(kept, 0);
    Arrays.fill(counts, 0);
  }
}
