package dev.hitstop.io.server.training;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.values.Formula;
import dev.hitstop.engine.values.MatchValues;
import dev.hitstop.expr.Dialect;
import dev.hitstop.expr.ExpressionException;
import dev.hitstop.io.server.wire.Expression;
import dev.hitstop.io.server.wire.Open;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The client's own expressions: further features, the reward, and the condition that ends. */
final class Formulas {
  private static final int MOST_FEATURES = 256;
  private static final int MOST_CHARACTERS = 20_000;

  final List<Given> features;
  final @Nullable Given reward;
  final @Nullable Given endWhen;

  /** Compiles each for every fighter that the client may play, so that a fault shows now. */
  Formulas(Open open, Rules rules) {
    Refused.unlessWithin("the number of features", open.getFeaturesCount(), 0, MOST_FEATURES);
    int characters =
        Stream.concat(
                open.getFeaturesList().stream(), Stream.of(open.getReward(), open.getEndWhen()))
            .mapToInt(expression -> expression.getText().length())
            .sum();
    Refused.unlessWithin("the characters of all expressions", characters, 0, MOST_CHARACTERS);
    features =
        IntStream.range(0, open.getFeaturesCount())
            .mapToObj(
                i ->
                    new Given(
                        "features[" + i + "]", open.getFeatures(i), Formula.Use.NUMBER, rules))
            .toList();
    reward =
        open.hasReward() ? new Given("reward", open.getReward(), Formula.Use.NUMBER, rules) : null;
    endWhen =
        open.hasEndWhen()
            ? new Given("end_when", open.getEndWhen(), Formula.Use.CONDITION, rules)
            : null;
  }

  /** One expression, which any thread may evaluate. */
  static final class Given {
    final String text;
    private final Function<Fighter, Formula> compiler;

    // A formula holds its variables, so each shard needs its own.
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Map<Fighter, Formula>> compiled =
        ThreadLocal.withInitial(HashMap::new);

    private Given(String field, Expression expression, Formula.Use use, Rules rules) {
      Dialect dialect = dialect(field, expression.getDialect());
      text = expression.getText();
      compiler = fighter -> new Formula(text, dialect, use, field, fighter);
      rules.clients.forEach(client -> client.fighters().forEach(this::formulaFor));
    }

    /** A value that is not finite counts as 0. A fault ends the episode. */
    float evaluate(Episode episode, MatchValues values) {
      Actor player = episode.match.player(values.side());
      try {
        float value = (float) formulaFor(player.fighter).evaluate(player, values);
        return Float.isFinite(value) ? value : 0;
      } catch (ExpressionException fault) {
        episode.fail(String.valueOf(fault.getMessage()));
        return 0;
      }
    }

    private Formula formulaFor(Fighter fighter) {
      return compiled.get().computeIfAbsent(fighter, compiler);
    }

    private static Dialect dialect(String field, String id) {
      try {
        return id.isEmpty() ? Dialect.MUGEN_B1 : Dialect.named(id);
      } catch (IllegalArgumentException e) {
        throw Refused.invalid(field + ": " + e.getMessage());
      }
    }
  }
}
