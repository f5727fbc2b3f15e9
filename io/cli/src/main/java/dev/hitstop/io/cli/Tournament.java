package dev.hitstop.io.cli;

import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.arena.Arena;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.tournament.Journal;
import dev.hitstop.io.files.tournament.Results;
import dev.hitstop.io.files.tournament.RoundRobin;
import dev.hitstop.io.files.tournament.Terms;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hitstop tournament}. */
@Command(
    name = "tournament",
    description = "Plays a round robin, and rates the fighters. Run it again to resume it.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  hitstop tournament ember anvil --games 100",
      "  hitstop tournament mugen/data/select.def --out league --json",
      "  hitstop tournament --out league"
    })
final class Tournament implements Callable<Integer> {
  private static final int MATCHES_WORTH_OPTIMISING = 500;
  private static final int FIGHTERS_IN_CODE_CACHE = 100;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PATH",
      description =
          "Fighters, folders of them, or a select.def. With none, the results in --out are shown.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--games",
      paramLabel = "N",
      converter = MatchOptions.Positive.class,
      description = "The matches of each pair, who change sides after each. Default: 2.")
  private int games = 2;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "For each result as it comes, the ratings as CSV, JSON and HTML, and the replays of failed matches. Default: tournament-ID, named after the fighters and the rules.")
  private @Nullable Path out;

  @Option(
      names = "--agent",
      paramLabel = "AGENT",
      converter = MatchOptions.Agents.class,
      description = "Who plays both sides. Default: ai:8, each character's own AI at its best.")
  private AgentType agent = AgentType.parse("ai:8");

  @Mixin private RuleOptions rules;

  @Option(
      names = "--shards",
      paramLabel = "N",
      converter = MatchOptions.Positive.class,
      description = "The threads that play. Default: one for each core.")
  private @Nullable Integer shards;

  @Option(names = "--json", description = "Print the ratings as JSON.")
  private boolean json;

  @Mixin private LoadOptions loading;

  @Override
  public Integer call() throws InterruptedException {
    if (shards != null && shards > Arena.MAX_SHARDS) {
      throw usage("--shards must be from 1 to " + Arena.MAX_SHARDS);
    } else if (paths.isEmpty()) {
      if (out == null) {
        throw usage("Name the fighters, or with --out a tournament to show");
      }
      report(Journal.read(out), out);
      return 0;
    }
    return play(roundRobin());
  }

  private RoundRobin roundRobin() {
    Stage stage = rules.loadStage();
    var roster = new Roster(paths);
    try {
      Terms.requireWithinLimits(roster.size(), games);
    } catch (IllegalArgumentException e) {
      throw usage(String.valueOf(e.getMessage()));
    }
    List<Fighter> fighters = roster.loadPlayable(loading.loader());
    roster.tellOfAbsentees(err());
    if (fighters.size() < 2) {
      throw new ContentException(
          String.join(", ", paths)
              + ": a tournament needs two fighters, and "
              + (fighters.isEmpty() ? "none" : "only one")
              + " there can be played");
    }
    return new RoundRobin(
        fighters,
        roster.absentees(),
        agent,
        (first, second) -> rules.settings(first, second, stage),
        games,
        rules.seed());
  }

  private int play(RoundRobin tournament) throws InterruptedException {
    Path folder = out == null ? Path.of("tournament-" + tournament.terms().id()) : out;
    try (var unused = new GracefulStop(tournament::stop);
        var journal = Journal.open(folder, tournament.terms())) {
      Results results = journal.results();
      introduce(journal, folder);
      try (var progress = new TournamentProgress(results, err(), Terminal.isAttached());
          var unusedAdvice = new QuickCode(isBriefForEach(results.terms()))) {
        tournament.play(journal, shards == null ? Arena.defaultShards() : shards, progress);
      }
      if (!results.isComplete()) {
        err()
            .println(
                "Stopped after "
                    + TournamentProgress.count(results)
                    + ". Run the same command to resume.");
        return 1;
      }
      report(results, folder);
      return 0;
    }
  }

  /** Whether each fighter plays too little, while its code is at hand, to repay optimising it. */
  private static boolean isBriefForEach(Terms terms) {
    long opponents = Math.min(terms.contestants().size() - 1, FIGHTERS_IN_CODE_CACHE);
    return opponents * terms.rules().games() < MATCHES_WORTH_OPTIMISING;
  }

  private void introduce(Journal journal, Path folder) {
    Results results = journal.results();
    String fighters = Words.count(results.terms().contestants().size(), "fighter");
    String matches = Words.count(results.terms().matches(), "match");
    if (results.score().played() == 0) {
      err().println(fighters + " play " + matches + ". The results go to " + folder + ".");
    } else {
      String verb = results.isComplete() ? "Nothing to play: " : "Resuming: ";
      err().println(verb + folder + " holds " + TournamentProgress.count(results) + ".");
    }
    if (!journal.builtInChanges().isEmpty()) {
      err()
          .println(
              "It began under another release of Hitstop, with another "
                  + Words.plain(String.join(", ", journal.builtInChanges()))
                  + ".");
    }
  }

  private void report(Results results, Path folder) {
    var report = new TournamentReport(results);
    if (json) {
      report.printJson(spec.commandLine().getOut());
    } else {
      report.printTable(spec.commandLine().getOut());
    }
    report.printFaults(err(), folder);
    err().println("Wrote " + report.writeFiles(folder) + ", and the same as .csv and .json");
  }

  private ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
