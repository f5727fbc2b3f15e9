package dev.hitstop.engine.script.trigger;

import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Problem.Severity;
import dev.hitstop.engine.script.text.Setting;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.mugen.Host;
import dev.hitstop.expr.mugen.MugenParser;
import dev.hitstop.expr.mugen.Redirection;
import dev.hitstop.expr.syntax.SyntaxException;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the parser of one setting the engine's triggers. */
public final class TriggerHost implements Host {
  private static final List<String> NAMES =
      Stream.concat(Triggers.all().stream().map(Trigger::name), Redirections.NAMES.stream())
          .toList();

  private final Environment environment;
  private final Setting setting;
  private int site;
  private Kind kindOfFault = Kind.SYNTAX;
  private String unknown = "";
  private boolean placeMatters;

  /**
   * @param site tells this setting from the fighter's others, whatever the layout of its files
   */
  public TriggerHost(Environment environment, Setting setting, int site) {
    this.environment = environment;
    this.setting = setting;
    this.site = site;
  }

  @Override
  public @Nullable Expr trigger(String name, Redirection subject, MugenParser parser) {
    Trigger trigger = Triggers.named(name);
    if (trigger == null) {
      kindOfFault = Kind.UNKNOWN_TRIGGER;
      unknown = name;
      return null;
    }
    return trigger.compiler().compile(new Use(name, subject, parser, this));
  }

  @Override
  public @Nullable Redirection redirection(String name, MugenParser parser) {
    return Redirections.read(name, parser);
  }

  @Override
  public Collection<String> names() {
    return environment.problems().candidatesFor(unknown, NAMES);
  }

  @Override
  public void warn(int offset, String message) {
    warn(Kind.SYNTAX, offset, message);
  }

  void warn(Kind kind, int offset, String message) {
    placeMatters = true;
    environment.problems().warn(kind, setting.at(offset, message));
  }

  /** Reports the fault at which the parser stopped. */
  public void report(Severity severity, SyntaxException fault) {
    environment.problems().add(severity, kindOfFault, setting.at(fault.offset(), fault.reason()));
  }

  /** A fault to throw that is more than one of syntax. */
  SyntaxException fault(Kind kind, int offset, String message) {
    kindOfFault = kind;
    return new SyntaxException(message, offset);
  }

  Environment environment() {
    return environment;
  }

  /** Whether the same text elsewhere would give another closure, or a warning of its own. */
  public boolean placeMatters() {
    return placeMatters;
  }

  int nextSite() {
    placeMatters = true;
    site = site * 31 + 1;
    return site;
  }
}
