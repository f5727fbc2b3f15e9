package dev.hitstop.io.files.limits;

import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.LoadReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

/** One cold load of each extreme character, in a JVM of its own with a 256 MB heap. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseParallelGC", "-Xmx256m"})
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class LimitsBenchmark {
  /** A zip that passes a limit. */
  @State(Scope.Thread)
  public static class Over {
    @Param public TooLarge character;
    private Path zip;

    @Setup
    public void save() throws IOException {
      zip = saved(character.download());
    }
  }

  /** A zip that is just within the limits. */
  @State(Scope.Thread)
  public static class Within {
    @Param public Largest largest;
    private Path zip;

    @Setup
    public void save() throws IOException {
      zip = saved(largest.download());
    }
  }

  @Benchmark
  public ContentException refuse(Over input) {
    try {
      throw new AssertionError(new FighterLoader().load(input.zip) + " was not refused");
    } catch (ContentException refusal) {
      return refusal;
    }
  }

  /** A check does all that a load does, and keeps more. */
  @Benchmark
  public LoadReport check(Within input) {
    return new FighterLoader().check(input.zip.toString());
  }

  private static Path saved(Download download) throws IOException {
    Path zip = Files.createTempFile("hitstop", ".zip");
    zip.toFile().deleteOnExit();
    return download.saveAsZip(zip);
  }
}
