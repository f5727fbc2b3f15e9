package dev.hitstop.expr.tombstone;

import dev.hitstop.expr.closure.Labelled;
import dev.hitstop.expr.closure.Scope;
import dev.hitstop.expr.program.Strings;
import dev.hitstop.expr.program.Value;
import java.util.function.Function;

/** An expression that gives a string. */
interface TextExpr {
  String text(Scope scope);

  record Literal(String value) implements TextExpr, Labelled {
    @Override
    public String text(Scope scope) {
      return value;
    }

    @Override
    public String label() {
      return new Value.Text(value).toString();
    }
  }

  record Variable(String label, Function<Scope, String> reader) implements TextExpr, Labelled {
    @Override
    public String text(Scope scope) {
      return reader.apply(scope);
    }
  }

  /** A scalar promoted to a string. */
  record ToString(Operand.Scalar operand) implements TextExpr {
    @Override
    public String text(Scope scope) {
      return operand.value(scope).toString();
    }
  }

  record Join(TextExpr left, TextExpr right, int offset) implements TextExpr {
    @Override
    public String text(Scope scope) {
      return Strings.join(left.text(scope), right.text(scope), offset);
    }
  }
}
