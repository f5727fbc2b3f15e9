package dev.hitstop.engine.arena;

import com.lmax.disruptor.dsl.Disruptor;
import java.util.concurrent.locks.LockSupport;

/** The Disruptor, with a thread for the clock, one for each shard, and one for the relay. */
final class Ring implements Drive {
  private final Disruptor<Pulse> disruptor;
  private final Crew crew;
  private final Parking parking;
  private final Ticker ticker;
  private final Relay relay;

  Ring(
      Disruptor<Pulse> disruptor,
      Crew crew,
      Parking parking,
      Ticker ticker,
      Shard[] shards,
      Relay relay) {
    this.disruptor = disruptor;
    this.crew = crew;
    this.parking = parking;
    this.ticker = ticker;
    this.relay = relay;
    disruptor.setDefaultExceptionHandler(new CarryOn());
    disruptor.handleEventsWith(shards).then(relay);
    disruptor.start();
    crew.newThread(ticker).start();
  }

  @Override
  public synchronized void step(int ticks) throws InterruptedException {
    parking.stepper.claim();
    long target = ticker.ask(ticks);
    while (relay.ticksPassed() < target) {
      if (relay.finished.isDone()) {
        throw Arena.closed();
      }
      LockSupport.park(this);
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
    }
  }

  @Override
  public void errand() {
    ticker.errand();
  }

  @Override
  public void finish() {
    // Disruptor.shutdown would spin while it waits.
    relay.finished.join();
    disruptor.halt();
    crew.join();
  }

  @Override
  public boolean isOwnThread() {
    return crew.includes(Thread.currentThread());
  }
}
