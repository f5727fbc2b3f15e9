package dev.hitstop.engine.arena;

import com.lmax.disruptor.EventHandler;
import com.lmax.disruptor.Sequence;
import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.EventBus;
import dev.hitstop.engine.event.Interest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Plays its share of the matches, which no other thread touches. */
final class Shard implements EventHandler<Pulse> {
  // In a long run of pulses the relay is woken this often: soon enough to keep the ring turning,
  // and seldom enough to leave the cores to the shards.
  private static final int PULSES_A_WAKE = Arena.RING_SIZE / 4;
  private static final long NANOS_A_WAKE = 4_000_000;

  /** Fewer matches stay in the CPU's cache, where reading them ahead only costs time. */
  private static final int CROWD = 400;

  /** Directed seats are larger, and play several ticks for each reading. */
  private static final int DIRECTED_CROWD = 100;

  final Queue<Runnable> requests = new ConcurrentLinkedQueue<>();

  /** Its seats, with those on their way to it. */
  final AtomicInteger load = new AtomicInteger();

  private final int number;
  private final Ticker ticker;
  private final Parking parking;
  private final Sampler sampler;
  private final Reporter reporter;
  private Sequence done = new Sequence();

  // Side by side, so that the tick of a match that nobody watches never loads its seat.
  private Bout[] bouts = new Bout[0];
  private Seat[] seats = new Seat[0];
  private Object[][] footprints = new Object[0][];
  private @Nullable Interest[] interests = new Interest[0];
  private int count;
  private boolean hasDirectors;

  /** Keeps the JIT from dropping the reads of footprints. */
  @SuppressWarnings("unused")
  private int readAhead;

  private int started;
  private @Nullable List<Pulse.Ending> endings;
  private long untilSample;
  private long lastWake = System.nanoTime();

  Shard(int number, Ticker ticker, Parking parking, EventBus bus, Sampler sampler) {
    this.number = number;
    this.ticker = ticker;
    this.parking = parking;
    this.reporter = new Reporter(bus);
    this.sampler = sampler;
    this.untilSample = sampler.nextGap();
  }

  @Override
  public void setSequenceCallback(Sequence sequence) {
    done = sequence;
  }

  @Override
  public void onStart() {
    Thread.currentThread().setName("hitstop-shard-" + number);
    parking.shards[number].claim();
  }

  @Override
  public void onEvent(Pulse pulse, long sequence, boolean endOfBatch) {
    if (isCrowded()) {
      parking.wakeShardAfter(number);
    }
    Pulse.Lane lane = pulse.lanes[number];
    long start = System.nanoTime();
    lane.played = 0;
    try {
      for (Runnable request = requests.poll(); request != null; request = requests.poll()) {
        request.run();
      }
      if (reporter.noticeSubscribers()) {
        for (int i = 0; i < count; i++) {
          interests[i] = reporter.interestIn(seats[i]);
        }
      }
      if (pulse.kind == Pulse.Kind.LAST) {
        stopAll();
      } else if (pulse.kind == Pulse.Kind.TICK) {
        lane.played = playAll();
      }
    } finally {
      long end = handOver(lane, start);
      if (endOfBatch || sequence % PULSES_A_WAKE == 0 || end - lastWake > NANOS_A_WAKE) {
        lastWake = end;
        done.set(sequence);
        parking.relay.ring();
      }
    }
  }

  private long handOver(Pulse.Lane lane, long start) {
    reporter.handOver(lane);
    lane.endings = endings;
    lane.started = started;
    endings = null;
    started = 0;
    lane.end = System.nanoTime();
    lane.work = lane.end - start;
    return lane.end;
  }

  /** Returns how many match ticks were played. An arena that is closing stops at once. */
  private int playAll() {
    int played = 0;
    int read = 0;
    for (int i = 0; i < count && !ticker.isClosing(); i++) {
      if (i % ReadAhead.BATCH == 0 && isCrowded()) {
        read += ReadAhead.read(bouts, footprints, i, Math.min(count, i + ReadAhead.BATCH));
      }
      int before = count;
      Director director = hasDirectors ? seats[i].director : null;
      played += director == null ? play(i) : direct(seats[i], director);
      // If the seat was vacated, the last match has taken its place, and is yet to play.
      i -= before - count;
    }
    readAhead = read;
    return played;
  }

  private int play(int index) {
    Throwable thrown = tick(index);
    if (thrown != null || bouts[index].match().isOver()) {
      replace(seats[index], thrown);
    }
    return 1;
  }

  private int direct(Seat seat, Director director) {
    int played = 0;
    try {
      for (Bout next; !ticker.isClosing() && (next = director.next(played)) != null; played++) {
        if (next != seat.bout) {
          swap(seat, end(seat, seat.thrown), next);
        }
        seat.thrown = tick(seat.index);
        if (seat.thrown != null) {
          director.failed(seat.thrown);
        }
      }
    } catch (Throwable problem) {
      vacate(seat, end(seat, problem), problem);
    }
    return played;
  }

  /** Plays one tick of one match, and gives what that threw. */
  private @Nullable Throwable tick(int index) {
    Interest interest = interests[index];
    try {
      if (interest == null) {
        tick(bouts[index]);
        reporter.passOver(seats[index], bouts[index]);
      } else {
        tickAndReport(seats[index], interest);
      }
      return null;
    } catch (Throwable anything) {
      return anything;
    }
  }

  private void tickAndReport(Seat seat, Interest interest) {
    reporter.begin(seat, interest);
    try {
      tick(seat.bout);
    } finally {
      reporter.end(seat, interest);
    }
  }

  private void tick(Bout bout) {
    if (--untilSample > 0) {
      bout.tick();
    } else {
      untilSample = sampler.nextGap();
      sampler.tick(bout);
    }
  }

  void admit(Seat seat) {
    if (count == seats.length) {
      seats = Arrays.copyOf(seats, Math.max(8, 2 * count));
      bouts = Arrays.copyOf(bouts, seats.length);
      footprints = Arrays.copyOf(footprints, seats.length);
      interests = Arrays.copyOf(interests, seats.length);
    }
    hasDirectors |= seat.director != null;
    place(seat, count++);
    start(seat);
  }

  void stop(Seat seat) {
    if (seat.index >= 0) {
      vacate(seat, end(seat, seat.thrown), null);
    }
  }

  private void stopAll() {
    while (count > 0) {
      stop(seats[count - 1]);
    }
    bouts = new Bout[0];
    seats = new Seat[0];
    footprints = new Object[0][];
    interests = new Interest[0];
  }

  /** Ends a seat's match, and seats its successor if it has one. */
  private void replace(Seat seat, @Nullable Throwable thrown) {
    Event.MatchEnded end = end(seat, thrown);
    Bout next = null;
    Throwable problem = null;
    try {
      next = seat.successor.apply(end.result());
    } catch (Throwable anything) {
      problem = anything;
    }
    if (next == null) {
      vacate(seat, end, problem);
    } else {
      swap(seat, end, next);
    }
  }

  private void swap(Seat seat, Event.MatchEnded end, Bout next) {
    note(new Pulse.Ending(end, null, null));
    seat.take(Arena.newMatchId(), next);
    place(seat, seat.index);
    start(seat);
  }

  private void start(Seat seat) {
    seat.bout.match().observe(reporter.tally);
    started++;
  }

  private Event.MatchEnded end(Seat seat, @Nullable Throwable thrown) {
    seat.bout.match().observe(null);
    Event.MatchEnded end = Results.of(seat.matchId, seat.bout.match(), thrown);
    reporter.matchEnded(end, seat.bout.match());
    return end;
  }

  private void vacate(Seat seat, Event.MatchEnded end, @Nullable Throwable problem) {
    place(seats[--count], seat.index);
    Arrays.fill(seats, count, count + 1, null);
    Arrays.fill(bouts, count, count + 1, null);
    Arrays.fill(footprints, count, count + 1, null);
    Arrays.fill(interests, count, count + 1, null);
    seat.vacate();
    load.decrementAndGet();
    note(new Pulse.Ending(end, seat, problem));
  }

  private void place(Seat seat, int index) {
    seat.index = index;
    seats[index] = seat;
    bouts[index] = seat.bout;
    interests[index] = reporter.interestIn(seat);
    // A director may change its match at every step, and a footprint is slow to make.
    boolean isWorthIt = seat.director == null || isCrowded();
    footprints[index] = isWorthIt ? seat.bout.footprint() : Footprint.NONE;
  }

  private boolean isCrowded() {
    return count >= (hasDirectors ? DIRECTED_CROWD : CROWD);
  }

  private void note(Pulse.Ending ending) {
    if (endings == null) {
      endings = new ArrayList<>();
    }
    endings.add(ending);
  }
}
