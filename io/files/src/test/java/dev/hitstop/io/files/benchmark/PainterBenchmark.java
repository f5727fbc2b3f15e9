package dev.hitstop.io.files.benchmark;

import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Stages;
import dev.hitstop.io.files.picture.Format;
import dev.hitstop.io.files.picture.Painter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One picture, of moments from all through a match between bots. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class PainterBenchmark {
  private final Painter gray = Painter.forAgent(Format.gray(84, 84), 1);
  private final Painter rgb = Painter.forAgent(Format.rgb(84, 84), 1);
  private final Painter scene = Painter.forPeople(Format.rgb(640, 480));
  private final byte[] picture = new byte[scene.format().size()];
  private final List<Match> moments = new ArrayList<>();
  private int next;

  @Setup
  public void playMatch() {
    var loader = new FighterLoader();
    var settings = MatchSettings.of(loader.load("ember"), loader.load("anvil"), Stages.bundled());
    Bout bout = Bout.of(settings, 1, AgentType.parse("bot"), AgentType.parse("bot"));
    while (!bout.match().isOver()) {
      bout.tick();
      if (bout.match().ticks() % 50 == 0) {
        moments.add(bout.match().copy());
      }
    }
  }

  @Benchmark
  public byte[] grayForAnAgent() {
    return paintWith(gray);
  }

  @Benchmark
  public byte[] rgbForAnAgent() {
    return paintWith(rgb);
  }

  @Benchmark
  public byte[] forPeople() {
    return paintWith(scene);
  }

  private byte[] paintWith(Painter painter) {
    next = (next + 1) % moments.size();
    painter.paint(moments.get(next), picture, 0);
    return picture;
  }
}
