package dev.hitstop.engine.values;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.script.text.Line;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Setting;
import dev.hitstop.engine.script.text.SourceFile;
import dev.hitstop.engine.script.trigger.Environment;
import dev.hitstop.engine.script.trigger.TriggerHost;
import dev.hitstop.expr.ExpressionException;
import dev.hitstop.expr.Names;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.mugen.Host;
import dev.hitstop.expr.mugen.MugenDialect;
import dev.hitstop.expr.mugen.MugenParser;
import dev.hitstop.expr.mugen.Redirection;
import dev.hitstop.expr.syntax.Diagnostic;
import dev.hitstop.expr.syntax.SyntaxException;
import java.util.Collection;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles a text as a trigger line of a fighter's own, with some further names. */
final class TriggerExpression implements Host {
  private final Host names;
  private final Host triggers;

  private TriggerExpression(Host names, Host triggers) {
    this.names = names;
    this.triggers = triggers;
  }

  static Expr compile(
      String text, MugenDialect dialect, Names names, String origin, Fighter fighter) {
    var problems = new Problems(false);
    var environment = new Environment(dialect, fighter.identity(), fighter.commands(), problems);
    var line = new Line(new SourceFile(origin, text), 1, 0, 0, text);
    var triggers = new TriggerHost(environment, new Setting(line, "", text, 0), text.hashCode());
    try {
      var parser = new MugenParser(dialect, new TriggerExpression(names.asHost(), triggers), text);
      Expr root = parser.whole();
      if (parser.tokens().contains(":=")) {
        throw new SyntaxException("\":=\" would change the match", text.indexOf(":="));
      }
      // What a character gets away with, such as a command that it lacks, is a mistake here.
      if (!problems.all().isEmpty()) {
        throw new ExpressionException(problems.all().get(0).diagnostic());
      }
      return root;
    } catch (SyntaxException fault) {
      throw new ExpressionException(Diagnostic.of(origin, text, fault));
    }
  }

  @Override
  public @Nullable Expr trigger(String name, Redirection subject, MugenParser parser) {
    Expr named = names.trigger(name, subject, parser);
    return named == null ? triggers.trigger(name, subject, parser) : named;
  }

  @Override
  public @Nullable Redirection redirection(String name, MugenParser parser) {
    return triggers.redirection(name, parser);
  }

  @Override
  public Collection<String> names() {
    return Stream.concat(names.names().stream(), triggers.names().stream()).toList();
  }

  @Override
  public void warn(int offset, String message) {
    triggers.warn(offset, message);
  }
}
