package dev.hitstop.engine.event;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** The watchers of one topic, in one match or in all. Reports are chosen once for all of them. */
final class Channel {
  final Watch.Topic topic;
  final List<Inbox> inboxes = new CopyOnWriteArrayList<>();

  private final boolean hasFrames;

  /** The frames that its emptiest inbox had room for at its last delivery, less those since. */
  private final AtomicInteger credit = new AtomicInteger();

  Channel(Watch.Topic topic) {
    this.topic = topic;
    this.hasFrames = topic.types().contains(Event.Frame.class);
  }

  boolean wantsFrame(int tick) {
    return hasFrames && (topic.every() == 1 || tick % topic.every() == 0);
  }

  /** Says whether a frame is worth building. Shards call it. */
  boolean claimRoom() {
    return credit.get() > 0 && credit.getAndDecrement() > 0;
  }

  void offerRoom(int frames) {
    credit.accumulateAndGet(frames, Math::max);
  }

  /** Returns how many events its watchers lost in all. */
  int post(List<Report> reports) {
    var chosen = new ArrayList<Report>(hasFrames && topic.every() == 1 ? reports.size() : 0);
    for (int i = 0; i < reports.size(); i++) {
      Report report = reports.get(i);
      Event event = report.event();
      if (report.isFrame() ? wantsFrame(event.tick()) : topic.types().contains(event.getClass())) {
        chosen.add(report);
      }
    }
    int lost = 0;
    if (!chosen.isEmpty()) {
      for (Inbox inbox : inboxes) {
        lost += inbox.post(chosen);
      }
    }
    return lost;
  }

  boolean hasRoom() {
    for (Inbox inbox : inboxes) {
      if (inbox.hasRoom()) {
        return true;
      }
    }
    return false;
  }

  int miss(Tally.Missed missed) {
    int count = missed.countFor(this);
    int lost = 0;
    for (Inbox inbox : inboxes) {
      lost += inbox.miss(missed.first, count);
    }
    return lost;
  }

  void complete() {
    inboxes.forEach(Inbox::complete);
  }
}
