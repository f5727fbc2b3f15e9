package dev.hitstop.engine.script;

import dev.hitstop.engine.script.controller.Expressions;
import dev.hitstop.engine.script.text.Line;
import dev.hitstop.engine.script.text.Problem.Severity;
import dev.hitstop.engine.script.text.Setting;
import dev.hitstop.expr.closure.Constant;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.closure.Scope;
import dev.hitstop.expr.closure.Type;
import dev.hitstop.expr.closure.ValueExpr;
import dev.hitstop.expr.closure.Values;
import dev.hitstop.expr.mugen.Host;
import dev.hitstop.expr.mugen.MugenDialect;
import dev.hitstop.expr.mugen.MugenParser;
import dev.hitstop.expr.mugen.Redirection;
import dev.hitstop.expr.syntax.SyntaxException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One trigger line by itself, which can also tell the values of the terms in it. */
public final class TracedTrigger {
  /**
   * A trigger, variable or function as it is written.
   *
   * @param value to be read with {@link Values}
   */
  public record Term(String text, long value) {}

  private final Setting setting;
  private final Expr condition;
  private final Expr traced;

  /** What {@link #traced} has met, by its offset in the line. */
  private final SortedMap<Integer, Term> met = new TreeMap<>();

  TracedTrigger(Setting setting, int ordinal, Expressions expressions, MugenDialect dialect) {
    this.setting = setting;
    this.condition = expressions.condition(setting, ordinal, Severity.WARNING);
    this.traced = parse(dialect, new Tracer(expressions.host(setting, ordinal)));
  }

  public Line line() {
    return setting.line();
  }

  /** The closure that a match runs, with the same rolls of Random. It may assign. */
  public Expr condition() {
    return condition;
  }

  /** Evaluates the line, which may assign, and gives the terms that it read from left to right. */
  public List<Term> terms(Scope scope) {
    met.clear();
    traced.value(scope);
    return met.values().stream().distinct().toList();
  }

  /** Unoptimized, so that both sides of each "and" and "or" are read. */
  private Expr parse(MugenDialect dialect, Host host) {
    try {
      return new MugenParser(dialect, host, setting.value(), false).expression();
    } catch (SyntaxException forgivenAtLoad) {
      return Constant.ZERO;
    }
  }

  private final class Tracer implements Host {
    private final Host triggers;

    Tracer(Host triggers) {
      this.triggers = triggers;
    }

    @Override
    public @Nullable Expr trigger(String name, Redirection subject, MugenParser parser) {
      return triggers.trigger(name, subject, parser);
    }

    @Override
    public @Nullable Redirection redirection(String name, MugenParser parser) {
      return triggers.redirection(name, parser);
    }

    @Override
    public Expr term(int start, int end, Expr term) {
      return new ValueExpr() {
        @Override
        public Type type() {
          return term.type();
        }

        @Override
        public long value(Scope scope) {
          long value = term.value(scope);
          met.put(start, new Term(setting.value().substring(start, end), value));
          return value;
        }
      };
    }
  }
}
