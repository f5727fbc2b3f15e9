package dev.hitstop.engine.event;

import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.FluxSink;

/** One subscriber's buffer. The subscriber is called by a courier, and never under the lock. */
final class Mailbox {
  enum WhenFull {
    DROP_OLDEST,
    WAIT,
    GROW
  }

  final boolean wantsFrames;

  private final FluxSink<Event> sink;
  private final int capacity;
  private final Predicate<? super Event> filter;
  private final Executor couriers;
  private final ArrayDeque<Event> waiting = new ArrayDeque<>();

  private WhenFull whenFull;
  private @Nullable Event firstLost;
  private long lost;
  private boolean delivering;
  private boolean complete;
  private @Nullable Throwable failure;

  Mailbox(
      FluxSink<Event> sink,
      int capacity,
      boolean wantsFrames,
      Predicate<? super Event> filter,
      WhenFull whenFull,
      Executor couriers) {
    this.sink = sink;
    this.capacity = capacity;
    this.wantsFrames = wantsFrames;
    this.filter = filter;
    this.whenFull = whenFull;
    this.couriers = couriers;
  }

  /** Returns how many events were dropped to make room. */
  synchronized int post(List<Report> reports) {
    int dropped = 0;
    try {
      for (int i = 0; i < reports.size() && !complete; i++) {
        Event event = reports.get(i).event();
        if ((wantsFrames || !reports.get(i).isFrame()) && filter.test(event)) {
          dropped += makeRoom();
          waiting.add(event);
        }
      }
    } catch (Throwable thrown) {
      // A filter that throws ends its own stream, and no other.
      failure = thrown;
      complete = true;
    }
    dispatch();
    return dropped;
  }

  private int makeRoom() throws InterruptedException {
    while (whenFull == WhenFull.WAIT && waiting.size() >= capacity) {
      dispatch();
      wait();
    }
    if (whenFull != WhenFull.DROP_OLDEST || waiting.size() < capacity) {
      return 0;
    }
    Event oldest = waiting.remove();
    if (lost++ == 0) {
      firstLost = oldest;
    }
    return 1;
  }

  synchronized void release() {
    if (whenFull == WhenFull.WAIT) {
      whenFull = WhenFull.GROW;
      notifyAll();
    }
  }

  synchronized void complete() {
    complete = true;
    dispatch();
  }

  synchronized void discard() {
    complete = true;
    waiting.clear();
    notifyAll();
  }

  /** Sends a courier, if there is work for one and none is out. */
  synchronized void dispatch() {
    if (!delivering && (waiting.isEmpty() ? complete : sink.requestedFromDownstream() > 0)) {
      delivering = true;
      couriers.execute(this::deliver);
    }
  }

  private void deliver() {
    for (Event event = take(); event != null; event = take()) {
      sink.next(event);
    }
    Throwable thrown;
    synchronized (this) {
      if (!complete || !waiting.isEmpty()) {
        delivering = false;
        dispatch();
        return;
      }
      thrown = failure;
    }
    if (thrown == null) {
      sink.complete();
    } else {
      sink.error(thrown);
    }
  }

  private synchronized @Nullable Event take() {
    if (sink.requestedFromDownstream() == 0) {
      return null;
    }
    if (firstLost != null) {
      var gap = new Event.Gap(firstLost.matchId(), firstLost.tick(), lost);
      firstLost = null;
      lost = 0;
      return gap;
    }
    // Waking the publisher at half full spares it a sleep for every event.
    if (whenFull == WhenFull.WAIT && waiting.size() == capacity / 2 + 1) {
      notifyAll();
    }
    return waiting.poll();
  }
}
