package dev.hitstop.io.server.viewer;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the values last asked for, unless memory runs short. For one thread at a time. */
final class Recent<K, V> {
  private final Map<K, SoftReference<V>> values = new LinkedHashMap<>();
  private final int capacity;

  Recent(int capacity) {
    this.capacity = capacity;
  }

  V get(K key, Supplier<V> maker) {
    SoftReference<V> kept = values.remove(key);
    V value = kept == null ? null : kept.get();
    if (value == null) {
      value = maker.get();
    }
    values.put(key, new SoftReference<>(value));
    if (values.size() > capacity) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }
}
