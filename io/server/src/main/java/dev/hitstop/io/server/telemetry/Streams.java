package dev.hitstop.io.server.telemetry;

import dev.hitstop.engine.arena.Arena;
import dev.hitstop.engine.event.Report;
import dev.hitstop.engine.event.Watch;
import dev.hitstop.io.server.telemetry.Sessions.Session;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** Takes batches from the arenas to the subscribers, at a pace that leaves the ticks alone. */
final class Streams implements AutoCloseable {
  static final int MOST_SUBSCRIBERS = 512;

  /** Eight seconds of two players. */
  private static final int BUFFER_OF_ONE = 1024;

  /** Eight ticks of a thousand matches. */
  private static final int BUFFER_OF_ALL = 16_384;

  private static final long TURN_NANOS = 2_000_000;

  private final Pace ofOneMatch = new Pace(2_000, 200_000);
  private final Pace ofPeople = new Pace(20_000, 200_000);
  private final Pace ofAllMatches = new Pace(1_000, 200_000);
  private final Pace ofTraining = new Pace(500, 10_000);

  // Filters have a thread to themselves, so that a costly one holds up no stream without one.
  private final Scheduler plain = Schedulers.newSingle("hitstop-streams", true);
  private final Scheduler filtered = Schedulers.newSingle("hitstop-filters", true);

  private final Semaphore places = new Semaphore(MOST_SUBSCRIBERS);
  private final Counter sent;
  private final Duration patience;

  /**
   * @param patience how long a write to a stream of all matches may outlast its training session
   */
  Streams(MeterRegistry registry, Duration patience) {
    this.patience = patience;
    Gauge.builder("hitstop.subscribers", this, Streams::subscribers)
        .description("Open streams of events")
        .register(registry);
    sent =
        Counter.builder("hitstop.events.sent")
            .description("Events written to subscribers")
            .register(registry);
  }

  int subscribers() {
    return MOST_SUBSCRIBERS - places.availablePermits();
  }

  /** Even to compile a filter can take long, so that is done on the filters' thread. */
  Mono<Selection> select(Map<String, List<String>> query, List<String> known) {
    Mono<Selection> selection = Mono.fromCallable(() -> Selection.parse(query, known));
    return query.containsKey("filter") ? selection.subscribeOn(filtered) : selection;
  }

  Wire.Feed of(LiveMatch match, Selection selection) {
    Gamepads gamepads = match.billing().gamepads();
    Pace pace =
        match.billing().kind() == Billing.Kind.TRAINING
            ? ofTraining
            : gamepads.isEmpty() ? ofOneMatch : ofPeople;
    Flux<List<Report>> batches = match.seat().watch(match.id(), watch(selection, BUFFER_OF_ONE));
    return counted(
        wire ->
            relay(batches, selection, pace, wire)
                .doFirst(gamepads::streamOpened)
                .doFinally(unused -> gamepads.streamClosed()));
  }

  Wire.Feed ofSession(Arena session, Selection selection) {
    return counted(wire -> training(session, selection, wire));
  }

  Wire.Feed ofAll(Arena exhibition, Flux<Session> sessions, Selection selection) {
    Flux<List<Report>> batches = exhibition.watch(watch(selection, BUFFER_OF_ALL));
    return counted(
        wire ->
            Mono.when(
                relay(batches, selection, ofAllMatches, wire),
                sessions.flatMap(
                    session -> training(session.arena(), selection, impatient(wire, session)),
                    Integer.MAX_VALUE)));
  }

  /** Waits until the last stream has ended, or the time is up. */
  void awaitEnd(Duration longest) {
    try {
      if (places.tryAcquire(MOST_SUBSCRIBERS, longest.toNanos(), TimeUnit.NANOSECONDS)) {
        places.release(MOST_SUBSCRIBERS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    plain.dispose();
    filtered.dispose();
  }

  private Mono<Void> training(Arena session, Selection selection, Wire wire) {
    return relay(session.watch(watch(selection, BUFFER_OF_ONE)), selection, ofTraining, wire);
  }

  /** Else a subscriber that never reads would keep the buffer of every session that ever was. */
  private Wire impatient(Wire wire, Session session) {
    Mono<Long> overdue = session.ended().then(Mono.delay(patience));
    var refusal = new Refusal(408, "the events of a session that has ended were left unread");
    return events -> wire.send(events).timeout(overdue, Mono.error(refusal));
  }

  /** The place is taken only once the stream starts, since a WebSocket's handshake may fail. */
  private Wire.Feed counted(Wire.Feed feed) {
    if (places.availablePermits() == 0) {
      throw full();
    }
    return wire ->
        Mono.defer(
            () ->
                places.tryAcquire()
                    ? feed.apply(wire).doFinally(unused -> places.release())
                    : Mono.error(full()));
  }

  private static Refusal full() {
    return new Refusal(429, "the server takes at most " + MOST_SUBSCRIBERS + " subscribers");
  }

  private Watch watch(Selection selection, int buffer) {
    Scheduler courier = courierOf(selection);
    return new Watch(selection.topic(), buffer, courier::schedule);
  }

  private Scheduler courierOf(Selection selection) {
    return selection.filter() == null ? plain : filtered;
  }

  /**
   * With no prefetch, the next batch is not taken before this one has been written and paid for.
   */
  private Mono<Void> relay(Flux<List<Report>> batches, Selection selection, Pace pace, Wire wire) {
    return batches.concatMap(batch -> send(batch, selection, pace, wire), 0).then();
  }

  /** A batch is one turn on the courier, unless its filter is so costly that it needs more. */
  private Mono<Void> send(List<Report> batch, Selection selection, Pace pace, Wire wire) {
    Iterator<Report> left = batch.iterator();
    return Mono.defer(() -> takeTurn(left, selection, pace, wire))
        .subscribeOn(courierOf(selection))
        .repeat(left::hasNext)
        .then();
  }

  private Mono<Void> takeTurn(Iterator<Report> left, Selection selection, Pace pace, Wire wire) {
    EventFilter filter = selection.filter();
    var events = new ArrayList<byte[]>();
    long start = System.nanoTime();
    int taken = 0;
    do {
      Report report = left.next();
      taken++;
      if (filter == null || filter.test(report)) {
        events.add(report.encoded(EventJson::of));
      }
    } while (left.hasNext() && (filter == null || System.nanoTime() - start < TURN_NANOS));
    sent.increment(events.size());
    long now = System.nanoTime();
    // However costly its filter, a stream rests for as long as it has worked.
    long rest = Math.max(pace.charge(taken, start) - now, now - start);
    return Mono.when(
        events.isEmpty() ? Mono.empty() : wire.send(events),
        Mono.delay(Duration.ofNanos(rest), courierOf(selection)));
  }
}
