package dev.hitstop.expr.program;

import dev.hitstop.expr.closure.Decimals;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The result of an expression. Its {@code toString} is the form in which people read it. */
public sealed interface Value {
  /** What the dialect calls the type, such as {@code int}. */
  String type();

  /** Tombstone's truth. */
  record Bool(boolean value) implements Value {
    @Override
    public String type() {
      return "bool";
    }

    @Override
    public String toString() {
      return String.valueOf(value);
    }
  }

  /** An integer of M.U.G.E.N or Tombstone. */
  record Int(int value) implements Value {
    @Override
    public String type() {
      return "int";
    }

    @Override
    public String toString() {
      return String.valueOf(value);
    }
  }

  /** A float of M.U.G.E.N or Tombstone. */
  record Float32(float value) implements Value {
    @Override
    public String type() {
      return "float";
    }

    @Override
    public String toString() {
      return Decimals.of(value);
    }
  }

  /** Mindcode's number, which is finite. */
  record Float64(double value) implements Value {
    public Float64 {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("a number must be finite, not " + value);
      }
    }

    @Override
    public String type() {
      return "number";
    }

    @Override
    public String toString() {
      return Decimals.of(value);
    }
  }

  /** A string. It is shown in quotation marks, with control characters escaped. */
  record Text(String value) implements Value {
    @Override
    public String type() {
      return "string";
    }

    @Override
    public String toString() {
      return value.codePoints().mapToObj(Text::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    private static String escaped(int c) {
      return switch (c) {
        case '"', '\\' -> "\\" + (char) c;
        case '\n' -> "\\n";
        case '\t' -> "\\t";
        default -> Character.isISOControl(c) ? "\\x%02X".formatted(c) : Character.toString(c);
      };
    }
  }

  /** Mindcode's object, such as {@code @coal}. The name includes the {@code @}. */
  record Symbol(String name) implements Value {
    @Override
    public String type() {
      return "object";
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** Tombstone's color, vector or point. */
  record Aggregate(Shape shape, List<Float> components) implements Value {
    public Aggregate {
      components = List.copyOf(components);
      if (components.size() != shape.members().size()) {
        throw new IllegalArgumentException("a " + shape + " has the components " + shape.members());
      }
    }

    @Override
    public String type() {
      return shape.toString();
    }

    @Override
    public String toString() {
      return components.stream()
          .map(component -> Decimals.of(component.floatValue()))
          .collect(Collectors.joining(", ", shape + "(", ")"));
    }
  }

  /** The kinds of aggregate. */
  enum Shape {
    COLOR,
    VECTOR,
    POINT;

    public List<String> members() {
      return this == COLOR ? List.of("r", "g", "b", "a") : List.of("x", "y", "z");
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What each language gives where there is no value. */
  enum Missing implements Value {
    BOTTOM,
    SFALSE,
    NULL;

    @Override
    public String type() {
      return toString();
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
