package dev.hitstop.engine.event;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxSink;

/** The arena's end of its {@link Events}; not for other callers. It keeps the {@link Audience}. */
public final class EventBus implements Events {
  /**
   * A thread for each subscriber that is busy, and none otherwise. Reactor's own schedulers have a
   * cap, past which a subscriber that blocks would starve those that share its thread.
   */
  private static final Executor COURIERS =
      Executors.newCachedThreadPool(
          work -> {
            var thread = new Thread(work, "hitstop-subscriber");
            thread.setDaemon(true);
            return thread;
          });

  /**
   * Mailboxes and inboxes heed demand. Any other strategy would put a second buffer behind them.
   */
  private static final FluxSink.OverflowStrategy NO_BUFFER = FluxSink.OverflowStrategy.IGNORE;

  /** No match has this id. */
  private static final long ALL_MATCHES = 0;

  private final boolean mayWait;
  private final List<Mailbox> mailboxes = new ArrayList<>();
  private final Map<Address, Channel> channels = new HashMap<>();
  private volatile Audience audience = Audience.NOBODY;
  private boolean released;
  private boolean complete;

  private record Address(long matchId, Watch.Topic topic) {}

  /**
   * @param mayWait whether a lossless subscriber may hold the publisher back
   */
  public EventBus(boolean mayWait) {
    this.mayWait = mayWait;
  }

  @Override
  public Flux<Event> lossy(int buffer, Predicate<? super Event> filter) {
    return stream(buffer, false, filter, Mailbox.WhenFull.DROP_OLDEST);
  }

  @Override
  public Flux<Event> lossless(int buffer, Predicate<? super Event> filter) {
    return stream(buffer, false, filter, Mailbox.WhenFull.WAIT);
  }

  @Override
  public Events withFrames() {
    return new Events() {
      @Override
      public Flux<Event> lossy(int buffer, Predicate<? super Event> filter) {
        return stream(buffer, true, filter, Mailbox.WhenFull.DROP_OLDEST);
      }

      @Override
      public Flux<Event> lossless(int buffer, Predicate<? super Event> filter) {
        return stream(buffer, true, filter, Mailbox.WhenFull.WAIT);
      }

      @Override
      public Events withFrames() {
        return this;
      }
    };
  }

  public Flux<List<Report>> watch(Watch watch) {
    return watch(ALL_MATCHES, watch, () -> true);
  }

  /**
   * @param isLive must turn false before {@link #matchEnded} is called for that match
   */
  public Flux<List<Report>> watch(long matchId, Watch watch, BooleanSupplier isLive) {
    requireRoom(watch.buffer());
    var address = new Address(matchId, watch.topic());
    return Flux.create(
        sink -> {
          Inbox inbox = attach(address, sink, watch);
          // Asked only now, or the match could end unseen between the question and the attaching.
          if (!isLive.getAsBoolean()) {
            inbox.complete();
          }
          sink.onRequest(unused -> inbox.dispatch());
          sink.onDispose(() -> detach(address, inbox));
        },
        NO_BUFFER);
  }

  public Audience audience() {
    return audience;
  }

  public boolean hasSubscribers() {
    return !audience.isEmpty();
  }

  /** Completes the streams of that match alone. */
  public void matchEnded(long matchId) {
    audience.channelsOf(matchId).forEach(Channel::complete);
  }

  /** Stops waiting for lossless subscribers. Their buffers take whatever is still to come. */
  public synchronized void release() {
    released = true;
    mailboxes.forEach(Mailbox::release);
  }

  public synchronized void complete() {
    complete = true;
    mailboxes.forEach(Mailbox::complete);
    channels.values().forEach(Channel::complete);
  }

  private Flux<Event> stream(
      int buffer, boolean frames, Predicate<? super Event> filter, Mailbox.WhenFull policy) {
    if (policy == Mailbox.WhenFull.WAIT && !mayWait) {
      throw new IllegalStateException(
          "a fixed-rate arena waits for no subscriber; use lossy() with a large buffer");
    }
    requireRoom(buffer);
    return Flux.create(
        sink -> {
          var mailbox = new Mailbox(sink, buffer, frames, filter, policy, COURIERS);
          attach(mailbox);
          sink.onRequest(unused -> mailbox.dispatch());
          sink.onDispose(
              () -> {
                mailbox.discard();
                detach(mailbox);
              });
        },
        NO_BUFFER);
  }

  private static void requireRoom(int buffer) {
    if (buffer < 1) {
      throw new IllegalArgumentException("a buffer must hold at least 1 event, not " + buffer);
    }
  }

  private synchronized void attach(Mailbox mailbox) {
    mailboxes.add(mailbox);
    if (released) {
      mailbox.release();
    }
    if (complete) {
      mailbox.complete();
    }
    recount();
  }

  private synchronized void detach(Mailbox mailbox) {
    mailboxes.remove(mailbox);
    recount();
  }

  private synchronized Inbox attach(Address address, FluxSink<List<Report>> sink, Watch watch) {
    Channel channel = channels.computeIfAbsent(address, unused -> new Channel(watch.topic()));
    var inbox = new Inbox(sink, watch, address.matchId != ALL_MATCHES, channel::offerRoom);
    channel.inboxes.add(inbox);
    if (complete) {
      inbox.complete();
    }
    recount();
    return inbox;
  }

  private synchronized void detach(Address address, Inbox inbox) {
    channels.computeIfPresent(
        address,
        (unused, channel) -> {
          channel.inboxes.remove(inbox);
          return channel.inboxes.isEmpty() ? null : channel;
        });
    recount();
  }

  private void recount() {
    var byMatch = new HashMap<Long, List<Channel>>();
    channels.forEach(
        (address, channel) ->
            byMatch.computeIfAbsent(address.matchId, unused -> new ArrayList<>()).add(channel));
    List<Channel> ofAll = byMatch.remove(ALL_MATCHES);
    audience = new Audience(List.copyOf(mailboxes), ofAll == null ? List.of() : ofAll, byMatch);
  }
}
