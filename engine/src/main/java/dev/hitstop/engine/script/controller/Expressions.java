package dev.hitstop.engine.script.controller;

import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Problem.Severity;
import dev.hitstop.engine.script.text.Setting;
import dev.hitstop.engine.script.trigger.Environment;
import dev.hitstop.engine.script.trigger.TriggerHost;
import dev.hitstop.expr.closure.Constant;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.mugen.MugenParser;
import dev.hitstop.expr.syntax.SyntaxException;
import dev.hitstop.expr.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Compiles the values of settings. A fault is reported, and 0 stands in for what was broken. */
public final class Expressions {
  private final Environment environment;
  private final Map<String, Expr> compiled;
  private final int site;
  private boolean assigns;

  /**
   * @param compiled the fighter's expressions so far, by their text: most are written many times
   * @param site tells this section from the fighter's others, whatever the layout of its files
   */
  public Expressions(Environment environment, Map<String, Expr> compiled, int site) {
    this.compiled = compiled;
    this.environment = environment;
    this.site = site;
  }

  /** Whether anything compiled so far has {@code :=} in it. */
  public boolean assigns() {
    return assigns;
  }

  /**
   * A trigger line.
   *
   * @param ordinal its place among the trigger lines of its controller
   * @param ifBroken how much a fault in it matters
   */
  public Expr condition(Setting setting, int ordinal, Severity ifBroken) {
    Expr seen = compiled.get(setting.value());
    if (seen != null) {
      return seen;
    }
    TriggerHost host = host(setting, ordinal);
    try {
      var parser = new MugenParser(environment.dialect(), host, setting.value());
      Expr condition = parser.expression();
      if (parser.tokens().at(",")) {
        host.warn(parser.tokens().peek().start(), "a trigger ends here; the rest is ignored");
      } else {
        parser.tokens().expectEnd();
      }
      remember(setting, condition, host);
      return condition;
    } catch (SyntaxException fault) {
      host.report(ifBroken, fault);
      return Constant.ZERO;
    }
  }

  /** The comma-separated values of a parameter. Those past the most that it takes are ignored. */
  List<Arg> list(Setting setting, int most, Severity ifBroken) {
    Expr seen = compiled.get(setting.value());
    if (seen != null) {
      return List.of(new Arg(seen));
    }
    var values = new ArrayList<Arg>(2);
    TriggerHost host = host(setting, 0);
    try {
      var parser = new MugenParser(environment.dialect(), host, setting.value());
      Tokens tokens = parser.tokens();
      do {
        if (most > 1 && tokens.at(",")) {
          host.warn(tokens.peek().start(), "this value is blank, and so keeps its default");
          values.add(Arg.OMITTED);
        } else {
          Expr value = parser.expression();
          if (values.isEmpty() && tokens.atEnd()) {
            remember(setting, value, host);
          }
          values.add(new Arg(value));
        }
      } while (tokens.accept(",") && !tokens.atEnd() && values.size() < most);
      if (!tokens.atEnd()) {
        if (!tokens.peek(-1).is(",")) {
          throw tokens.expected(values.size() < most ? "an operator or \",\"" : "an operator");
        }
        warnOfSurplus(setting, most, tokens.peek().start());
      }
    } catch (SyntaxException fault) {
      host.report(ifBroken, fault);
      values.add(new Arg(Constant.ZERO));
    }
    return values;
  }

  /** One that assigns is compiled each time, so that {@link #assigns} learns of it. */
  private void remember(Setting setting, Expr whole, TriggerHost host) {
    if (!host.placeMatters() && !setting.value().contains(":=")) {
      compiled.put(setting.value(), whole);
    }
  }

  private void warnOfSurplus(Setting setting, int most, int offset) {
    String message =
        setting.key()
            + " takes "
            + most
            + (most == 1 ? " value" : " values")
            + "; the rest is ignored";
    environment.problems().warn(Kind.BAD_VALUE, setting.at(offset, message));
  }

  /** The triggers as they are at that place, where Random has rolls of its own. */
  public TriggerHost host(Setting setting, int ordinal) {
    assigns |= setting.value().contains(":=");
    return new TriggerHost(
        environment, setting, (site * 31 + setting.key().hashCode()) * 1021 + ordinal);
  }
}
