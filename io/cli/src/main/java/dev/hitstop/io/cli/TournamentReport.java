package dev.hitstop.io.cli;

import static java.util.stream.Collectors.joining;

import dev.hitstop.io.files.tournament.Journal;
import dev.hitstop.io.files.tournament.Outcome;
import dev.hitstop.io.files.tournament.Results;
import dev.hitstop.io.files.tournament.Standing;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A tournament's ratings in each of their forms. None holds a time, so a rerun gives the same. */
final class TournamentReport {
  private static final int FAILURES_SHOWN = 5;

  /** Of the JSON and the CSV alike. A value is text or a number. */
  private record Column(String name, Function<Standing, Object> value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("rank", Standing::rank),
          new Column("fighter", row -> row.contestant().label()),
          new Column("rating", row -> row.rating().value()),
          new Column("rating_low", row -> row.rating().low()),
          new Column("rating_high", row -> row.rating().high()),
          new Column("wins", Standing::wins),
          new Column("losses", Standing::losses),
          new Column("draws", Standing::draws),
          new Column("failed", Standing::failed),
          new Column("path", row -> row.contestant().origin().place()));

  private final Results results;
  private final List<Standing> table;

  TournamentReport(Results results) {
    this.results = results;
    this.table = Standing.table(results.terms(), results.score());
  }

  /** Names come last, where no width of theirs can upset the columns. */
  void printTable(PrintWriter out) {
    String line = "%4s  %6s  %14s  %6s  %6s  %6s  %6s  %s";
    out.println(
        Words.format(
            line, "#", "Rating", "95% interval", "Won", "Lost", "Drawn", "Failed", "Fighter"));
    for (Standing row : table) {
      out.println(
          Words.format(
              line,
              row.rank(),
              Math.round(row.rating().value()),
              Math.round(row.rating().low()) + " to " + Math.round(row.rating().high()),
              row.wins(),
              row.losses(),
              row.draws(),
              row.failed(),
              Words.plain(row.contestant().label())));
    }
  }

  void printJson(PrintWriter out) {
    JsonOutput.printArray(out, table.stream().map(TournamentReport::fields).toList());
  }

  private static JsonOutput.Fields fields(Standing row) {
    return json -> {
      for (Column column : COLUMNS) {
        json.writeObjectField(column.name(), column.value().apply(row));
      }
    };
  }

  /** Tells of the matches that are not in the ratings. */
  void printFaults(PrintWriter err, Path folder) {
    if (!results.isComplete()) {
      err.println(
          "Unfinished: these are the ratings after " + TournamentProgress.count(results) + ".");
    }
    int failed = results.score().failed();
    if (failed == 0) {
      return;
    }
    err.println(Words.count(failed, "match") + " failed, and counted for neither side:");
    for (Outcome outcome :
        results.score().failures().subList(0, Math.min(failed, FAILURES_SHOWN))) {
      err.println(Words.plain("  " + results.title(outcome.game()) + ": " + outcome.failure()));
      if (outcome.replay() != null) {
        err.println(Words.plain("    " + folder + "/" + outcome.replay()));
      }
    }
    if (failed > FAILURES_SHOWN) {
      err.println("  The rest are in " + folder.resolve(Journal.FILE) + ".");
    }
  }

  /** Returns the path of the page. */
  Path writeFiles(Path folder) {
    var json = new StringWriter();
    printJson(new PrintWriter(json));
    new OutputFile(folder.resolve("ratings.json")).write(json.toString());
    new OutputFile(folder.resolve("ratings.csv")).write(csv());
    Path page = folder.resolve("ratings.html");
    new OutputFile(page).write(TournamentPage.render(results, table));
    return page;
  }

  private String csv() {
    Stream<List<?>> rows =
        table.stream()
            .map(row -> COLUMNS.stream().map(column -> column.value().apply(row)).toList());
    return Csv.BYTE_ORDER_MARK
        + COLUMNS.stream().map(Column::name).collect(joining(",", "", Csv.LINE_END))
        + rows.map(Csv::line).collect(joining());
  }
}
