package dev.hitstop.io.server.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hitstop.io.server.telemetry.Refusal;
import java.util.ArrayList;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkerTest {
  private final Worker worker = new Worker("worker");
  private final CompletableFuture<Boolean> gate = new CompletableFuture<>();

  @BeforeEach
  void keepItBusy() {
    var begun = new CompletableFuture<Boolean>();
    worker.run(() -> begun.complete(true) && gate.join()).subscribe();
    begun.join();
  }

  @AfterEach
  void letItGo() {
    gate.complete(true);
  }

  @Test
  void aJobTooManyIsRefusedAndIsNoFaultOfTheServer() {
    var uncaught = new ArrayList<Throwable>();
    Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> uncaught.add(fault));
    for (int i = 0; i < Worker.MOST_WAITING; i++) {
      worker.run(() -> true).subscribe();
    }

    assertThatThrownBy(worker.run(() -> true)::block)
        .isInstanceOf(Refusal.class)
        .hasMessage("at most 32 such requests may wait");
    assertThat(uncaught).isEmpty();
  }

  @Test
  void aJobThatNobodyWaitsForIsNotDone() {
    var done = new AtomicBoolean();
    worker.run(() -> done.getAndSet(true)).subscribe().dispose();

    gate.complete(true);

    assertThat(worker.run(done::get).block()).isFalse();
  }
}
