package dev.hitstop.engine.arena;

import java.util.concurrent.locks.ReentrantLock;

/**
 * Lets the caller be the shard and the relay. A step of a few matches takes less time than waking
 * one thread, and the ring would wake four.
 */
final class Inline implements Drive {
  private final ReentrantLock lock = new ReentrantLock();
  private final Pulse pulse = new Pulse(1);
  private final Ticker ticker;
  private final Shard shard;
  private final Relay relay;

  Inline(Ticker ticker, Shard shard, Relay relay) {
    this.ticker = ticker;
    this.shard = shard;
    this.relay = relay;
  }

  @Override
  public void step(int ticks) throws InterruptedException {
    lock.lockInterruptibly();
    try {
      for (int i = 0; i < ticks && !ticker.isClosing(); i++) {
        pass(Pulse.Kind.TICK);
      }
    } finally {
      lock.unlock();
    }
    if (ticker.isClosing()) {
      throw Arena.closed();
    }
    errand();
  }

  /** Whoever holds the lock looks at the requests again after letting go, so none is left. */
  @Override
  public void errand() {
    while (!isOwnThread() && !shard.requests.isEmpty() && lock.tryLock()) {
      try {
        pass(Pulse.Kind.ERRANDS);
      } finally {
        lock.unlock();
      }
    }
  }

  @Override
  public void finish() {
    lock.lock();
    try {
      if (!relay.finished.isDone()) {
        pass(Pulse.Kind.LAST);
      }
    } finally {
      lock.unlock();
    }
  }

  @Override
  public boolean isOwnThread() {
    return lock.isHeldByCurrentThread();
  }

  private void pass(Pulse.Kind kind) {
    pulse.kind = kind;
    shard.onEvent(pulse, 0, true);
    try {
      relay.onEvent(pulse, 0, true);
    } catch (RuntimeException fault) {
      CarryOn.report(fault);
    }
  }
}
