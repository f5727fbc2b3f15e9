package dev.hitstop.expr.mindcode;

import dev.hitstop.expr.closure.Decimals;
import dev.hitstop.expr.mindcode.Operand.Assignable;
import dev.hitstop.expr.mindcode.Operand.Computed;
import dev.hitstop.expr.mindcode.Operand.Known;
import dev.hitstop.expr.program.Strings;
import dev.hitstop.expr.syntax.SyntaxException;
import dev.hitstop.expr.syntax.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Builds the closure of each operation, checks its operands, and folds it if they are constant. */
final class Operations {
  private final Memory empty = new Memory(MindcodeProgram.of(Constants.NULL.term()));
  private final Constants constants;
  private final Variables variables;
  private final boolean folds;
  private final int target;

  Operations(Constants constants, Variables variables, boolean folds, int target) {
    this.constants = constants;
    this.variables = variables;
    this.folds = folds;
    this.target = target;
  }

  /** A constant expression as a single literal, for one that is used many times. */
  Operand literal(Known value) {
    return constants.of(value.word());
  }

  Operand binary(Operator operator, Operand left, Operand right, int offset) {
    if (operator == Operator.ADD
        && left instanceof Known a
        && right instanceof Known b
        && (Words.isString(a.word()) || Words.isString(b.word()))) {
      return constants.string(
          Strings.join(
              constants.printed(a.word(), target), constants.printed(b.word(), target), offset));
    }
    return folded(
        new Terms.Operation(operator, left.scalar(), right.scalar(), offset), left, right);
  }

  Operand compare(Comparison comparison, Operand left, Operand right) {
    return folded(new Terms.Compare(comparison, left.scalar(), right.scalar()), left, right);
  }

  Operand call(MathFunction function, Operand operand, int offset) {
    return folded(new Terms.Call(function, operand.scalar(), offset), operand);
  }

  Operand not(Operand operand) {
    return folded(new Terms.Not(operand.scalar()), operand);
  }

  Operand and(Operand left, Operand right) {
    Term closure = new Terms.And(left.scalar(), right.scalar());
    boolean isDecided = left instanceof Known known && !Words.isTrue(known.word());
    return isDecided ? folded(closure, left) : folded(closure, left, right);
  }

  Operand or(Operand left, Operand right) {
    Term closure = new Terms.Or(left.scalar(), right.scalar());
    boolean isDecided = left instanceof Known known && Words.isTrue(known.word());
    return isDecided ? folded(closure, left) : folded(closure, left, right);
  }

  Operand in(Operand operand, List<Entry> entries) {
    var matches = entries.stream().map(Entry::match).toArray(Term.Match[]::new);
    Term closure = new Terms.In(operand.scalar(), matches);
    return entries.stream().allMatch(Entry::isConstant)
        ? folded(closure, operand)
        : new Computed(closure);
  }

  Operand choice(Operand condition, Operand whenTrue, Operand whenFalse) {
    Term closure = new Terms.If(condition.scalar(), whenTrue.scalar(), whenFalse.scalar());
    if (!(condition instanceof Known known)) {
      return new Computed(closure);
    }
    Operand chosen = Words.isTrue(known.word()) ? whenTrue : whenFalse;
    return folded(folds ? chosen.term() : closure, chosen);
  }

  /** Steps that run in turn, valued as the last. An array that is assigned there gives null. */
  Operand sequence(List<Operand> steps) {
    if (steps.isEmpty()) {
      return Constants.NULL;
    }
    var terms = new ArrayList<Term>();
    for (int i = 0; i < steps.size(); i++) {
      Operand step = steps.get(i);
      if (!folds || !(step instanceof Known) || i == steps.size() - 1) {
        boolean copies = step instanceof Operand.Array array && !array.copies().isEmpty();
        terms.add(copies ? step.term() : step.scalar());
      }
    }
    Term closure =
        terms.size() == 1 ? terms.get(0) : new Terms.Sequence(terms.toArray(Term[]::new));
    return folded(closure, steps.toArray(Operand[]::new));
  }

  Operand assign(Operand left, Operand right, Token operator) {
    if (left instanceof Operand.Array to && right instanceof Operand.Array from) {
      return copy(to, from, operator);
    }
    if (left instanceof Operand.Array) {
      throw new SyntaxException("only an array can be assigned to an array", operator.start());
    }
    return new Computed(new Places.Assign(place(left, operator), right.scalar()));
  }

  Operand update(Operator meaning, Operand left, Operand right, boolean givesOld, Token operator) {
    return new Computed(
        new Places.Update(
            meaning, place(left, operator), right.scalar(), givesOld, operator.start()));
  }

  /** An element or, for a range, a subarray. */
  Operand index(Operand.Array array, Entry index, int offset) {
    Places.Slice slice = array.slice();
    Operand high = index.high();
    if (high == null && !index.isConstant()) {
      return new Assignable(new Places.Element(slice, index.low().scalar(), offset));
    }
    int first = integer(index.low(), high == null ? "a constant index" : "a bound", offset);
    if (high == null) {
      return new Assignable(slice.element(first, offset));
    }
    int start = slice.slot(first, offset);
    double last = integer(high, "a bound", offset) - (index.includesHigh() ? 0.0 : 1.0);
    if (last < first) {
      throw new SyntaxException("this range is empty", offset);
    }
    String name = slice.name() + "[" + first + " .. " + Decimals.of(last) + "]";
    var part = new Places.Slice(name, start, slice.slot(last, offset) - start + 1);
    return new Operand.Array(part, List.of(), array.offset());
  }

  /** The value of an operand that must be a constant integer; {@code what} names it to the user. */
  static int integer(Operand operand, String what, int offset) {
    if (operand instanceof Known known && Words.isNumber(known.word())) {
      double number = Words.number(known.word());
      if (number == Math.rint(number)) {
        return (int) number;
      }
    }
    throw new SyntaxException(what + " must be an integer that is known at compile time", offset);
  }

  private Operand copy(Operand.Array to, Operand.Array from, Token operator) {
    if (to.slice().length() != from.slice().length()) {
      throw new SyntaxException(
          "the sizes differ: %s has %s elements and %s has %s"
              .formatted(
                  to.slice().name(),
                  to.slice().length(),
                  from.slice().name(),
                  from.slice().length()),
          operator.start());
    }
    var copies = new ArrayList<>(from.copies());
    copies.add(new Places.Copy(to.slice(), from.slice()));
    return new Operand.Array(to.slice(), copies, to.offset());
  }

  private Term.Place place(Operand operand, Token operator) {
    if (!(operand instanceof Assignable assignable)) {
      throw new SyntaxException(
          '"' + operator.text() + "\" can only change a variable or an element of an array",
          operator.start());
    }
    variables.noteAssigned(assignable.term());
    return assignable.term();
  }

  private Operand folded(Term closure, Operand... operands) {
    if (!Arrays.stream(operands).allMatch(Known.class::isInstance)) {
      return new Computed(closure);
    }
    long word = closure.value(empty);
    return folds ? constants.of(word) : new Known(closure, word);
  }
}
