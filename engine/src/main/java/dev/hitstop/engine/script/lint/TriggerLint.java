package dev.hitstop.engine.script.lint;

import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.Setting;
import dev.hitstop.engine.script.text.TriggerGroups;
import dev.hitstop.expr.syntax.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;

/** Finds triggers that can never be true, and controllers whose turn never comes. */
final class TriggerLint {
  private static final Pattern ASSIGNMENT = Pattern.compile(":=");

  /** Each new claim is held against the earlier ones, so only the first are kept. */
  private static final int MOST_CLAIMS = 100;

  private TriggerLint() {}

  static void checkGroups(Block block, Problems problems) {
    if (block.is("Statedef", "Null") || block.says(ASSIGNMENT)) {
      return;
    }
    SortedMap<Integer, List<Setting>> groups = TriggerGroups.of(block.section());
    var common = new ArrayList<Claim>();
    if (isPossible(common, groups.getOrDefault(TriggerGroups.ALL, List.of()), problems)) {
      for (int number = 1; groups.containsKey(number); number++) {
        isPossible(new ArrayList<>(common), groups.get(number), problems);
      }
    }
  }

  /** Adds the claims of some lines, and reports the first that contradicts an earlier one. */
  private static boolean isPossible(List<Claim> claims, List<Setting> lines, Problems problems) {
    for (Setting line : lines) {
      for (Claim claim : Claim.of(line)) {
        Optional<Claim> opposite = claims.stream().filter(claim::contradicts).findFirst();
        if (opposite.isPresent() || (claim.inside() && claim.low() > claim.high())) {
          Setting other = opposite.orElse(claim).line();
          String message =
              opposite.isEmpty()
                  ? "this interval is empty; its lower bound must come first"
                  : other == line
                      ? "this trigger contradicts itself, and can never be true"
                      : "this trigger can never be true together with "
                          + Spelling.quoted(other.line().code());
          problems.warn(Kind.CONTRADICTION, line.at(0, message));
          return false;
        }
        if (claims.size() < MOST_CLAIMS) {
          claims.add(claim);
        }
      }
    }
    return true;
  }

  /** Reports the first controller that a change of state before it always cuts off. */
  static void checkOrder(StateText state, Problems problems) {
    Block exit = null;
    for (Block block : state.liveBlocks()) {
      if (exit != null && !block.is("Null") && cutsOff(exit.section(), block.section())) {
        String message =
            "this controller can never run: the %s on line %s always leaves the state first"
                .formatted(exit.type(), exit.section().header().number());
        problems.warn(Kind.UNREACHABLE_CONTROLLER, block.section().header().at(0, message));
        return;
      }
      if (exit == null
          && block.is("ChangeState", "SelfState")
          && block.isUnconditional()
          && block.section().integer("persistent", 1) == 1) {
        exit = block;
      }
    }
  }

  private static boolean cutsOff(Section exit, Section later) {
    return exit.ignoresHitPause() || !later.ignoresHitPause();
  }
}
