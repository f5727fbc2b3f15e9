package dev.hitstop.io.server.telemetry;

import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.Report;
import dev.hitstop.engine.values.MatchValues;
import dev.hitstop.expr.Dialect;
import dev.hitstop.expr.ExpressionException;
import dev.hitstop.expr.Names;
import dev.hitstop.expr.closure.Scope;
import dev.hitstop.io.server.telemetry.EventType.Field;
import java.util.HashSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A subscriber's expression over an event's fields and its match's values. For one thread. */
final class EventFilter implements Predicate<Report> {
  static final int MAX_LENGTH = 2000;

  private static final Names NAMES = names();

  private final Predicate<Scope> condition;

  private record Subject(Event event, MatchValues values) implements Scope {}

  /**
   * @throws ExpressionException at the first fault in the text
   */
  EventFilter(String text, Dialect dialect) {
    if (text.length() > MAX_LENGTH) {
      throw new Refusal(400, "a filter may have at most " + MAX_LENGTH + " characters");
    }
    condition = dialect.compile(text, NAMES, "filter").asCondition();
  }

  /** A gap always passes. An event on which the expression fails does not. */
  @Override
  public boolean test(Report report) {
    MatchValues values = report.values();
    try {
      return values == null || condition.test(new Subject(report.event(), values));
    } catch (ExpressionException failed) {
      return false;
    }
  }

  /** Where a field has the name of one of the match's values, it stands for that value. */
  private static Names names() {
    Names names = MatchValues.names(scope -> ((Subject) scope).values);
    var taken = new HashSet<>(names.asHost().names());
    for (EventType<?> type : EventType.ALL) {
      if (type.kind != Event.Gap.class) {
        type.fields.forEach(
            (name, field) -> {
              if (taken.add(name)) {
                bind(names, name, field);
              }
            });
      }
    }
    return names;
  }

  private static void bind(Names names, String name, Field example) {
    if (example instanceof Field.Whole) {
      names.readInt(
          name,
          scope ->
              field(scope, name) instanceof Field.Whole whole
                  ? (int) whole.reader().applyAsLong(event(scope))
                  : 0);
    } else if (example instanceof Field.Length) {
      names.readFloat(
          name,
          scope ->
              field(scope, name) instanceof Field.Length length
                  ? (float) length.reader().applyAsDouble(event(scope))
                  : 0);
    } else {
      names.readString(
          name,
          scope ->
              field(scope, name) instanceof Field.Text text
                  ? text.reader().apply(event(scope))
                  : "");
    }
  }

  private static @Nullable Field field(Scope scope, String name) {
    return EventType.of(event(scope)).fields.get(name);
  }

  private static Event event(Scope scope) {
    return ((Subject) scope).event;
  }
}
