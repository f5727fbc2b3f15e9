package dev.hitstop.io.server.training;

import dev.hitstop.engine.agent.Motion;
import dev.hitstop.engine.content.Command;
import dev.hitstop.engine.content.CommandSet;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.fight.KeyMode;
import dev.hitstop.io.server.wire.Open;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;

/** What a client's numbers mean for one side. */
sealed interface Actions {
  List<String> DIRECTIONS =
      List.of(
          "neutral",
          "forward",
          "back",
          "up",
          "down",
          "up-forward",
          "up-back",
          "down-forward",
          "down-back");

  List<Integer> STICKS =
      Stream.of("", "R", "L", "U", "D", "UR", "UL", "DR", "DL").map(Keys::parse).toList();

  List<String> names();

  /** Every number from 0 up to this is an action. */
  default int count() {
    return names().size();
  }

  /** Writes an action on the tape, to begin after the reaction delay. */
  void write(int action, Tape tape, Rules rules);

  static Actions of(Open.Actions kind, Corner corner) {
    return switch (kind) {
      case ACTIONS_KEYS -> new Raw();
      case ACTIONS_COMMANDS -> Commands.of(corner);
      default -> new Discrete();
    };
  }

  /** The bits of {@link Keys}. */
  record Raw() implements Actions {
    @Override
    public List<String> names() {
      return List.of("down", "back", "forward", "up", "a", "b", "c", "start", "x", "y", "z");
    }

    @Override
    public int count() {
      return Keys.ALL + 1;
    }

    @Override
    public void write(int action, Tape tape, Rules rules) {
      tape.cutAt(rules.reactionDelay);
      tape.add(action, 1);
    }
  }

  /** Each direction alone, then each with a, and so on. */
  record Discrete() implements Actions {
    private static final List<String> BUTTONS = List.of("", "a", "b", "c", "x", "y", "z");
    private static final int[] BITS = BUTTONS.stream().mapToInt(Keys::parse).toArray();
    private static final List<String> NAMES =
        BUTTONS.stream()
            .flatMap(
                button ->
                    DIRECTIONS.stream().map(way -> button.isEmpty() ? way : way + "+" + button))
            .toList();

    @Override
    public List<String> names() {
      return NAMES;
    }

    /** The button comes up on the step's last tick, so that the same action presses it again. */
    @Override
    public void write(int action, Tape tape, Rules rules) {
      int stick = STICKS.get(action % STICKS.size());
      tape.cutAt(rules.reactionDelay);
      tape.add(stick | BITS[action / STICKS.size()], Math.max(1, rules.frameSkip - 1));
      tape.add(stick, rules.frameSkip > 1 ? 1 : 0);
    }
  }

  /** The directions, then the commands that a person could enter. */
  record Commands(List<String> names, List<Motion> motions) implements Actions {
    static Commands of(Corner corner) {
      if (corner.fighters().size() > 1) {
        throw Refused.invalid(
            "commands as actions are one fighter's own, but p"
                + corner.side()
                + " draws from several");
      }
      CommandSet commands = corner.fighters().get(0).commands();
      var motions = new LinkedHashMap<String, Motion>();
      for (Command command : commands.all()) {
        Motion.of(command)
            .filter(motion -> command.steps().length > 0 && motion.length() <= Tape.LONGEST)
            .filter(motion -> !motions.containsValue(motion))
            .ifPresent(motion -> motions.putIfAbsent(commands.names().get(command.name()), motion));
      }
      Stream<String> names =
          motions.keySet().stream()
              .map(name -> DIRECTIONS.contains(name) ? "command " + name : name);
      return new Commands(
          Stream.concat(DIRECTIONS.stream(), names).toList(), List.copyOf(motions.values()));
    }

    @Override
    public void write(int action, Tape tape, Rules rules) {
      if (tape.isBusy()) {
        return;
      }
      // A motion begins from no keys. The queue takes a tick for each release, and may yet have
      // to take the press.
      int held = Integer.bitCount(tape.last());
      int releases = rules.keyMode == KeyMode.QUEUED ? 2 * held : Math.min(1, held);
      tape.cutAt(rules.reactionDelay);
      if (action < STICKS.size()) {
        tape.add(STICKS.get(action), 1);
        return;
      }
      Motion motion = motions.get(action - STICKS.size());
      tape.add(Keys.NONE, releases);
      for (int tick = 0; tick < motion.length(); tick++) {
        tape.add(motion.keysAt(tick), 1);
      }
      tape.keepBusy(releases + motion.length());
    }
  }
}
