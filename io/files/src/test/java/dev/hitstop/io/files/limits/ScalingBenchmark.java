package dev.hitstop.io.files.limits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toCollection;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.io.files.CharacterFolder;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.LoadReport;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Loads a character as it is, and with each of its texts ten times over. The set-up prints what a
 * loaded fighter keeps on the heap, and {@code -prof gc} gives what a load allocates.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseParallelGC", "-Xms256m", "-Xmx256m"})
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 4, time = 2)
public class ScalingBenchmark {
  private static final int KEPT = 10;
  private static final Pattern NAMED_FILE =
      Pattern.compile("(?im)^\\h*(cmd|cns|anim|st\\d*)\\h*=([^;\\r\\n]+)");
  private static final Pattern NUMBERED =
      Pattern.compile("(?im)^(\\h*\\[(?:statedef|begin action) +)(-?\\d{1,7})\\d*");
  private static final Pattern TRIGGER = Pattern.compile("(?im)^\\h*trigger\\w+\\h*=");
  private static final Pattern NAME = Pattern.compile("(?im)^\\h*name\\h*=\\h*\"");

  /** A bundled name or a path. */
  @Param("ember")
  public String fighter;

  @Param({"1", "10"})
  public int times;

  private Path folder;

  @Setup
  public void grow() throws IOException {
    folder = Files.createTempDirectory("hitstop");
    try (CharacterFolder original =
        CharacterFolder.bundled(fighter)
            .orElseGet(() -> CharacterFolder.open(Path.of(fighter), null))) {
      var definition = new StringBuilder("[Files]\nstcommon = none\n");
      Files.createFile(folder.resolve("none"));
      Map<String, String> names = new HashMap<>();
      Matcher named = NAMED_FILE.matcher(new String(original.definition().bytes(), ISO_8859_1));
      while (named.find()) {
        var file = original.find(named.group(2)).orElse(null);
        if (file != null) {
          String name = names.computeIfAbsent(file.displayPath(), path -> "file" + names.size());
          definition.append(named.group(1) + " = " + name + "\n");
          Files.writeString(
              folder.resolve(name), repeated(new String(file.bytes(), ISO_8859_1)), ISO_8859_1);
        }
      }
      Files.writeString(folder.resolve("grown.def"), definition);
    }
    // Several, so that what else comes and goes on the heap counts for little.
    var kept = Stream.generate(this::load).limit(KEPT).collect(toCollection(ArrayList::new));
    long withThem = heapInUse();
    kept.clear();
    System.out.printf("%nA fighter keeps %d KB%n", (withThem - heapInUse()) / KEPT / 1024);
  }

  @TearDown
  public void delete() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  @Benchmark
  public Fighter load() {
    return new FighterLoader().load(folder);
  }

  @Benchmark
  public LoadReport check() {
    return new FighterLoader().check(folder.toString());
  }

  /** A copy has numbers, names and triggers of its own, or the loader would skip or share it. */
  private String repeated(String text) {
    var all = new StringBuilder(text);
    for (int copy = 1; copy < times; copy++) {
      int offset = copy * 20_000_000;
      String renumbered =
          NUMBERED
              .matcher(text)
              .replaceAll(m -> m.group(1) + (Integer.parseInt(m.group(2)) + offset));
      String renamed = NAME.matcher(renumbered).replaceAll("$0" + copy);
      all.append('\n').append(TRIGGER.matcher(renamed).replaceAll("$0" + "+".repeat(copy)));
    }
    return all.toString();
  }

  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
