package dev.hitstop.engine.script;

import dev.hitstop.engine.program.Opaque;
import dev.hitstop.engine.script.controller.Expressions;
import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Problem.Severity;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.Setting;
import dev.hitstop.engine.script.text.TriggerGroups;
import dev.hitstop.expr.closure.And;
import dev.hitstop.expr.closure.Constant;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.closure.Or;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** Joins a controller's trigger lines into one condition: every triggerall, and any one group. */
final class TriggerLines {
  private static final int MOST_TERMS_COMPARED = 300;

  private TriggerLines() {}

  static Expr compile(Section section, Expressions expressions, Problems problems) {
    SortedMap<Integer, List<Setting>> groups = TriggerGroups.of(section);
    Expr all = every(groups.getOrDefault(TriggerGroups.ALL, List.of()), 0, expressions);
    var alternatives = new ArrayList<Expr>();
    int lowerOnesBegun = 0;
    for (int number = 1; groups.containsKey(number); number++) {
      List<Setting> lines = groups.get(number);
      alternatives.add(every(lines, lowerOnesBegun, expressions));
      lowerOnesBegun = Math.max(lowerOnesBegun, lines.get(0).line().number());
    }
    int gap = alternatives.size() + 1;
    SortedMap<Integer, List<Setting>> unused = groups.tailMap(gap);
    if (gap == 1 && (unused.isEmpty() || !all.equals(Constant.ZERO))) {
      problems.error(
          Kind.MISSING_TRIGGER, section.header().at(0, "this controller has no trigger1"));
    } else if (!unused.isEmpty() && !all.equals(Constant.ZERO)) {
      Setting first = unused.values().iterator().next().get(0);
      problems.warn(
          Kind.TRIGGER_GAP,
          first.line().at(0, "this trigger can never run, as there is no trigger" + gap));
    }
    return join(List.of(all, join(alternatives, true)), false);
  }

  /**
   * @param strictFrom the line by which all lower numbers have appeared. Above it M.U.G.E.N takes a
   *     trigger for one after a gap, and forgives its faults.
   */
  private static Expr every(List<Setting> lines, int strictFrom, Expressions expressions) {
    var conditions = new ArrayList<Expr>(lines.size());
    for (Setting line : lines) {
      Severity ifBroken = line.line().number() < strictFrom ? Severity.WARNING : Severity.ERROR;
      Expr condition = expressions.condition(line, conditions.size(), ifBroken);
      boolean mayBeDeep = line.terms() > MOST_TERMS_COMPARED && !(condition instanceof Constant);
      conditions.add(mayBeDeep ? new Opaque(condition) : condition);
    }
    return join(conditions, false);
  }

  /**
   * Joins conditions that are tried in order, leaving out what constants settle.
   *
   * @param decisive the truth that ends the trying: true for "or", false for "and"
   */
  private static Expr join(List<Expr> conditions, boolean decisive) {
    var needed = new ArrayList<Expr>(conditions.size());
    for (Expr condition : conditions) {
      if (!(condition instanceof Constant known)) {
        needed.add(condition);
      } else if (known.isTrue() == decisive) {
        needed.add(Constant.of(decisive));
        break;
      }
    }
    return needed.isEmpty() ? Constant.of(!decisive) : tree(needed, decisive);
  }

  /** Short lists lean right, so the first test is reached at once; long ones are balanced. */
  private static Expr tree(List<Expr> conditions, boolean any) {
    if (conditions.size() == 1) {
      return conditions.get(0);
    }
    int split = conditions.size() <= 16 ? 1 : conditions.size() / 2;
    Expr left = tree(conditions.subList(0, split), any);
    Expr right = tree(conditions.subList(split, conditions.size()), any);
    return any ? new Or(left, right) : new And(left, right);
  }
}
