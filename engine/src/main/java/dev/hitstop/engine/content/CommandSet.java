package dev.hitstop.engine.content;

import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A fighter's commands, indexed so that a tick tries only those that its keys can complete. */
public final class CommandSet {
  public static final String RECOVERY = "recovery";

  private static final Command[] NONE = {};

  private final List<String> names;
  private final List<Command> commands;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final int recovery;
  private final Command[][] named;
  private final Command[] heldOnly;
  private final Command[][] endingIn = new Command[Symbols.COUNT][];

  /**
   * @param names the distinct names, in order of first appearance
   */
  public CommandSet(List<String> names, List<Command> commands) {
    this.names = List.copyOf(names);
    this.commands = List.copyOf(commands);
    for (int i = 0; i < names.size(); i++) {
      indexes.put(names.get(i), i);
    }
    recovery = names.indexOf(RECOVERY);
    Map<Integer, List<Command>> byName = commands.stream().collect(groupingBy(Command::name));
    named = new Command[names.size()][];
    Arrays.setAll(named, name -> byName.getOrDefault(name, List.of()).toArray(NONE));
    heldOnly =
        commands.stream()
            .filter(c -> c.steps().length == 0 && c.holds().length > 0)
            .toArray(Command[]::new);
    for (int bit = 0; bit < Symbols.COUNT; bit++) {
      int symbol = 1 << bit;
      endingIn[bit] =
          commands.stream().filter(c -> (keySymbols(c) & symbol) != 0).toArray(Command[]::new);
    }
  }

  /** Symbols of which the record that completes the command has exactly one. */
  private static int keySymbols(Command command) {
    if (command.steps().length == 0) {
      return 0;
    }
    Command.Input last = command.steps()[command.steps().length - 1];
    return last.all() != 0 ? Integer.lowestOneBit(last.all()) : last.any();
  }

  public List<String> names() {
    return names;
  }

  public List<Command> all() {
    return commands;
  }

  /** The index of a name, or -1. */
  public int indexOf(String name) {
    return indexes.getOrDefault(name, -1);
  }

  /** The index of {@link #RECOVERY}, or -1. */
  public int recovery() {
    return recovery;
  }

  /** The definitions of a name; none if there is no such index. Do not change the array. */
  public Command[] named(int name) {
    return name < named.length ? named[name] : NONE;
  }

  /** The commands that have no steps. Do not change the array. */
  public Command[] heldOnly() {
    return heldOnly;
  }

  /** The commands that the symbol of this bit may complete. Do not change the array. */
  public Command[] endingIn(int bit) {
    return endingIn[bit];
  }
}
