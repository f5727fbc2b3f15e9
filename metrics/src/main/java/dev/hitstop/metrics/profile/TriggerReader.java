package dev.hitstop.metrics.profile;

import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.script.ListedController;
import dev.hitstop.engine.script.TracedTrigger;
import dev.hitstop.engine.script.TracedTrigger.Term;
import dev.hitstop.engine.script.text.TriggerGroups;
import dev.hitstop.metrics.profile.Explanation.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/**
 * Evaluates a controller's trigger lines in the order that a match does. It works on copies, since
 * a line can assign; and each line sees only what the match would have assigned before it.
 */
final class TriggerReader {
  /** The lines in the order of their numbers, and whether the controller fires by them. */
  record Result(List<Reading> lines, boolean holds) {}

  private final SortedMap<Integer, List<TracedTrigger>> groups;

  /** Where the lines run that the match gets to. */
  private final Match real;

  /** Where the rest of a group runs, once the match has left it. */
  private final Match supposed;

  private final Match scratch;

  TriggerReader(ListedController controller, Match match) {
    this.groups = controller.triggers();
    this.real = match.copy();
    this.supposed = match.copy();
    this.scratch = match.copy();
  }

  /**
   * @param visited whether the match evaluates the controller at all
   */
  Result read(Match moment, Actor actor, boolean visited) {
    real.copyFrom(moment);
    var lines = new ArrayList<Reading>();
    boolean open = group(TriggerGroups.ALL, actor, true, visited, lines);
    boolean holds = false;
    int expected = 1;
    for (int number : groups.tailMap(1).keySet()) {
      // The groups after a gap in the numbers are never tried.
      open &= number == expected++ && !holds;
      holds |= group(number, actor, open, visited, lines);
    }
    return new Result(lines, holds);
  }

  /** Says whether the group is tried, and all of its lines hold. */
  private boolean group(
      int number, Actor actor, boolean tried, boolean visited, List<Reading> lines) {
    boolean going = tried;
    supposed.copyFrom(real);
    for (TracedTrigger line : groups.getOrDefault(number, List.of())) {
      List<Term> terms = line.terms(tryOut(actor));
      long value = line.condition().value(tryOut(actor));
      boolean holds = line.condition().test(twin(actor, supposed));
      lines.add(new Reading(line.line(), going && visited, holds, value, terms));
      if (going) {
        real.copyFrom(supposed);
      }
      going &= holds;
    }
    return going;
  }

  private Actor tryOut(Actor actor) {
    scratch.copyFrom(supposed);
    return twin(actor, scratch);
  }

  /** The same character in a copy of its match. */
  static Actor twin(Actor actor, Match copy) {
    return (Actor) copy.world().entity(actor.slot());
  }
}
