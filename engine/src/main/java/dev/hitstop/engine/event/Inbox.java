package dev.hitstop.engine.event;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.FluxSink;

/**
 * One watcher's buffer, which is delivered in batches. Once it overflows it turns everything away
 * until it is read again, so a watcher who has stopped reading costs one addition for each post.
 */
final class Inbox {
  private static final int BATCH_WEIGHT = 1024;
  private static final int LEAST_FRAME_WEIGHT = 2;

  private final FluxSink<List<Report>> sink;
  private final Watch watch;
  private final boolean ofOneMatch;
  private final IntConsumer roomForFrames;
  private final ArrayDeque<Report> waiting = new ArrayDeque<>();

  private int weight;
  private volatile boolean overflowed;
  private boolean hasEverOverflowed;
  private boolean delivering;
  private boolean complete;

  // What was lost behind all that waits.
  private @Nullable Event firstLost;
  private long lost;

  Inbox(FluxSink<List<Report>> sink, Watch watch, boolean ofOneMatch, IntConsumer roomForFrames) {
    this.sink = sink;
    this.watch = watch;
    this.ofOneMatch = ofOneMatch;
    this.roomForFrames = roomForFrames;
    offerRoom();
  }

  /** Returns how many events were lost. */
  synchronized int post(List<Report> reports) {
    if (complete) {
      return 0;
    }
    int dropped = 0;
    int next = 0;
    for (; next < reports.size() && !overflowed && weight < watch.buffer(); next++) {
      Report report = reports.get(next);
      if (report.event() instanceof Event.Gap) {
        dropped += lose(report.event(), 1);
      } else {
        add(report);
      }
    }
    if (next < reports.size()) {
      dropped += overflow(reports.subList(next, reports.size()));
    }
    dispatch();
    return dropped;
  }

  boolean hasRoom() {
    return !overflowed;
  }

  /** Takes the count of events that were not made while it had no room, and returns it. */
  synchronized int miss(Event first, int count) {
    // If it has always had room, they were from before its time.
    if (complete || !hasEverOverflowed) {
      return 0;
    }
    lose(first, count);
    dispatch();
    return count;
  }

  private int overflow(List<Report> rest) {
    overflowed = true;
    hasEverOverflowed = true;
    int dropped = trim();
    Report last = rest.get(rest.size() - 1);
    // A match's own watcher always learns how it ended.
    boolean keepsLast = ofOneMatch && last.event() instanceof Event.MatchEnded;
    dropped += lose(rest.get(0).event(), rest.size() - (keepsLast ? 1 : 0));
    if (keepsLast) {
      add(last);
    }
    return dropped;
  }

  /**
   * Keeps one batch. The rest would be stale when read, and would burden the collector till then.
   */
  private int trim() {
    int dropped = 0;
    while (weight - waiting.getLast().weight() >= BATCH_WEIGHT) {
      Report newest = waiting.removeLast();
      weight -= newest.weight();
      firstLost = newest.event();
      if (firstLost instanceof Event.Gap gap) {
        lost += gap.lost();
      } else {
        lost++;
        dropped++;
      }
    }
    return dropped;
  }

  private int lose(Event first, int count) {
    if (firstLost == null && count > 0) {
      firstLost = first;
    }
    lost += count;
    return count;
  }

  private void add(Report report) {
    closeGap();
    waiting.add(report);
    weight += report.weight();
  }

  private void closeGap() {
    if (firstLost != null) {
      waiting.add(new Report(new Event.Gap(firstLost.matchId(), firstLost.tick(), lost), null));
      weight++;
      firstLost = null;
      lost = 0;
    }
  }

  synchronized void complete() {
    complete = true;
    dispatch();
  }

  /** Sends the courier, if there is work for it and it is not out. */
  synchronized void dispatch() {
    if (!delivering && (isEmpty() ? complete : sink.requestedFromDownstream() > 0)) {
      delivering = true;
      watch.courier().execute(this::deliver);
    }
  }

  /** One batch a trip, so that watchers who share a courier take turns. */
  private void deliver() {
    List<Report> batch = take();
    if (batch.isEmpty()) {
      sink.complete();
      return;
    }
    sink.next(batch);
    synchronized (this) {
      delivering = false;
      dispatch();
    }
  }

  private synchronized List<Report> take() {
    var batch = new ArrayList<Report>();
    for (int taken = 0; taken < BATCH_WEIGHT && !isEmpty(); ) {
      if (waiting.isEmpty()) {
        closeGap();
      }
      Report report = waiting.remove();
      batch.add(report);
      taken += report.weight();
      weight -= report.weight();
    }
    overflowed = false;
    offerRoom();
    return batch;
  }

  private void offerRoom() {
    roomForFrames.accept((watch.buffer() - weight) / LEAST_FRAME_WEIGHT + 1);
  }

  private boolean isEmpty() {
    return waiting.isEmpty() && firstLost == null;
  }
}
