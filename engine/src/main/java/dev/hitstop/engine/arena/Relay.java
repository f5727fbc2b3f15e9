package dev.hitstop.engine.arena;

import com.lmax.disruptor.EventHandler;
import com.lmax.disruptor.Sequence;
import dev.hitstop.engine.event.EventBus;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Runs behind the shards. It passes on a pulse's events, then its figures, then its results. */
final class Relay implements EventHandler<Pulse> {
  /** Completes when the last pulse has been passed on. */
  final CompletableFuture<Boolean> finished = new CompletableFuture<>();

  private final Ticker ticker;
  private final Parking parking;
  private final EventBus bus;
  private final ArenaMonitor[] monitors;
  private final TickFigures figures;
  private Sequence done = new Sequence();
  private long ticks;
  private volatile long ticksPassed;

  Relay(Clock clock, Ticker ticker, Parking parking, EventBus bus, List<ArenaMonitor> monitors) {
    this.ticker = ticker;
    this.parking = parking;
    this.bus = bus;
    this.monitors = monitors.toArray(ArenaMonitor[]::new);
    this.figures = new TickFigures(clock);
  }

  long ticksPassed() {
    return ticksPassed;
  }

  @Override
  public void setSequenceCallback(Sequence sequence) {
    done = sequence;
  }

  @Override
  public void onStart() {
    Thread.currentThread().setName("hitstop-relay");
    parking.relay.claim();
  }

  @Override
  public void onEvent(Pulse pulse, long sequence, boolean endOfBatch) {
    try {
      int lost = publish(pulse);
      figures.read(pulse);
      for (ArenaMonitor monitor : monitors) {
        inform(monitor, pulse, lost);
      }
    } finally {
      settle(pulse);
      if (pulse.kind == Pulse.Kind.LAST) {
        bus.complete();
        finished.complete(true);
      } else if (pulse.kind == Pulse.Kind.TICK && !ticker.isClosing()) {
        ticks++;
      }
      if (endOfBatch) {
        ticksPassed = ticks;
        done.set(sequence);
        parking.stepper.ring();
        parking.ticker.ring();
      }
    }
  }

  private int publish(Pulse pulse) {
    int lost = 0;
    for (Pulse.Lane lane : pulse.lanes) {
      Pulse.Dispatch dispatch = lane.dispatch;
      if (dispatch != null) {
        lane.dispatch = null;
        lost += dispatch.publish();
      }
    }
    return lost;
  }

  private void inform(ArenaMonitor monitor, Pulse pulse, int lost) {
    if (figures.matches() > 0) {
      monitor.ticked(figures);
    }
    if (lost > 0) {
      monitor.eventsLost(lost);
    }
    for (Pulse.Lane lane : pulse.lanes) {
      if (lane.started > 0) {
        monitor.matchesStarted(lane.started);
      }
      if (lane.endings != null) {
        lane.endings.forEach(ending -> monitor.matchEnded(ending.event()));
      }
    }
  }

  private void settle(Pulse pulse) {
    for (Pulse.Lane lane : pulse.lanes) {
      List<Pulse.Ending> endings = lane.endings;
      if (endings != null) {
        lane.endings = null;
        endings.forEach(this::settle);
      }
    }
  }

  private void settle(Pulse.Ending ending) {
    bus.matchEnded(ending.event().matchId());
    Seat seat = ending.vacated();
    if (seat == null) {
      return;
    }
    ticker.seatVacated();
    if (ending.problem() == null) {
      seat.result.complete(ending.event().result());
    } else {
      seat.result.completeExceptionally(ending.problem());
    }
  }
}
