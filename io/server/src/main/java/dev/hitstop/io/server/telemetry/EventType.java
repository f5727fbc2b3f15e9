package dev.hitstop.io.server.telemetry;

import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.Event.Combo;
import dev.hitstop.engine.event.Event.Frame;
import dev.hitstop.engine.event.Event.Gap;
import dev.hitstop.engine.event.Event.Guard;
import dev.hitstop.engine.event.Event.Hit;
import dev.hitstop.engine.event.Event.KnockedOut;
import dev.hitstop.engine.event.Event.MatchEnded;
import dev.hitstop.engine.event.Event.RoundEnded;
import dev.hitstop.engine.event.Event.RoundStarted;
import dev.hitstop.engine.event.Event.Spawned;
import dev.hitstop.engine.event.Event.StateChanged;
import dev.hitstop.engine.event.Event.Warned;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** A type of event as clients know it. One table gives its plain fields to JSON and to filters. */
final class EventType<E extends Event> {
  static final List<EventType<?>> ALL =
      List.of(
          new EventType<>("frame", Frame.class)
              .whole("round_no", Frame::round)
              .whole("round_state", Frame::roundState)
              .whole("timer", Frame::timer)
              .length("camera_x", Frame::cameraX)
              .length("camera_y", Frame::cameraY)
              .whole("p1_wins", Frame::wins1)
              .whole("p2_wins", Frame::wins2),
          new EventType<>("round_started", RoundStarted.class)
              .whole("round_no", RoundStarted::round),
          new EventType<>("state_changed", StateChanged.class)
              .whole("player", StateChanged::player)
              .whole("helper", StateChanged::helper)
              .whole("state", StateChanged::to)
              .whole("previous_state", StateChanged::from),
          new EventType<>("hit", Hit.class)
              .whole("attacker", Hit::attacker)
              .whole("defender", Hit::defender)
              .whole("helper", Hit::helper)
              .whole("damage", Hit::damage)
              .whole("life", Hit::life)
              .whole("combo", Hit::combo),
          new EventType<>("guard", Guard.class)
              .whole("attacker", Guard::attacker)
              .whole("defender", Guard::defender)
              .whole("helper", Guard::helper)
              .whole("damage", Guard::damage)
              .whole("life", Guard::life),
          new EventType<>("combo", Combo.class)
              .whole("attacker", Combo::attacker)
              .whole("defender", Combo::defender)
              .whole("hits", Combo::hits)
              .whole("damage", Combo::damage),
          new EventType<>("spawn", Spawned.class)
              .word("kind", Spawned::kind)
              .whole("player", Spawned::player)
              .whole("helper", Spawned::helper)
              .whole("id", Spawned::id),
          new EventType<>("warning", Warned.class)
              .word("kind", Warned::warning)
              .whole("player", Warned::player)
              .whole("helper", Warned::helper)
              .whole("state", Warned::state)
              .text("message", Warned::message),
          new EventType<>("ko", KnockedOut.class).whole("player", KnockedOut::player),
          new EventType<>("round_ended", RoundEnded.class)
              .whole("round_no", end -> end.result().round())
              .whole("winner", end -> end.result().winner())
              .word("ending", end -> end.result().ending())
              .whole("ticks", end -> end.result().ticks())
              .whole("p1_life", end -> end.result().life1())
              .whole("p2_life", end -> end.result().life2()),
          new EventType<>("match_ended", MatchEnded.class)
              .word("outcome", MatchEnded::outcome)
              .whole("winner", end -> end.result().winner())
              .whole("hits", end -> end.result().hits()),
          new EventType<>("gap", Gap.class).whole("lost", Gap::lost));

  private static final Map<Class<?>, EventType<?>> BY_CLASS =
      ALL.stream().collect(Collectors.toMap(type -> type.kind, type -> type));

  /** How a field is read from an event of its type. */
  sealed interface Field {
    record Whole(ToLongFunction<Event> reader) implements Field {}

    record Length(ToDoubleFunction<Event> reader) implements Field {}

    record Text(Function<Event, String> reader) implements Field {}
  }

  final String name;
  final Class<E> kind;
  final Map<String, Field> fields = new LinkedHashMap<>();

  private EventType(String name, Class<E> kind) {
    this.name = name;
    this.kind = kind;
    text("type", event -> name).whole("match", Event::matchId).whole("tick", Event::tick);
  }

  static EventType<?> of(Event event) {
    return Objects.requireNonNull(BY_CLASS.get(event.getClass()));
  }

  private EventType<E> whole(String field, ToLongFunction<E> reader) {
    return with(field, new Field.Whole(event -> reader.applyAsLong(kind.cast(event))));
  }

  private EventType<E> length(String field, ToDoubleFunction<E> reader) {
    return with(field, new Field.Length(event -> reader.applyAsDouble(kind.cast(event))));
  }

  private EventType<E> text(String field, Function<E, String> reader) {
    return with(field, new Field.Text(reader.compose(kind::cast)));
  }

  private EventType<E> word(String field, Function<E, Enum<?>> reader) {
    return text(field, event -> reader.apply(event).name().toLowerCase(Locale.ROOT));
  }

  private EventType<E> with(String field, Field reader) {
    fields.put(field, reader);
    return this;
  }
}
