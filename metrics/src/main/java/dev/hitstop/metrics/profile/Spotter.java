package dev.hitstop.metrics.profile;

import dev.hitstop.engine.program.Step;
import dev.hitstop.engine.program.StepProbe;
import dev.hitstop.expr.closure.Scope;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.IdentityHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a match's thread spends its time without making it read a clock, which would cost
 * more than most controllers. That thread only notes which step it is in, and another looks.
 */
final class Spotter implements StepProbe {
  private static final long NANOS_BETWEEN_LOOKS = 50_000;

  // Opaque writes are plain stores that the JIT may neither drop nor put off.
  private final AtomicReference<@Nullable Step> current = new AtomicReference<>();
  private final AtomicInteger progress = new AtomicInteger();

  private final IdentityHashMap<Step, Integer> samples = new IdentityHashMap<>();
  private long looks;
  private int samplesInSteps;

  @Override
  public void before(Step step, Scope scope) {
    current.setOpaque(step);
    progress.setOpaque(progress.getPlain() + 1);
  }

  @Override
  public void after(Step step, Scope scope, boolean fired) {}

  @Override
  public void left(Scope scope, @Nullable Step interrupter) {
    current.setOpaque(null);
  }

  /** Takes samples of the thread that plays under this probe, for as long as it is told to. */
  void watch(Thread player, BooleanSupplier goOn) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    int lastProgress = 0;
    long lastCpu = 0;
    while (goOn.getAsBoolean()) {
      LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
      Step step = current.getOpaque();
      int steps = progress.getOpaque();
      long cpu = threads.getThreadCpuTime(player.getId());
      // On a busy machine the thread may stand still in one step for many looks. Neither sign
      // will do alone: a step can outlast a look, and some CPU clocks move only now and then.
      if (steps != lastProgress || cpu != lastCpu) {
        count(step);
      }
      lastProgress = steps;
      lastCpu = cpu;
    }
  }

  private void count(@Nullable Step step) {
    looks++;
    if (step != null) {
      samples.merge(step, 1, Integer::sum);
      samplesInSteps++;
    }
  }

  int samples(Step step) {
    return samples.getOrDefault(step, 0);
  }

  int samplesInSteps() {
    return samplesInSteps;
  }

  /** The samples, with those that found the thread in the rest of the engine. */
  long looks() {
    return looks;
  }
}
