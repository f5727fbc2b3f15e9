package dev.hitstop.engine.values;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.expr.Dialect;
import dev.hitstop.expr.Expression;
import dev.hitstop.expr.ExpressionException;
import dev.hitstop.expr.Names;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.closure.Scope;
import dev.hitstop.expr.mugen.MugenDialect;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A user's expression about one player of a match. It has the {@link MatchValues#names} and, in the
 * M.U.G.E.N dialects, every trigger as well. It never changes the match. One thread at a time may
 * use it.
 */
public final class Formula {
  private final ToDoubleFunction<Scope> number;
  private @Nullable MatchValues values;

  /** What the caller wants of the value, which decides the types that it may have. */
  public enum Use {
    NUMBER,
    /** 1 or 0, by the dialect's own rule of truth. */
    CONDITION
  }

  /**
   * @param origin what messages call the text
   * @param fighter whose commands and units the triggers mean
   * @throws ExpressionException at the first fault in the text
   */
  public Formula(String text, Dialect dialect, Use use, String origin, Fighter fighter) {
    Names names = MatchValues.names(unused -> Objects.requireNonNull(values));
    MugenDialect mugen = mugenOrNull(dialect);
    if (mugen != null) {
      Expr root = TriggerExpression.compile(text, mugen, names, origin, fighter);
      number = use == Use.NUMBER ? root::asDouble : oneOrZero(root::test);
    } else {
      Expression expression = dialect.compile(text, names, origin);
      number = use == Use.NUMBER ? expression.asNumber() : oneOrZero(expression.asCondition());
    }
  }

  /**
   * @param player the one on the side of the values, which plays this formula's fighter
   * @throws ExpressionException for a fault that shows only now, such as an index out of range
   */
  public double evaluate(Actor player, MatchValues current) {
    values = current;
    return number.applyAsDouble(player);
  }

  private static ToDoubleFunction<Scope> oneOrZero(Predicate<Scope> condition) {
    return scope -> condition.test(scope) ? 1 : 0;
  }

  private static @Nullable MugenDialect mugenOrNull(Dialect dialect) {
    return Arrays.stream(MugenDialect.values())
        .filter(mugen -> mugen.id().equals(dialect.id()))
        .findAny()
        .orElse(null);
  }
}
