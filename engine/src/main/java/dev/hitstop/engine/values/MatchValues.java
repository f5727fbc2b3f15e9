package dev.hitstop.engine.values;

import dev.hitstop.expr.Names;
import dev.hitstop.expr.closure.Scope;
import java.util.function.Function;

/**
 * What {@link #names} read: a match as one side sees it, and what has changed since an earlier
 * tick.
 *
 * @param side 1 or 2, the one that {@code my_} names mean
 */
public record MatchValues(Standing now, Standing before, int side) implements Scope {
  /** For expressions that are evaluated on a {@code MatchValues}. */
  public static Names names() {
    return names(MatchValues.class::cast);
  }

  /** For expressions that are evaluated on some other scope. The caller may add names. */
  public static Names names(Function<Scope, MatchValues> source) {
    return new MatchNames(source).all();
  }

  /** The life that a side has lost in this round since the earlier tick; negative if it healed. */
  public int lifeLost(int of) {
    return now.round() == before.round() ? before.player(of).life() - now.player(of).life() : 0;
  }

  /** Whether that side's win of a round was counted since the earlier tick. */
  public boolean hasJustWon(int winner) {
    return now.player(winner).wins() > before.player(winner).wins();
  }
}
