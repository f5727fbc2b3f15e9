package dev.hitstop.engine.agent;

import dev.hitstop.engine.content.Command;
import dev.hitstop.engine.content.CommandSet;
import dev.hitstop.engine.content.Fighter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a fighter can do. It is worked out once and shared by all matches. Nothing in it may refer
 * to the fighter, which could then never be collected.
 *
 * @param moves its attacks from the ground
 * @param motions one for each command that a person can enter
 * @param recovery what ends a fall
 */
record Repertoire(List<Move> moves, List<Motion> motions, @Nullable Motion recovery) {
  static final Repertoire EMPTY = new Repertoire(List.of(), List.of(), null);

  private static final Map<Fighter, Slot> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

  /** Lets a thread rehearse one fighter without holding up those that ask for another. */
  private static final class Slot {
    private @Nullable Repertoire repertoire;

    synchronized Repertoire fill(Fighter fighter) {
      if (repertoire == null) {
        repertoire = learn(fighter);
      }
      return repertoire;
    }
  }

  static Repertoire of(Fighter fighter) {
    return KNOWN.computeIfAbsent(fighter, unused -> new Slot()).fill(fighter);
  }

  private static Repertoire learn(Fighter fighter) {
    CommandSet commands = fighter.commands();
    // A name may have dozens of definitions, and its first is the one that its author meant most.
    var byName = new TreeMap<Integer, Motion>();
    for (Command command : commands.all()) {
      byName.computeIfAbsent(command.name(), unused -> Motion.of(command).orElse(null));
    }
    List<Motion> motions = byName.values().stream().distinct().toList();
    return new Repertoire(
        Rehearsal.findMoves(fighter, motions), motions, byName.get(commands.recovery()));
  }
}
