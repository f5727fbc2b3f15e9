package dev.hitstop.expr;

import dev.hitstop.expr.closure.BoolExpr;
import dev.hitstop.expr.closure.FloatExpr;
import dev.hitstop.expr.closure.IntExpr;
import dev.hitstop.expr.closure.Scope;
import dev.hitstop.expr.mugen.BoundNames;
import dev.hitstop.expr.mugen.Host;
import dev.hitstop.expr.program.Binding;
import dev.hitstop.expr.program.Context;
import dev.hitstop.expr.program.Language;
import dev.hitstop.expr.program.Value;
import dev.hitstop.expr.syntax.Spelling;
import dev.hitstop.expr.syntax.SyntaxException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The names that a text may use: fixed values, and readers that are called with the {@link Scope}
 * of each evaluation. One set serves every dialect, and compiling takes a copy of it.
 *
 * <p>A point or a vector is a value only in Tombstone, but {@code name.x} works everywhere.
 */
public final class Names {
  private final Map<String, Function<Language, Binding>> bindings = new LinkedHashMap<>();
  private boolean hasReaders;

  /** A variable whose first value is written in the dialect, such as {@code -1.5}. */
  public Names literal(String name, String text) {
    bindings.put(name, language -> Binding.of(new Source(name, text).read(language::literal)));
    return this;
  }

  /** A variable with that first value. */
  public Names value(String name, Value value) {
    bindings.put(name, language -> Binding.of(value));
    return this;
  }

  public Names readInt(String name, IntExpr reader) {
    return read(name, new Binding.Scalar(reader));
  }

  public Names readFloat(String name, FloatExpr reader) {
    return read(name, new Binding.Scalar(reader));
  }

  /** A bool in Tombstone, and 0 or 1 elsewhere. */
  public Names readBool(String name, BoolExpr reader) {
    return read(name, new Binding.Truth(reader));
  }

  /** M.U.G.E.N has no strings, but can test one with {@code name = "text"}. */
  public Names readString(String name, Function<Scope, String> reader) {
    return read(name, new Binding.Text(reader));
  }

  public Names readPoint(String name, FloatExpr x, FloatExpr y, FloatExpr z) {
    return read(name, new Binding.Aggregate(Value.Shape.POINT, List.of(x, y, z)));
  }

  public Names readVector(String name, FloatExpr x, FloatExpr y, FloatExpr z) {
    return read(name, new Binding.Aggregate(Value.Shape.VECTOR, List.of(x, y, z)));
  }

  /** These names for a M.U.G.E.N parser that has other triggers as well. For Hitstop's own use. */
  public Host asHost() {
    return new BoundNames(new Context(bind(Dialect.MUGEN), true, true, Context.NONE.warnings()));
  }

  private Names read(String name, Binding binding) {
    bindings.put(name, language -> binding);
    hasReaders = true;
    return this;
  }

  boolean hasReaders() {
    return hasReaders;
  }

  /** What each name means in that dialect, with a name for each component too. */
  Map<String, Binding> bind(Dialect dialect) {
    var bound = new LinkedHashMap<String, Binding>();
    bindings.forEach(
        (name, meaning) -> {
          if (!dialect.language().allowsName(name)) {
            String reason = Spelling.quoted(name) + " cannot name a variable in " + dialect.id();
            throw new Source("name", name).error(new SyntaxException(reason, 0));
          }
          Binding binding = meaning.apply(dialect.language());
          bound.put(name, binding);
          if (binding instanceof Binding.Aggregate whole) {
            List<String> members = whole.shape().members();
            for (int i = 0; i < members.size(); i++) {
              bound.put(name + "." + members.get(i), new Binding.Scalar(whole.readers().get(i)));
            }
          }
        });
    return bound;
  }
}
