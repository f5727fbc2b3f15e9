package dev.hitstop.engine.script.trigger;

import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.expr.closure.Constant;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.syntax.Spelling;
import dev.hitstop.expr.syntax.Token;
import java.util.Map;
import java.util.TreeMap;

/** The Const trigger. A state may run on any fighter, so constants are read as it runs. */
final class Constants {
  /** Keeps a whole length whole on its way to world units and back. */
  private static final double ROUNDING_GUARD = 1 + 1e-12;

  private static final Map<String, Expr> DERIVED =
      Map.of(
          "data.fall.defence_mul",
          (Readers.OfFloat) a -> 100 / (float) (100 + a.stat(Stat.FALL_DEFENCE_UP)));

  private static final Map<String, Stat> STATS = new TreeMap<>();

  static {
    for (Stat stat : Stat.values()) {
      STATS.put(stat.path(), stat);
    }
    STATS.put("velocity.jump.y", Stat.JUMP_Y);
    STATS.put("velocity.runjump.y", Stat.RUN_JUMP_FORWARD_Y);
    STATS.put("velocity.airjump.y", Stat.AIR_JUMP_Y);
  }

  private Constants() {}

  static Expr compile(Use use) {
    Token name = use.keyword("the name of a constant");
    Stat stat = STATS.get(name.text());
    if (stat != null) {
      return switch (stat.kind()) {
        case INT -> use.redirect((Readers.OfInt) a -> (int) a.stat(stat));
        case FLOAT -> use.redirect((Readers.OfFloat) a -> (float) a.stat(stat));
        case INT_LENGTH -> use.wholeLength(a -> a.length(stat) * ROUNDING_GUARD);
        case LENGTH -> use.length(a -> a.length(stat));
      };
    }
    Expr derived = DERIVED.get(name.text());
    if (derived == null) {
      use.host()
          .warn(
              Kind.UNKNOWN_CONSTANT,
              name.start(),
              Spelling.unknown(
                  "constant",
                  name.text(),
                  use.environment().problems().candidatesFor(name.text(), STATS.keySet())));
    }
    return use.redirect(derived == null ? Constant.of(0f) : derived);
  }
}
