package dev.hitstop.engine.arena;

import dev.hitstop.engine.agent.Agent;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.snapshot.Container;
import dev.hitstop.engine.snapshot.Part;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The objects of a match that a tick is likely to use, as a flat list for {@link ReadAhead}. */
final class Footprint {
  static final Object[] NONE = {};

  private static final int LONG_ARRAY = 64;

  private static final ClassValue<Field[]> REFERENCES =
      new ClassValue<>() {
        @Override
        protected Field[] computeValue(Class<?> type) {
          return Arrays.stream(type.getDeclaredFields())
              .filter(
                  field ->
                      !Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive())
              .filter(Field::trySetAccessible)
              .toArray(Field[]::new);
        }
      };

  private final List<Object> objects = new ArrayList<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(256));

  private Footprint() {}

  /** The objects that a bout has now. Those that it gains later are simply not read ahead. */
  static Object[] of(Bout bout) {
    var footprint = new Footprint();
    footprint.add(bout);
    return footprint.objects.toArray();
  }

  private void add(@Nullable Object object) {
    if (object == null || !isWorthReading(object) || !seen.add(object)) {
      return;
    }
    objects.add(object);
    if (object instanceof Object[] elements) {
      for (Object element : elements) {
        add(element);
      }
    } else if (!(object instanceof Agent)) {
      // An agent may be the user's, and hold anything.
      addFieldsOf(object);
    }
  }

  private void addFieldsOf(Object object) {
    try {
      for (Field field : REFERENCES.get(object.getClass())) {
        add(field.get(object));
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** An empty array is shared, and a tick uses little of a long one. */
  private static boolean isShort(int length) {
    return length > 0 && length < LONG_ARRAY;
  }

  private static boolean isWorthReading(Object object) {
    return object instanceof Part
        || object instanceof Container
        || (object.getClass().isArray() && isShort(Array.getLength(object)))
        || object instanceof Agent
        || object instanceof Match
        || object instanceof Bout;
  }
}
