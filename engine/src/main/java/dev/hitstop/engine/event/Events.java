package dev.hitstop.engine.event;

import java.util.function.Predicate;
import reactor.core.publisher.Flux;

/**
 * The events of an arena. A stream carries what happens after it is subscribed to, and completes
 * once the arena has closed and its buffer is empty.
 *
 * <p>A filter runs ahead of the buffer, on a thread that all subscribers share. It must be quick.
 */
public interface Events {
  /**
   * A stream that never slows a tick. When its buffer overflows, the oldest events give way to one
   * {@link Event.Gap}.
   *
   * @param buffer how many events may wait for each subscriber
   */
  Flux<Event> lossy(int buffer, Predicate<? super Event> filter);

  /**
   * A stream that loses nothing: while its buffer is full, the arena waits.
   *
   * @throws IllegalStateException on a fixed-rate arena, which waits for nobody
   */
  Flux<Event> lossless(int buffer, Predicate<? super Event> filter);

  /** The same events, and an {@link Event.Frame} for each tick of each match. */
  Events withFrames();

  default Flux<Event> lossy(int buffer) {
    return lossy(buffer, event -> true);
  }

  default Flux<Event> lossless(int buffer) {
    return lossless(buffer, event -> true);
  }
}
