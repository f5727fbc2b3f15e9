package dev.hitstop.engine.arena;

import com.lmax.disruptor.AlertException;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.SequenceBarrier;
import com.lmax.disruptor.WaitStrategy;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Every thread that waits is parked, until the one ahead of it wakes it. The Disruptor's own
 * strategies will not do: even the blocking ones spin while they wait for another handler, which
 * would give the relay a core that a shard needs.
 */
final class Parking implements WaitStrategy {
  /** Wakes one thread. A ring that comes before the thread parks is not lost. */
  static final class Bell {
    private volatile @Nullable Thread thread;

    /** Call it before the first look at what the thread waits for. */
    void claim() {
      thread = Thread.currentThread();
    }

    void ring() {
      LockSupport.unpark(thread);
    }
  }

  final Bell ticker = new Bell();
  final Bell[] shards;
  final Bell relay = new Bell();
  final Bell stepper = new Bell();

  Parking(int shardCount) {
    shards = new Bell[shardCount];
    Arrays.setAll(shards, unused -> new Bell());
  }

  @Override
  public long waitFor(long sequence, Sequence cursor, Sequence ahead, SequenceBarrier barrier)
      throws AlertException {
    long available;
    while ((available = ahead.get()) < sequence) {
      barrier.checkAlert();
      park();
    }
    return available;
  }

  /** Called on publishing, which only the shards wait for. */
  @Override
  public void signalAllWhenBlocking() {
    for (Bell shard : shards) {
      shard.ring();
    }
  }

  /**
   * A shard may take the core of the clock that woke it, before the clock has woken the rest. They
   * would wait milliseconds for the scheduler to move the clock, so each shard wakes the next.
   */
  void wakeShardAfter(int number) {
    if (number + 1 < shards.length) {
      shards[number + 1].ring();
    }
  }

  static void park() {
    // An interrupt left by an agent or a callback would turn parking into spinning.
    Thread.interrupted();
    LockSupport.park();
  }
}
