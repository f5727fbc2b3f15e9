package dev.hitstop.io.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hitstop.engine.fight.Match;
import dev.hitstop.io.files.AtomicFile;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.trace.Scenario;
import dev.hitstop.io.files.trace.TraceWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hitstop trace}. */
@Command(
    name = "trace",
    description = "Replays scenarios, and writes each one's trace to DIR/<group>/<name>/trace.csv.",
    footer = {"", "Example:", "  hitstop trace traces/basic --out out"})
final class Trace implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private LoadOptions loading;

  @Parameters(
      paramLabel = "SCENARIO_DIR",
      arity = "1..*",
      description = "A scenario, or a folder of them.")
  private List<Path> folders = List.of();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Where the traces go.")
  private Path out = Path.of("");

  private int written;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    var scenarios = new Scenarios(loading, err);
    scenarios.forEach(folders, this::write);
    int failed = scenarios.failures();
    String failures = failed == 0 ? "" : "; " + failed + " failed";
    err.println("Wrote " + Words.count(written, "trace") + " to " + out + failures + ".");
    return failed == 0 ? 0 : 1;
  }

  private void write(Scenario scenario) {
    Path file = AtomicFile.folder(out.resolve(scenario.name())).resolve("trace.csv");
    Match match = scenario.start();
    AtomicFile.write(
        file,
        bytes -> {
          var writer = new OutputStreamWriter(bytes, UTF_8);
          TraceWriter.write(scenario, match, writer);
          writer.flush();
        });
    String failure = match.result().failure();
    written++;
    if (failure != null) {
      throw new ContentException(scenario.name() + ": " + failure);
    }
  }
}
