package dev.hitstop.expr.mugen;

import dev.hitstop.expr.closure.Arithmetic;
import dev.hitstop.expr.closure.Constant;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.closure.Relation;
import dev.hitstop.expr.mugen.Meanings.Logic;
import dev.hitstop.expr.mugen.Meanings.Prefix;
import dev.hitstop.expr.syntax.PrecedenceParser;
import dev.hitstop.expr.syntax.Spelling;
import dev.hitstop.expr.syntax.SyntaxException;
import dev.hitstop.expr.syntax.Token;
import dev.hitstop.expr.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The grammar. One parser reads one text, and throws {@link SyntaxException} at its first fault.
 */
public final class MugenParser extends PrecedenceParser<Expr> {
  private static final int LOOSEST = 1;
  private static final int EQUALITY = 7;

  /** The names that the language itself defines. */
  public static final List<String> NAMES =
      List.of(
          "Abs", "Acos", "Asin", "Atan", "Ceil", "Cond", "Cos", "E", "Exp", "Floor", "FVar",
          "IfElse", "Ln", "Log", "Pi", "Sin", "SysFVar", "SysVar", "Tan", "Var");

  private final MugenDialect dialect;
  private final Host host;
  private final Operations operations;

  public MugenParser(MugenDialect dialect, Host host, String source) {
    this(dialect, host, source, true);
  }

  /**
   * @param optimizes whether to fold constants and choose narrow closures; the value is the same
   */
  public MugenParser(MugenDialect dialect, Host host, String source, boolean optimizes) {
    super(MugenLexer.scan(source));
    this.dialect = dialect;
    this.host = host;
    this.operations = new Operations(dialect, optimizes, tokens.contains(":="));
  }

  /** Reads the whole text as one expression. */
  public Expr whole() {
    Expr result = expression();
    tokens.expectEnd();
    return result;
  }

  /** Reads one expression, and stops before a comma or a closing bracket. */
  public Expr expression() {
    return expression(LOOSEST);
  }

  /** Reads {@code (expression)}. */
  public Expr argument() {
    tokens.expect("(");
    return lastArgument();
  }

  /** Reads an interval from its opening bracket. */
  public Interval interval() {
    boolean includesLow = tokens.accept("[");
    if (!includesLow) {
      tokens.expect("(");
    }
    return restOfInterval(expression(), includesLow);
  }

  /** The comparison that a token stands for, or null. */
  public static @Nullable Relation relation(Token token) {
    if (token.kind() != Token.Kind.SYMBOL) {
      return null;
    }
    return switch (token.text()) {
      case "=" -> Relation.EQUAL;
      case "!=" -> Relation.NOT_EQUAL;
      case "<" -> Relation.LESS;
      case "<=" -> Relation.LESS_OR_EQUAL;
      case ">" -> Relation.GREATER;
      case ">=" -> Relation.GREATER_OR_EQUAL;
      default -> null;
    };
  }

  public Tokens tokens() {
    return tokens;
  }

  public Operations operations() {
    return operations;
  }

  @Override
  protected int level(Token token) {
    if (token.kind() != Token.Kind.SYMBOL) {
      return 0;
    }
    return switch (token.text()) {
      case "||" -> LOOSEST;
      case "^^" -> 2;
      case "&&" -> 3;
      case "|" -> 4;
      case "^" -> 5;
      case "&" -> 6;
      case "=", "!=" -> EQUALITY;
      case "<", "<=", ">", ">=" -> 8;
      case "+", "-" -> 9;
      case "*", "/", "%" -> 10;
      case "**" -> 11;
      default -> 0;
    };
  }

  @Override
  protected Expr infix(Expr left, Token operator) {
    if (level(operator) == EQUALITY) {
      return equality(left, operator.is("!="));
    }
    Relation relation = relation(operator);
    if (relation != null) {
      return operations.compare(joinedToEquals(relation), left, expression(level(operator) + 1));
    }
    Expr right = expression(level(operator) + 1);
    return switch (operator.text()) {
      case "||" -> operations.logic(Logic.OR, left, right);
      case "^^" -> operations.logic(Logic.XOR, left, right);
      case "&&" -> operations.logic(Logic.AND, left, right);
      case "|" -> operations.arithmetic(Arithmetic.BIT_OR, left, right);
      case "^" -> operations.arithmetic(Arithmetic.BIT_XOR, left, right);
      case "&" -> operations.arithmetic(Arithmetic.BIT_AND, left, right);
      case "+" -> operations.arithmetic(Arithmetic.ADD, left, right);
      case "-" -> operations.arithmetic(Arithmetic.SUBTRACT, left, right);
      case "*" -> operations.arithmetic(Arithmetic.MULTIPLY, left, right);
      case "/" -> operations.arithmetic(Arithmetic.DIVIDE, left, right);
      case "%" -> operations.arithmetic(Arithmetic.REMAINDER, left, right);
      default -> operations.power(left, right);
    };
  }

  /** Reads {@code > =} as {@code >=}. */
  private Relation joinedToEquals(Relation relation) {
    if (!dialect.isTolerant() || !tokens.at("=")) {
      return relation;
    }
    host.warn(tokens.next().start(), "this \"=\" is read as part of the operator before it");
    return switch (relation) {
      case LESS -> Relation.LESS_OR_EQUAL;
      case GREATER -> Relation.GREATER_OR_EQUAL;
      default -> relation;
    };
  }

  /** After {@code = (} only a later comma tells an interval from an operand in brackets. */
  private Expr equality(Expr left, boolean negated) {
    Relation relation = negated ? Relation.NOT_EQUAL : Relation.EQUAL;
    if (!negated && tokens.at("=")) {
      throw new SyntaxException(
          "there is no \"==\" in this dialect; write \"=\"", tokens.peek(-1).start());
    }
    if (tokens.at("[")) {
      return membership(left, interval(), negated);
    }
    if (!tokens.accept("(")) {
      return operations.compare(relation, left, expression(EQUALITY + 1));
    }
    Expr first = expression();
    if (tokens.at(",")) {
      return membership(left, restOfInterval(first, false), negated);
    }
    tokens.expect(")");
    return operations.compare(relation, left, extend(withSuffixes(first), EQUALITY + 1));
  }

  private Interval restOfInterval(Expr low, boolean includesLow) {
    tokens.expect(",");
    Expr high = expression();
    boolean includesHigh = tokens.accept("]");
    if (!includesHigh && !tokens.accept(")")) {
      throw tokens.expected("\"]\" or \")\" to end the interval");
    }
    return new Interval(low, includesLow, high, includesHigh);
  }

  private Expr membership(Expr left, Interval interval, boolean negated) {
    if (level(tokens.peek()) >= EQUALITY && !dialect.isTolerant()) {
      throw new SyntaxException(
          "an interval must end its expression; put the test in brackets", tokens.peek().start());
    }
    return operations.within(left, interval, negated);
  }

  @Override
  protected Expr operand() {
    if (tokens.accept("+")) {
      return nested(this::operand);
    }
    Prefix prefix =
        tokens.at("-")
            ? Prefix.NEGATE
            : tokens.at("!") ? Prefix.NOT : tokens.at("~") ? Prefix.INVERT : null;
    if (prefix != null) {
      takeOperator();
      return operations.prefix(prefix, nested(this::operand));
    }
    Token first = tokens.peek();
    Expr primary = primary(Redirection.NONE);
    boolean isNamed = first.kind() == Token.Kind.NAME;
    return withSuffixes(
        isNamed ? host.term(first.start(), tokens.peek(-1).end(), primary) : primary);
  }

  /** The slips that may follow an operand. */
  private Expr withSuffixes(Expr operand) {
    Expr result = operand;
    while (dialect.isTolerant() && (tokens.at("!") || tokens.at(Token.Kind.NUMBER))) {
      Token slip = takeOperator();
      if (slip.is("!")) {
        host.warn(slip.start(), "this \"!\" negates the value before it");
        result = operations.prefix(Prefix.NOT, result);
      } else {
        host.warn(slip.start(), "this number follows no operator and is skipped");
      }
    }
    return result;
  }

  private Expr primary(Redirection subject) {
    if (tokens.at(Token.Kind.NAME)) {
      return named(subject);
    }
    if (subject != Redirection.NONE && !dialect.isTolerant()) {
      throw tokens.expected("a trigger after the redirection");
    }
    if (tokens.at(Token.Kind.NUMBER)) {
      return requiring(subject, number(tokens.next().text()));
    }
    if (tokens.at("(")) {
      return requiring(subject, argument());
    }
    if (subject != Redirection.NONE && !tokens.atEnd()) {
      return requiring(subject, nested(this::operand));
    }
    throw tokens.expected("a value");
  }

  /** An integer that is too large saturates. */
  private Constant number(String text) {
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isDigit(text.charAt(i))) {
        float number = Float.parseFloat(text);
        return Float.isFinite(number) || dialect.hasInfinity()
            ? Constant.of(number)
            : Constant.BOTTOM;
      }
      value = Math.min(Integer.MAX_VALUE, value * 10 + (text.charAt(i) - '0'));
    }
    return Constant.of((int) value);
  }

  private Expr named(Redirection subject) {
    Token token = tokens.next();
    String name = token.text();
    Bank bank = Bank.named(name);
    if (bank != null) {
      return variable(bank, subject);
    }
    if (name.equals("cond") && dialect.hasSpecialForms()) {
      return subject.to(operations.cond(firstArgument(), nextArgument(), lastArgument()));
    }
    Expr function = function(name);
    if (function != null) {
      return requiring(subject, function);
    }
    Redirection redirection = host.redirection(name, this);
    if (redirection != null) {
      tokens.expect(",");
      return subject.to(redirected(redirection, subject, token));
    }
    Expr trigger = host.trigger(name, subject, this);
    if (trigger == null) {
      var known = new ArrayList<>(host.names());
      known.addAll(dialect.names());
      throw new SyntaxException(
          Spelling.unknown("trigger", tokens.spelling(token), known), token.start());
    }
    return trigger;
  }

  private Expr redirected(Redirection redirection, Redirection outer, Token token) {
    if (outer != Redirection.NONE && !dialect.isTolerant()) {
      throw new SyntaxException("a redirection cannot follow another", token.start());
    }
    return nested(() -> primary(redirection));
  }

  private Expr variable(Bank bank, Redirection subject) {
    Expr index = argument();
    if (tokens.at(":=")) {
      Token operator = takeOperator();
      if (subject != Redirection.NONE && !dialect.isTolerant()) {
        throw new SyntaxException("a redirected variable cannot be assigned", operator.start());
      }
      return requiring(subject, operations.assignment(bank, index, expression(EQUALITY)));
    }
    return Variables.read(bank, index, subject);
  }

  private @Nullable Expr function(String name) {
    MathFunction function = MathFunction.named(name);
    if (function != null) {
      return operations.function(function, argument());
    }
    return switch (name) {
      case "pi" -> Constant.of((float) Math.PI);
      case "e" -> Constant.of((float) Math.E);
      case "abs" -> operations.prefix(Prefix.ABS, argument());
      case "log" -> operations.logarithm(firstArgument(), lastArgument());
      case "ifelse" -> operations.ifElse(firstArgument(), nextArgument(), lastArgument());
      default -> null;
    };
  }

  private Expr firstArgument() {
    tokens.expect("(");
    return nextArgument();
  }

  private Expr nextArgument() {
    Expr argument = expression();
    tokens.expect(",");
    return argument;
  }

  private Expr lastArgument() {
    Expr argument = expression();
    tokens.expect(")");
    return argument;
  }

  private static Expr requiring(Redirection subject, Expr expression) {
    return subject == Redirection.NONE
        ? expression
        : new SpecialForms.Requiring(subject, expression);
  }
}
