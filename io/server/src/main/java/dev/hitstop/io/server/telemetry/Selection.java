package dev.hitstop.io.server.telemetry;

import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.Watch;
import dev.hitstop.expr.Dialect;
import dev.hitstop.expr.syntax.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The events that a subscriber asks for.
 *
 * @param session the training session that it keeps to; 0 for none
 */
record Selection(Watch.Topic topic, @Nullable EventFilter filter, int session) {
  static final List<String> OF_ONE_MATCH = List.of("types", "every", "filter", "dialect");
  static final List<String> OF_ALL = List.of("types", "every", "filter", "dialect", "session");

  private static final List<String> TYPES = EventType.ALL.stream().map(type -> type.name).toList();

  /** A misspelt parameter is refused, or it would pass everything unnoticed. */
  static Selection parse(Map<String, List<String>> query, List<String> known) {
    query.keySet().stream()
        .filter(name -> !name.equals(Guard.TOKEN_PARAMETER))
        .forEach(name -> Fields.requireKnown("parameter", name, known));
    Dialect dialect = dialect(single(query, "dialect"));
    String text = single(query, "filter");
    EventFilter filter = text.isBlank() ? null : new EventFilter(text, dialect);
    var topic = new Watch.Topic(types(query), positive(query, "every", 1), filter != null);
    return new Selection(topic, filter, positive(query, "session", 0));
  }

  private static Set<Class<? extends Event>> types(Map<String, List<String>> query) {
    List<String> named =
        query.getOrDefault("types", List.of()).stream()
            .flatMap(list -> Stream.of(list.split(",", -1)))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
    named.forEach(name -> Fields.requireKnown("type of event", name, TYPES));
    return EventType.ALL.stream()
        .filter(type -> named.isEmpty() || named.contains(type.name))
        .map(type -> type.kind)
        .collect(Collectors.toSet());
  }

  private static Dialect dialect(String id) {
    try {
      return id.isEmpty() ? Dialect.MUGEN_B1 : Dialect.named(id);
    } catch (IllegalArgumentException e) {
      throw new Refusal(400, String.valueOf(e.getMessage()));
    }
  }

  private static int positive(Map<String, List<String>> query, String name, int otherwise) {
    String text = single(query, name);
    if (!text.isEmpty() && !text.matches("[1-9][0-9]{0,8}")) {
      throw new Refusal(400, name + " must be a whole number from 1, not " + Spelling.quoted(text));
    }
    return text.isEmpty() ? otherwise : Integer.parseInt(text);
  }

  private static String single(Map<String, List<String>> query, String name) {
    List<String> values = query.getOrDefault(name, List.of(""));
    if (values.size() > 1) {
      throw new Refusal(400, name + " is given more than once");
    }
    return values.get(0);
  }
}
