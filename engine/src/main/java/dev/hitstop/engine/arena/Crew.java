package dev.hitstop.engine.arena;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;

/** The threads of one arena. They do not keep the process alive. */
final class Crew implements ThreadFactory {
  private final List<Thread> threads = new CopyOnWriteArrayList<>();

  @Override
  public Thread newThread(Runnable work) {
    var thread = new Thread(work, "hitstop-arena");
    thread.setDaemon(true);
    threads.add(thread);
    return thread;
  }

  boolean includes(Thread thread) {
    return threads.contains(thread);
  }

  /** Waits for all to end. An interrupt is kept for the caller. */
  void join() {
    boolean interrupted = false;
    for (Thread thread : threads) {
      LockSupport.unpark(thread);
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
