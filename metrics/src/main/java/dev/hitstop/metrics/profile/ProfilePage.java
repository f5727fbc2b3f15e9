package dev.hitstop.metrics.profile;

import dev.hitstop.engine.script.ListedController;
import dev.hitstop.engine.script.ListedState;
import dev.hitstop.engine.script.text.Line;
import dev.hitstop.metrics.load.Html;
import dev.hitstop.metrics.profile.CostProfile.ControllerRow;
import dev.hitstop.metrics.profile.CostProfile.StateRow;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** A cost profile as one HTML page, which runs no script and loads nothing. */
public final class ProfilePage {
  /** The rows after these are folded away. */
  private static final int FIRST_ROWS = 15;

  /** A page with more would be slow to open. */
  private static final int MOST_ROWS = 1000;

  private final CostProfile profile;
  private final Html page = new Html();

  private ProfilePage(CostProfile profile) {
    this.profile = profile;
  }

  public static String render(CostProfile profile) {
    return new ProfilePage(profile).render();
  }

  private String render() {
    head();
    tiles();
    page.add("<section><h2>Controllers</h2><p>Open a row to see its lines.</p>");
    heading("Controller", "Evaluations", "Fired", "ns each");
    rows(profile.controllers(), this::controller);
    page.add("</section><section><h2>States</h2><p>The controllers of each, together.</p>");
    heading("State", "Runs", "Evaluations", "ns a run");
    rows(profile.states(), this::state);
    page.add(
        """
        </section><section><h2>Method</h2><p>The counts are exact. The times come from %,d samples
        of where the match's thread was as it played the match again and again, so a share of n
        samples is uncertain by about 1 / &radic;n of itself. States ran unlinked, each controller by
        itself; hot states are several times faster in an ordinary match.</p></section></body></html>\
        """,
        profile.total().samples());
    return page.toString();
  }

  private void head() {
    page.add(
        """
        <!doctype html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>Hitstop cost profile: %s</title><style>\
        """,
        profile.cast());
    page.addTrusted(Html.styleSheet());
    page.addTrusted(Html.resource(ProfilePage.class, "profile.css"));
    page.add(
        "</style></head><body><header><p>Hitstop cost profile</p><h1>%s</h1><p>Seed %d, %,d ticks</p></header>",
        profile.cast(), profile.match().seed(), profile.match().ticks());
  }

  private void tiles() {
    Cost total = profile.total();
    double topTen =
        profile.controllers().stream().limit(10).mapToDouble(row -> row.cost().share()).sum();
    page.add("<div class='tiles'>");
    tile("%,.0f ns", profile.perTick(total.nanos()), "in controllers, a tick");
    tile("%,.0f", profile.perTick((double) total.evaluations()), "evaluations a tick");
    tile("%.1f%%", 100.0 * total.fired() / Math.max(1, total.evaluations()), "of them fire");
    tile("%.0f%%", 100 * topTen, "of the time in the top ten");
    page.add("</div>");
  }

  private void tile(String template, double figure, String label) {
    page.add("<div class='tile'><b>%s</b>%s</div>", format(template, figure), label);
  }

  private void heading(String what, String first, String second, String time) {
    page.add(
        "<div class='row heading'><span>Share</span><span>%s</span><i>%s</i><i>%s</i><i>%s</i></div>",
        what, first, second, time);
  }

  private <T> void rows(List<T> rows, Consumer<T> row) {
    rows.stream().limit(FIRST_ROWS).forEach(row);
    int shown = Math.min(rows.size(), MOST_ROWS);
    if (shown > FIRST_ROWS) {
      page.add("<details class='more'><summary>The next %,d</summary>", shown - FIRST_ROWS);
      rows.subList(FIRST_ROWS, shown).forEach(row);
      page.add("</details>");
    }
    if (rows.size() > shown) {
      page.add("<p>And %,d more, which --json lists.</p>", rows.size() - shown);
    }
  }

  private void controller(ControllerRow row) {
    ListedController controller = row.controller();
    Cost cost = row.cost();
    page.add("<details><summary class='row'>");
    share(cost, profile.controllers().get(0).cost());
    page.add(
        "<span><b>%s</b> <bdi>%s</bdi><small><bdi>%s</bdi>, state %d &middot; <bdi>%s:%d</bdi></small></span>",
        controller.type(),
        controller.label(),
        controller.state().fighter().name(),
        controller.state().number(),
        controller.file(),
        controller.line());
    figures(cost.evaluations(), cost.fired(), cost);
    page.add("</summary><pre>");
    for (Line line : controller.text()) {
      page.add("<span>%d</span>%s", line.number(), line.code());
    }
    page.add("</pre></details>");
  }

  private void state(StateRow row) {
    ListedState state = row.state();
    page.add("<div class='row'>");
    share(row.cost(), profile.states().get(0).cost());
    page.add(
        "<span><b>State %d</b> <bdi>%s</bdi><small><bdi>%s:%d</bdi></small></span>",
        state.number(), state.fighter().name(), state.file(), state.line());
    figures(row.runs(), row.cost().evaluations(), row.cost());
    page.add("</div>");
  }

  private void share(Cost cost, Cost highest) {
    page.add(
        "<span class='share' style='--fill: %.1f%%' title='%,d samples'>%.1f%%</span>",
        100.0 * cost.samples() / Math.max(1, highest.samples()),
        cost.samples(),
        100 * cost.share());
  }

  private void figures(long times, long other, Cost cost) {
    page.add(
        "<i>%,d</i><i>%,d</i><i>%s</i>",
        times, other, cost.isTimed() ? format("%,.0f", cost.nanos() / times) : "–");
  }

  private static String format(String template, double figure) {
    return String.format(Locale.ROOT, template, figure);
  }
}
