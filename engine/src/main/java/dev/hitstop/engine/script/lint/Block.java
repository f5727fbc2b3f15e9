package dev.hitstop.engine.script.lint;

import dev.hitstop.engine.script.controller.Mention;
import dev.hitstop.engine.script.controller.Params;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.expr.closure.Constant;
import dev.hitstop.expr.closure.Expr;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A controller or a Statedef, with what the compiler made of it.
 *
 * @param known the keys that its type takes
 * @param cosmetic those of them that only draw or sound
 */
public record Block(
    Section section,
    String type,
    Expr condition,
    Set<String> known,
    Set<String> cosmetic,
    List<Mention> mentions) {
  /**
   * @param keySets those of the blocks so far, to be shared: a HitDef's has over a hundred keys
   */
  public static Block of(
      Section section,
      String type,
      Expr condition,
      Params params,
      Map<Set<String>, Set<String>> keySets) {
    return new Block(
        section,
        type,
        condition,
        keySets.computeIfAbsent(params.known(), keys -> keys),
        keySets.computeIfAbsent(params.cosmeticKeys(), keys -> keys),
        params.mentions());
  }

  boolean is(String... types) {
    return Arrays.asList(types).contains(type);
  }

  /** Whether its author has switched it off, as with {@code triggerall = 0}. */
  boolean isSwitchedOff() {
    return condition instanceof Constant known && !known.isTrue();
  }

  boolean isUnconditional() {
    return condition instanceof Constant known && known.isTrue();
  }

  /** Whether any of its values has that pattern in it. */
  boolean says(Pattern pattern) {
    return section.settings().stream().anyMatch(setting -> pattern.matcher(setting.value()).find());
  }
}
