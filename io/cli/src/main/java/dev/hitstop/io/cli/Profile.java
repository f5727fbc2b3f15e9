package dev.hitstop.io.cli;

import dev.hitstop.engine.script.ListedController;
import dev.hitstop.metrics.profile.CostProfile;
import dev.hitstop.metrics.profile.Explanation;
import dev.hitstop.metrics.profile.ProfilePage;
import dev.hitstop.metrics.profile.Profiler;
import dev.hitstop.metrics.profile.Rerun;
import dev.hitstop.metrics.profile.Why;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code hitstop profile}. */
@Command(
    name = "profile",
    description = "Ranks a match's controllers by their cost, or tells why one did not fire.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  hitstop profile chars/kfm anvil --p1 ai --report profile.html",
      "  hitstop profile --why ember.cmd:162 --tick 400",
      "  hitstop profile --replay match.replay --why kfm.cmd:411 --tick 1250"
    })
final class Profile implements Callable<Integer> {
  private static final double LONGEST_SECONDS = 3600;

  @Spec private CommandSpec spec;
  @Mixin private ProfiledMatch match;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long to sample, after a warm-up. Default: 2.")
  private double seconds = 2;

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = MatchOptions.Positive.class,
      description = "The rows of each table. Default: 15.")
  private int top = 15;

  @Option(names = "--report", paramLabel = "FILE", description = "Also write an HTML page.")
  private @Nullable Path report;

  @Option(
      names = "--why",
      paramLabel = "FILE:LINE",
      converter = SourcePlace.Converter.class,
      description = "Explain the controller on that line, on the tick that --tick names.")
  private @Nullable SourcePlace why;

  @Option(
      names = "--tick",
      paramLabel = "N",
      converter = MatchOptions.Positive.class,
      description = "Counted from 1, as in events and replays.")
  private @Nullable Integer tick;

  @Option(names = "--json", description = "Print all controllers, or the explanation, as JSON.")
  private boolean json;

  @Option(names = "--states", description = "With --json, list states in place of controllers.")
  private boolean states;

  @Override
  public Integer call() {
    if (why == null && tick == null) {
      rank();
    } else if (why != null && tick != null) {
      explain(why, tick);
    } else {
      throw mistake("--why and --tick go together");
    }
    return 0;
  }

  private void rank() {
    if (!(seconds > 0 && seconds <= LONGEST_SECONDS)) {
      throw mistake("--seconds must be above 0 and at most 3600");
    }
    OutputFile page = report == null ? null : new OutputFile(report);
    CostProfile profile = Profiler.measure(match.rerun(), Duration.ofNanos((long) (seconds * 1e9)));
    var tables = new ProfileTables(profile);
    if (json) {
      JsonOutput.printArray(out(), states ? tables.statesJson() : tables.controllersJson());
    } else {
      tables.print(out(), top);
    }
    if (page != null) {
      page.write(ProfilePage.render(profile));
    }
  }

  private void explain(SourcePlace place, int asked) {
    for (String option : List.of("--seconds", "--top", "--report", "--states")) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw mistake(option + " does not go with --why");
      }
    }
    Rerun rerun = match.rerun();
    List<ListedController> controllers = place.find(rerun.listings(), this::mistake);
    if (asked > rerun.ticks()) {
      throw mistake("The match has only " + Words.count(rerun.ticks(), "tick"));
    }
    List<Explanation> explanations =
        controllers.stream().map(controller -> Why.explain(rerun, controller, asked)).toList();
    if (json) {
      JsonOutput.printArray(
          out(), explanations.stream().<JsonOutput.Fields>map(WhyJson::new).toList());
    } else {
      out().print(String.join("\n", explanations.stream().map(WhyAccount::of).toList()));
    }
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private ParameterException mistake(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
