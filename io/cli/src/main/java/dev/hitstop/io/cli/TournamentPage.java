package dev.hitstop.io.cli;

import dev.hitstop.io.files.tournament.Outcome;
import dev.hitstop.io.files.tournament.Rating;
import dev.hitstop.io.files.tournament.Results;
import dev.hitstop.io.files.tournament.Rules;
import dev.hitstop.io.files.tournament.Score;
import dev.hitstop.io.files.tournament.Standing;
import dev.hitstop.metrics.load.Html;
import java.util.List;

/** A tournament as one HTML page, which runs no script and loads nothing. */
final class TournamentPage {
  private static final int MOST_IN_MATRIX = 150;
  private static final int MOST_WITH_SCORES = 16;
  private static final int LONGEST_NAME = 60;

  private final Results results;
  private final Score score;
  private final List<Standing> table;
  private final Html page = new Html();

  private TournamentPage(Results results, List<Standing> table) {
    this.results = results;
    this.score = results.score();
    this.table = table;
  }

  static String render(Results results, List<Standing> table) {
    return new TournamentPage(results, table).render();
  }

  private String render() {
    head();
    ratings();
    matrix(table.subList(0, Math.min(MOST_IN_MATRIX, table.size())));
    failures();
    absentees();
    page.add("</body></html>");
    return page.toString();
  }

  private void head() {
    String title =
        Words.count(table.size(), "fighter")
            + ", "
            + (results.isComplete()
                ? Words.count(score.played(), "match")
                : TournamentProgress.count(results));
    page.add(
        """
        <!doctype html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>Hitstop tournament: %s</title><style>\
        """,
        title);
    page.addTrusted(Html.styleSheet() + Html.resource(TournamentPage.class, "tournament.css"));
    Rules rules = results.terms().rules();
    page.add(
        "</style></head><body><header><p>Hitstop tournament</p><h1>%s</h1>"
            + "<p>%s a pair, played by %s, first to %s, on <bdi>%s</bdi>, seed %d</p></header>",
        title,
        Words.count(rules.games(), "game"),
        rules.agent(),
        Words.count(rules.roundsToWin(), "round"),
        rules.stage(),
        rules.seed());
  }

  private void ratings() {
    double least = table.stream().mapToDouble(row -> row.rating().low()).min().orElse(0);
    double most = table.stream().mapToDouble(row -> row.rating().high()).max().orElse(0);
    double percent = 100 / Math.max(1, most - least);
    page.add(
        """
        <section><h2>Ratings</h2>
        <p>On the Elo scale, around 1500. A lead of 400 means odds of ten to one.</p>
        <div class="wide"><table class="ratings"><tr><th>#<th>Fighter<th>Rating<th colspan="2">95%% interval
        <th>Won<th>Lost<th>Drawn<th>Failed\
        """);
    for (Standing row : table) {
      Rating rating = row.rating();
      page.add(
          "<tr><td>%d<td title='%s'><bdi>%s</bdi><td><b>%.0f</b><td>%.0f to %.0f"
              + "<td><i style='margin-left:%.1f%%;width:%.1f%%'></i><td>%d<td>%d<td>%d<td%s>%d",
          row.rank(),
          row.contestant().origin().place().replaceAll("(?s).*[/\\\\]", ""),
          name(row),
          rating.value(),
          rating.low(),
          rating.high(),
          (rating.low() - least) * percent,
          (rating.high() - rating.low()) * percent,
          row.wins(),
          row.losses(),
          row.draws(),
          row.failed() > 0 ? " class=bad" : "",
          row.failed());
    }
    page.add("</table></div></section>");
  }

  private void matrix(List<Standing> rows) {
    boolean withScores = rows.size() <= MOST_WITH_SCORES;
    page.add(
        """
        <section><h2>Who beat whom</h2>
        <p>How each row did against each column%s: <span class="key" style="--share:1"></span> won all,
        <span class="key" style="--share:.5"></span> even, <span class="key" style="--share:0"></span> lost all,
        × no result. Point at a cell for its score.</p>
        <div class="wide"><table class="matrix%s"><tr><td>\
        """,
        rows.size() < table.size() ? ", among the best " + rows.size() : "",
        withScores ? " scores" : "");
    rows.forEach(column -> page.add("<th scope=col><bdi>%s</bdi>", name(column)));
    for (Standing row : rows) {
      page.add("<tr><th scope=row><bdi>%s</bdi>", name(row));
      rows.forEach(column -> cell(row, column, withScores));
    }
    page.add("</table></div></section>");
  }

  private void cell(Standing row, Standing column, boolean withScore) {
    int won = score.wins(row.index(), column.index());
    int lost = score.wins(column.index(), row.index());
    int drawn = score.draws(row.index(), column.index());
    if (won + lost + drawn == 0) {
      page.add("<td>%s", row.index() == column.index() ? "" : "×");
      return;
    }
    String tally = won + "–" + lost;
    page.add(
        "<td style='--share:%.2f' title='%s %s %s%s'>%s",
        (won + drawn / 2.0) / (won + lost + drawn),
        name(row),
        tally,
        name(column),
        drawn == 0 ? "" : ", " + drawn + " drawn",
        withScore ? tally : "");
  }

  private void failures() {
    List<Outcome> failures = score.failures();
    if (failures.isEmpty()) {
      return;
    }
    page.add(
        "<section><h2>%s failed</h2><p>They count for neither side.%s</p><table>",
        Words.count(score.failed(), "match"),
        failures.size() < score.failed() ? " These are the first; results.jsonl has all." : "");
    for (Outcome outcome : failures) {
      page.add(
          "<tr><td>%s<td>%s<br><code>%s</code>",
          results.title(outcome.game()),
          String.valueOf(outcome.failure()),
          outcome.replay() == null ? "" : outcome.replay());
    }
    page.add("</table></section>");
  }

  private void absentees() {
    if (!results.terms().absentees().isEmpty()) {
      page.add("<section><h2>Left out</h2><p>These could not be loaded.</p><table>");
      results.terms().absentees().forEach(absentee -> page.add("<tr><td>%s", absentee.reason()));
      page.add("</table></section>");
    }
  }

  /** Each stands in hundreds of cells, so a long one is cut. */
  private static String name(Standing row) {
    String label = row.contestant().label();
    return label.codePointCount(0, label.length()) <= LONGEST_NAME
        ? label
        : label.substring(0, label.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
  }
}
