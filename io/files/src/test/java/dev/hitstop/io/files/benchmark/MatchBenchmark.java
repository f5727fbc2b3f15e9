package dev.hitstop.io.files.benchmark;

import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Snapshot;
import dev.hitstop.engine.program.Linking;
import dev.hitstop.engine.replay.KeyLog;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Stages;
import dev.hitstop.io.files.trace.Scenario;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The tick and snapshots, on a recorded mirror match between bots. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 4, time = 1)
public class MatchBenchmark {
  /** A bundled name or a path. */
  @Param("ember")
  public String fighter;

  private Scenario scenario;
  private Match linked;
  private Match unlinked;
  private Match recording;
  private Match midway;
  private Snapshot start;
  private Snapshot unlinkedStart;
  private Snapshot saved;

  @Setup
  public void recordMatch() {
    var loaded = new FighterLoader().load(fighter);
    MatchSettings settings = MatchSettings.of(loaded, loaded, Stages.bundled());
    scenario = Scenario.record(fighter, settings, AgentType.parse("bot"));
    linked = scenario.start();
    start = linked.snapshot();
    recording = scenario.start();
    recording.record(new KeyLog());
    unlinked = new Match(settings.withLinking(Linking.NEVER), 0);
    unlinkedStart = unlinked.snapshot();
    midway = scenario.start();
    for (int i = 0; i < scenario.ticks() / 4; i++) {
      scenario.step(midway);
    }
    saved = midway.snapshot();
  }

  @Benchmark
  public void tick() {
    step(linked, start);
  }

  @Benchmark
  public void tickRecording() {
    step(recording, start);
  }

  @Benchmark
  public void tickUnlinked() {
    step(unlinked, unlinkedStart);
  }

  @Benchmark
  public void saveAndRestore() {
    midway.saveTo(saved);
    midway.restore(saved);
  }

  @Benchmark
  public void newSnapshotAndRestore() {
    midway.restore(midway.snapshot());
  }

  @Benchmark
  public long checksum() {
    return midway.checksum();
  }

  private void step(Match match, Snapshot beginning) {
    if (!scenario.step(match)) {
      match.restore(beginning);
    }
  }
}
