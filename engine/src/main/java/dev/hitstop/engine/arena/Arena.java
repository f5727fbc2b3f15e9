package dev.hitstop.engine.arena;

import com.lmax.disruptor.dsl.Disruptor;
import com.lmax.disruptor.dsl.ProducerType;
import dev.hitstop.engine.event.EventBus;
import dev.hitstop.engine.event.Events;
import dev.hitstop.engine.event.Report;
import dev.hitstop.engine.event.Watch;
import dev.hitstop.engine.fight.MatchResult;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/**
 * Plays any number of matches at once, by one {@link Clock}. Any thread may use it.
 *
 * <p>A match that fails or throws ends alone, with the reason in its result. An arena without
 * matches uses no CPU.
 */
public final class Arena implements AutoCloseable {
  public static final int MAX_SHARDS = 256;

  static final int RING_SIZE = 1024;

  private static final AtomicLong MATCH_IDS = new AtomicLong();

  final EventBus bus;

  private final Clock clock;
  private final Ticker ticker;
  private final Shard[] shards;
  private final Drive drive;
  private final Set<Seat> seats = ConcurrentHashMap.newKeySet();

  /** Held to send a request and to close, so that none arrives behind the last pulse. */
  private final Object door = new Object();

  private Arena(Clock clock, int shardCount, boolean inline, List<ArenaMonitor> monitors) {
    this.clock = clock;
    var crew = new Crew();
    var parking = new Parking(shardCount);
    var disruptor =
        new Disruptor<>(
            () -> new Pulse(shardCount),
            inline ? 1 : RING_SIZE,
            crew,
            ProducerType.SINGLE,
            parking);
    bus = new EventBus(!(clock instanceof Clock.FixedRate));
    ticker = new Ticker(clock, disruptor.getRingBuffer(), parking.ticker);
    shards = new Shard[shardCount];
    Arrays.setAll(shards, i -> new Shard(i, ticker, parking, bus, sampler(monitors, i)));
    var relay = new Relay(clock, ticker, parking, bus, monitors);
    drive =
        inline
            ? new Inline(ticker, shards[0], relay)
            : new Ring(disruptor, crew, parking, ticker, shards, relay);
  }

  /** Starts an arena with a shard for each core. */
  public static Arena start(Clock clock, ArenaMonitor... monitors) {
    return start(clock, defaultShards(), monitors);
  }

  /**
   * @param shards how many threads play the matches
   */
  public static Arena start(Clock clock, int shards, ArenaMonitor... monitors) {
    if (shards < 1 || shards > MAX_SHARDS) {
      throw new IllegalArgumentException(
          "an arena has from 1 to " + MAX_SHARDS + " shards, not " + shards);
    }
    return new Arena(clock, shards, false, List.of(monitors));
  }

  /**
   * A lockstep arena without threads: whoever steps it, or asks something of a seat, does the work.
   * It answers sooner than any other while a step is less than about 100 match ticks.
   */
  public static Arena inline(ArenaMonitor... monitors) {
    return new Arena(Clock.LOCKSTEP, 1, true, List.of(monitors));
  }

  /** One for each core. */
  public static int defaultShards() {
    return Math.min(MAX_SHARDS, Runtime.getRuntime().availableProcessors());
  }

  /** Subscribe before a match joins to get all of its events. */
  public Events events() {
    return bus;
  }

  /**
   * The events of all matches in batches, for a server with many subscribers. It never slows a
   * tick: what does not fit its buffer becomes a gap, and frames that would not fit are not built.
   */
  public Flux<List<Report>> watch(Watch watch) {
    return bus.watch(watch);
  }

  /**
   * Adds a match to the shard that has fewest. Until the seat's result is in, the bout belongs to
   * the arena, as do its match's observer and probe: reach it through {@link Seat#ask}.
   *
   * @throws IllegalStateException if the arena has closed
   */
  public Seat join(Bout bout) {
    return join(bout, result -> null);
  }

  /**
   * Adds a match that is replaced when it finishes or fails.
   *
   * @param successor gives the match that plays from the next tick on, or null to vacate the seat;
   *     it is called on the seat's shard, and must not block
   */
  public Seat join(Bout bout, Function<MatchResult, @Nullable Bout> successor) {
    return seat(bout, successor, null);
  }

  /** Adds a seat that plays what its director says, and is kept until it leaves. */
  public Seat direct(Bout first, Director director) {
    return seat(first, result -> null, director);
  }

  private Seat seat(
      Bout bout, Function<MatchResult, @Nullable Bout> successor, @Nullable Director director) {
    Objects.requireNonNull(bout, "bout");
    Seat seat;
    synchronized (door) {
      if (ticker.isClosing()) {
        throw closed();
      }
      Shard shard = emptiestShard();
      seat = new Seat(this, shard, newMatchId(), bout, successor);
      seat.director = director;
      seats.add(seat);
      shard.load.incrementAndGet();
      ticker.seatTaken();
      shard.requests.add(() -> shard.admit(seat));
    }
    var unused = seat.result.whenComplete((result, problem) -> seats.remove(seat));
    drive.errand();
    return seat;
  }

  /** The seats that are taken, in no order. */
  public List<Seat> seats() {
    return List.copyOf(seats);
  }

  /** How many seats are taken. */
  public int matches() {
    return ticker.seats();
  }

  /**
   * Plays so many ticks on the lockstep clock, and returns when they are done. Agents see all that
   * the caller wrote before the call, and the caller then sees all that they wrote.
   *
   * @throws IllegalStateException on another clock, or if the arena closes first
   */
  public void step(int ticks) throws InterruptedException {
    if (!(clock instanceof Clock.Lockstep)) {
      throw new IllegalStateException("only an arena on the lockstep clock can be stepped");
    }
    if (ticks < 1) {
      throw new IllegalArgumentException("a step is at least 1 tick, not " + ticks);
    }
    refuseOwnThread("step");
    drive.step(ticks);
  }

  /**
   * Stops every match where it stands, between two of its ticks, and ends the arena's threads.
   * Subscribers still get what their buffers hold, but are not waited for.
   */
  @Override
  public void close() {
    refuseOwnThread("close");
    synchronized (door) {
      ticker.close();
    }
    bus.release();
    drive.finish();
  }

  private void refuseOwnThread(String method) {
    if (drive.isOwnThread()) {
      throw new IllegalStateException(method + " cannot be called from the arena's own threads");
    }
  }

  /** Has a shard do something between two ticks, and says whether it will. */
  boolean send(Shard shard, Runnable request) {
    synchronized (door) {
      if (ticker.isClosing()) {
        return false;
      }
      shard.requests.add(request);
    }
    drive.errand();
    return true;
  }

  static long newMatchId() {
    return MATCH_IDS.incrementAndGet();
  }

  static IllegalStateException closed() {
    return new IllegalStateException("the arena has closed");
  }

  private Shard emptiestShard() {
    Shard emptiest = shards[0];
    for (Shard shard : shards) {
      emptiest = shard.load.get() < emptiest.load.get() ? shard : emptiest;
    }
    return emptiest;
  }

  private static Sampler sampler(List<ArenaMonitor> monitors, int shard) {
    ArenaMonitor.Sampling sampling = null;
    for (int i = 0; i < monitors.size() && sampling == null; i++) {
      sampling = monitors.get(i).sampling();
    }
    return new Sampler(sampling, shard);
  }
}
