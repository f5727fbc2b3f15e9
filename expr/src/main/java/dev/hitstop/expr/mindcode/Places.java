package dev.hitstop.expr.mindcode;

import dev.hitstop.expr.closure.Decimals;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.closure.Labelled;
import dev.hitstop.expr.closure.Scope;
import dev.hitstop.expr.closure.Values;
import dev.hitstop.expr.syntax.SyntaxException;
import java.util.Locale;
import java.util.function.Function;

/** The closures that read and assign variables and arrays. */
final class Places {
  private Places() {}

  record Variable(String label, int slot) implements Term.Place, Labelled {
    @Override
    public int slot(Memory memory) {
      return slot;
    }
  }

  /** Slots that lie side by side: an array, or a part of one. */
  record Slice(String name, int start, int length) implements Labelled {
    /** The slot of an element. The index is truncated. */
    int slot(double index, int offset) {
      if (index <= -1 || index >= length) {
        throw new SyntaxException(
            "index %s is outside %s, which has the indexes 0 to %s"
                .formatted(Decimals.of(index), name, length - 1),
            offset);
      }
      return start + (int) index;
    }

    Variable element(int index, int offset) {
      return new Variable(name + "[" + index + "]", slot(index, offset));
    }

    @Override
    public String label() {
      return name;
    }
  }

  record Element(Slice array, Term index, int offset) implements Term.Place {
    @Override
    public int slot(Memory memory) {
      return array.slot(Words.operand(index.value(memory), offset), offset);
    }
  }

  record Assign(Term.Place target, Term operand) implements Term {
    @Override
    public long value(Memory memory) {
      int slot = target.slot(memory);
      long value = operand.value(memory);
      memory.slots[slot] = value;
      return value;
    }
  }

  /** A compound assignment, an increment or a decrement. An index runs only once. */
  record Update(Operator operator, Term.Place target, Term operand, boolean givesOld, int offset)
      implements Term, Labelled {
    @Override
    public long value(Memory memory) {
      int slot = target.slot(memory);
      long old = memory.slots[slot];
      long value = operator.apply(old, operand.value(memory), offset);
      memory.slots[slot] = value;
      return givesOld ? old : value;
    }

    @Override
    public String label() {
      String verb = operator.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      return verb + (givesOld ? " and assign, giving the old value" : " and assign");
    }
  }

  /** The slices may overlap. */
  record Copy(Slice target, Slice source) implements Term {
    @Override
    public long value(Memory memory) {
      System.arraycopy(memory.slots, source.start, memory.slots, target.start, target.length);
      return Words.NULL;
    }
  }

  /** A number that the host gives. */
  record HostNumber(Expr reader) implements Term {
    @Override
    public long value(Memory memory) {
      long value = reader.value(memory.host());
      return value == Values.BOTTOM ? Words.NULL : Words.of(Values.toDouble(value));
    }
  }

  /** A string that the host gives. */
  record HostString(Function<Scope, String> reader) implements Term {
    @Override
    public long value(Memory memory) {
      return Words.string(memory.intern(reader.apply(memory.host())));
    }
  }
}
