package dev.hitstop.io.server.viewer;

import dev.hitstop.io.server.telemetry.Refusal;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/**
 * Does slow jobs one at a time, so that they take one core at most and need no locks. Its thread
 * ends when it is idle, so there is nothing to close.
 */
final class Worker {
  static final int MOST_WAITING = 32;

  private static final int IDLE_SECONDS = 5;

  private final Scheduler scheduler;

  Worker(String name) {
    scheduler =
        Schedulers.fromExecutor(
            new ThreadPoolExecutor(
                0,
                1,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(MOST_WAITING),
                job -> {
                  var thread = new Thread(job, name);
                  thread.setDaemon(true);
                  return thread;
                }));
  }

  <T> Mono<T> run(Callable<T> job) {
    return Mono.fromCallable(job)
        .subscribeOn(scheduler)
        .onErrorMap(
            RejectedExecutionException.class,
            full -> new Refusal(429, "the limit of " + MOST_WAITING + " such requests is waiting"));
  }
}
