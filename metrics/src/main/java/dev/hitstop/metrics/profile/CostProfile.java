package dev.hitstop.metrics.profile;

import static java.util.stream.Collectors.joining;

import dev.hitstop.engine.script.ListedController;
import dev.hitstop.engine.script.ListedState;
import java.util.List;
import java.util.stream.Stream;

/** The states and controllers that a match evaluated, the costliest first. */
public record CostProfile(Rerun match, List<StateRow> states, List<ControllerRow> controllers) {
  /**
   * @param cost of its controllers together
   */
  public record StateRow(ListedState state, long runs, Cost cost) {}

  public record ControllerRow(ListedController controller, Cost cost) {}

  public Cost total() {
    return states.stream().map(StateRow::cost).reduce(Cost.NONE, Cost::plus);
  }

  /** As in "Ember against Anvil". */
  public String cast() {
    return Stream.of(1, 2)
        .map(
            side ->
                match.settings().team(side).members().stream()
                    .map(member -> member.fighter().name())
                    .collect(joining(" and ")))
        .collect(joining(" against "));
  }

  public double perTick(double amount) {
    return amount / Math.max(1, match.ticks());
  }
}
