package dev.hitstop.metrics.profile;

import static java.util.Comparator.comparing;

import com.sun.management.OperatingSystemMXBean;
import dev.hitstop.engine.content.State;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.Snapshot;
import dev.hitstop.engine.program.Step;
import dev.hitstop.engine.script.ListedController;
import dev.hitstop.engine.script.ListedState;
import dev.hitstop.engine.script.Listing;
import dev.hitstop.metrics.JitWatch;
import dev.hitstop.metrics.profile.CostProfile.ControllerRow;
import dev.hitstop.metrics.profile.CostProfile.StateRow;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Measures what each controller of a match costs. It plays the match once to count, then again and
 * again while a {@link Spotter} samples. Only whole passes are played, so all ticks weigh the same.
 */
public final class Profiler {
  /** With fewer, as on a busy machine, it goes on for up to {@link #PATIENCE} times as long. */
  private static final int ENOUGH_LOOKS = 2000;

  private static final int PATIENCE = 20;

  /** As a multiple of the time to sample. */
  private static final int LONGEST_WARM_UP = 4;

  private final Rerun rerun;
  private final Match match;
  private final Snapshot start;
  private final Census census = new Census();
  private final Spotter spotter = new Spotter();
  private volatile boolean enough;

  private Profiler(Rerun rerun) {
    this.rerun = rerun;
    this.match = rerun.start();
    this.start = match.snapshot();
  }

  /**
   * @param duration of the sampling, which starts once the JIT has settled
   */
  public static CostProfile measure(Rerun rerun, Duration duration) {
    return new Profiler(rerun).measure(duration.toNanos());
  }

  private CostProfile measure(long nanos) {
    match.probe(census);
    pass();
    match.probe(spotter);
    warmUp(LONGEST_WARM_UP * nanos);

    var cpuPerPass = new CompletableFuture<Double>();
    var player = new Thread(() -> playUntilEnough(cpuPerPass), "hitstop-profiled");
    player.setDaemon(true);
    long begun = System.nanoTime();
    player.start();
    spotter.watch(
        player,
        () -> {
          if (System.nanoTime() - begun
              >= nanos * (spotter.looks() < ENOUGH_LOOKS ? PATIENCE : 1)) {
            enough = true;
          }
          return !cpuPerPass.isDone();
        });
    return profile(cpuPerPass.join() / Math.max(1, spotter.looks()));
  }

  /** By the process's CPU time, so that a busy machine does not cut the JIT's work short. */
  private void warmUp(long longest) {
    var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    long deadline = system.getProcessCpuTime() + longest;
    var jit = new JitWatch();
    while (!jit.hasSettled() && system.getProcessCpuTime() < deadline) {
      pass();
    }
  }

  private void playUntilEnough(CompletableFuture<Double> cpuPerPass) {
    try {
      long passes = 0;
      do {
        pass();
        passes++;
      } while (!enough);
      long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      cpuPerPass.complete((double) cpu / passes);
    } catch (RuntimeException | Error e) {
      cpuPerPass.completeExceptionally(e);
    }
  }

  private void pass() {
    match.restore(start);
    rerun.play(match, rerun.ticks());
  }

  /**
   * @param nanosPerSample the time in one pass that a sample stands for
   */
  private CostProfile profile(double nanosPerSample) {
    var controllers = new ArrayList<ControllerRow>();
    var states = new LinkedHashMap<ListedState, Cost>();
    for (Listing listing : rerun.listings()) {
      for (ListedController controller : listing.controllers()) {
        Step step = controller.step();
        if (step != null && census.evaluations(step) > 0) {
          int samples = spotter.samples(step);
          var cost =
              new Cost(
                  census.evaluations(step),
                  census.firings(step),
                  samples,
                  (double) samples / Math.max(1, spotter.samplesInSteps()),
                  samples * nanosPerSample);
          controllers.add(new ControllerRow(controller, cost));
          states.merge(controller.state(), cost, Cost::plus);
        }
      }
    }
    List<StateRow> stateRows =
        states.entrySet().stream()
            .map(entry -> new StateRow(entry.getKey(), runs(entry.getKey()), entry.getValue()))
            .sorted(comparing(StateRow::cost, Cost.HIGHEST_FIRST))
            .toList();
    controllers.sort(comparing(ControllerRow::cost, Cost.HIGHEST_FIRST));
    return new CostProfile(rerun, stateRows, List.copyOf(controllers));
  }

  private long runs(ListedState listed) {
    State state = listed.compiled();
    return census.runs(state.program()) + census.runs(state.inHitPause());
  }
}
