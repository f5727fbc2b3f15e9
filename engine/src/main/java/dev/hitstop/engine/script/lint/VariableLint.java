package dev.hitstop.engine.script.lint;

import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Line;
import dev.hitstop.engine.script.text.Numbers;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Setting;
import dev.hitstop.engine.script.text.TriggerGroups;
import dev.hitstop.expr.mugen.Bank;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds variables whose index is out of range. */
final class VariableLint {
  private static final Pattern VARIABLE =
      Pattern.compile("(?i)\\b((?:sys)?f?var)\\s*\\(\\s*(-?\\d+)\\s*\\)");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d+");

  private VariableLint() {}

  static void check(Block block, Problems problems) {
    String rangeBank = block.section().get("value") == null ? "fvar" : "var";
    for (Setting setting : block.section().settings()) {
      String key = setting.key();
      if (!block.known().contains(key) && TriggerGroups.numberOf(key) < 0) {
        continue;
      }
      Matcher variable = VARIABLE.matcher(setting.line().code());
      while (variable.find()) {
        check(variable.group(1), variable.group(2), setting.line(), variable.start(), problems);
      }
      String bank =
          switch (key) {
            case "v" -> "var";
            case "fv" -> "fvar";
            case "first", "last" -> rangeBank;
            default -> "";
          };
      if (WHOLE_NUMBER.matcher(setting.value()).matches()) {
        check(bank, setting.value(), setting.line(), setting.offset(), problems);
      }
    }
  }

  private static void check(
      String written, String index, Line line, int offset, Problems problems) {
    String name = written.toLowerCase(Locale.ROOT);
    Bank bank = Bank.named(name);
    int number = Numbers.leadingInt(index);
    if (bank != null && bank.slot(number) < 0) {
      String message =
          "%s(%s) does not exist; the index runs from 0 to %s"
              .formatted(name, number, bank.size() - 1);
      problems.warn(Kind.VARIABLE_RANGE, line.at(offset, message));
    }
  }
}
