package dev.hitstop.io.server.viewer;

import dev.hitstop.io.server.telemetry.Refusal;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import reactor.core.publisher.Mono;

/**
 * Does slow jobs one at a time, so that they take one core at most and need no locks. Its thread
 * ends when it is idle, so there is nothing to close.
 */
final class Worker {
  static final int MOST_WAITING = 32;

  private static final int IDLE_SECONDS = 5;

  // No Reactor scheduler, which would print each refusal as an uncaught exception.
  private final Executor executor;

  Worker(String name) {
    executor =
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
            });
  }

  /** A job that is cancelled while it waits is not done. */
  <T> Mono<T> run(Supplier<T> job) {
    return Mono.fromFuture(() -> CompletableFuture.supplyAsync(job, executor))
        .onErrorMap(
            RejectedExecutionException.class,
            full -> new Refusal(429, "at most " + MOST_WAITING + " such requests may wait"));
  }
}
