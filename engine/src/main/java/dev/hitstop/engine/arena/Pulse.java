package dev.hitstop.engine.arena;

import dev.hitstop.engine.event.Audience;
import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.Report;
import dev.hitstop.engine.event.Tally;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A slot of the ring. The ticker writes its head, and each shard its own lane. */
final class Pulse {
  enum Kind {
    TICK,
    /** Lets the shards take requests while no tick is due. */
    ERRANDS,
    /** Stops every match. */
    LAST
  }

  Kind kind = Kind.ERRANDS;
  long due;
  final Lane[] lanes;

  Pulse(int shards) {
    lanes = new Lane[shards];
    Arrays.setAll(lanes, unused -> new Lane());
  }

  /** What one shard did with a pulse. */
  static final class Lane {
    int played;
    int started;
    int warnings;
    long work;
    long end;

    // Null when empty. The relay takes them away, so that the ring keeps nothing alive.
    @Nullable Dispatch dispatch;
    @Nullable List<Ending> endings;
  }

  /** Reports, those for whom they were made, and what those had no room for. */
  record Dispatch(Audience audience, List<Report> reports, Tally.@Nullable Missed missed) {
    /** Returns how many events that cost them in all. */
    int publish() {
      return audience.publish(reports) + (missed == null ? 0 : audience.miss(missed));
    }
  }

  /**
   * @param vacated the seat, unless another match has taken it
   * @param problem what was thrown in place of that other match
   */
  record Ending(Event.MatchEnded event, @Nullable Seat vacated, @Nullable Throwable problem) {}
}
