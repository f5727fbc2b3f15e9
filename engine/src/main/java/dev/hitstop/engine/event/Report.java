package dev.hitstop.engine.event;

import dev.hitstop.engine.values.MatchValues;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An event on its way to subscribers, who all share it. */
public final class Report {
  private final Event event;
  private final @Nullable MatchValues values;
  private volatile byte @Nullable [] encoded;

  public Report(Event event, @Nullable MatchValues values) {
    this.event = event;
    this.values = values;
  }

  public Event event() {
    return event;
  }

  /** Those of the event's tick, if the {@link Watch} asked for them. A gap has none. */
  public @Nullable MatchValues values() {
    return values;
  }

  /**
   * The event as bytes, which must not be changed. The first reader makes them for all, so all must
   * use the same encoder.
   */
  public byte[] encoded(Function<Event, byte[]> encoder) {
    byte[] bytes = encoded;
    if (bytes == null) {
      bytes = encoder.apply(event);
      encoded = bytes;
    }
    return bytes;
  }

  /** Among a shard's reports, a gap stands for a frame that nobody had room for. */
  boolean isFrame() {
    return event instanceof Event.Frame || event instanceof Event.Gap;
  }

  /** The room that it takes in a buffer. */
  int weight() {
    return event instanceof Event.Frame frame
        ? frame.players().size() + frame.helpers().size() + frame.projectiles().size()
        : 1;
  }
}
