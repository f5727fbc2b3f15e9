package dev.hitstop.expr.mugen;

import dev.hitstop.expr.closure.BoolExpr;
import dev.hitstop.expr.closure.Constant;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.closure.Not;
import dev.hitstop.expr.program.Binding;
import dev.hitstop.expr.program.Context;
import dev.hitstop.expr.program.Input;
import dev.hitstop.expr.program.Value;
import dev.hitstop.expr.syntax.SyntaxException;
import dev.hitstop.expr.syntax.Token;
import dev.hitstop.expr.syntax.Tokens;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The host whose triggers are the names of a {@link Context}. */
public record BoundNames(Context context) implements Host {
  @Override
  public @Nullable Expr trigger(String name, Redirection subject, MugenParser parser) {
    for (Map.Entry<String, Binding> entry : context.names().entrySet()) {
      if (entry.getKey().equalsIgnoreCase(name)) {
        return trigger(entry.getKey(), entry.getValue(), parser.tokens());
      }
    }
    return null;
  }

  private static Expr trigger(String name, Binding binding, Tokens tokens) {
    if (binding instanceof Binding.Text text) {
      return clause(name, text, tokens);
    }
    Expr reader = reader(binding);
    if (reader == null) {
      throw Binding.unusable(name, binding, tokens.peek(-1));
    }
    return new Input(name, reader);
  }

  /** The binding as a number or bottom, or null if it is neither. */
  static @Nullable Expr reader(Binding binding) {
    if (binding instanceof Binding.Scalar scalar) {
      return scalar.reader();
    }
    if (binding instanceof Binding.Truth truth) {
      return truth.reader();
    }
    return binding instanceof Binding.Fixed fixed && fixed.value() instanceof Value.Missing
        ? Constant.BOTTOM
        : null;
  }

  /** A string is an old-style trigger, as Command is. */
  private static Expr clause(String name, Binding.Text text, Tokens tokens) {
    boolean negated = tokens.accept("!=");
    if (!negated && !tokens.accept("=")) {
      throw tokens.expected("\"=\" or \"!=\" after the string " + name);
    }
    String wanted = tokens.expect(Token.Kind.STRING, "a string in quotation marks").text();
    BoolExpr matches = scope -> text.reader().apply(scope).equals(wanted);
    Expr clause = new Input(name + " = " + new Value.Text(wanted), matches);
    return negated ? new Not(clause) : clause;
  }

  @Override
  public Collection<String> names() {
    return context.names().keySet();
  }

  @Override
  public void warn(int offset, String message) {
    context.warnings().accept(new SyntaxException(message, offset));
  }
}
