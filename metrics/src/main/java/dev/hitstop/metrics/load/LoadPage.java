package dev.hitstop.metrics.load;

import static dev.hitstop.metrics.load.LoadSummary.format;
import static java.util.Objects.requireNonNull;

import dev.hitstop.engine.arena.Clock;
import dev.hitstop.metrics.load.LoadResult.Sample;
import dev.hitstop.metrics.load.LoadResult.Timing;
import java.util.List;

/** A load test as one HTML page, which runs no script and loads nothing. */
public final class LoadPage {
  private final LoadSummary summary;
  private final LoadResult result;
  private final Html page = new Html();

  private LoadPage(LoadSummary summary) {
    this.summary = summary;
    this.result = summary.result();
  }

  public static String render(LoadSummary summary) {
    return new LoadPage(summary).render();
  }

  private String render() {
    head();
    tiles();
    if (!result.samples().isEmpty()) {
      List<Sample> withTicks = result.samples().stream().filter(s -> s.delay() != null).toList();
      delay(withTicks);
      throughput(withTicks);
      heap();
    }
    if (summary.capacity() != null) {
      trials(summary.capacity());
    }
    details();
    page.add("</body></html>");
    return page.toString();
  }

  private void head() {
    page.add(
        """
        <!doctype html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>Hitstop load test: %s</title><style>\
        """,
        summary.headline());
    page.addTrusted(Html.styleSheet());
    page.add(
        "</style></head><body><header><p>Hitstop load test</p><h1 class='%s'>%s</h1><p>%s</p></header>",
        !result.isScheduled() ? "" : summary.holds() ? "good" : "bad",
        summary.headline(),
        summary.cast());
  }

  private void tiles() {
    Timing timing = result.timing();
    page.add("<div class='tiles'>");
    if (result.isScheduled()) {
      tile(format("%.2f%%", 100 * timing.lateFraction()), "of ticks late");
      tile(format("%,.1f ms", timing.lateness().p99()), "lateness, p99");
    }
    tile(format("%,.0f", timing.matchTicksPerSecond()), "match ticks a second");
    tile(format("%,.0f ns", timing.nanosPerMatchTick()), "a match tick");
    tile(summary.heapPerMatch(), "of heap a match");
    page.add("</div>");
  }

  private void tile(String figure, String label) {
    page.add("<div class='tile'><b>%s</b>%s</div>", figure, label);
  }

  private void delay(List<Sample> samples) {
    String title = result.isScheduled() ? "Lateness" : "Tick time";
    var plot = new Plot(title, samples);
    plot.line("median", sample -> requireNonNull(sample.delay()).median());
    plot.line("worst", sample -> requireNonNull(sample.delay()).max());
    if (result.plan().clock() instanceof Clock.FixedRate rate) {
      plot.limit("the next tick is due", 1e3 / rate.hertz());
      section(title, "Milliseconds from when a tick was due to when it ended.", plot);
    } else {
      section(title, "Milliseconds that the slowest shard spent on a tick.", plot);
    }
  }

  private void throughput(List<Sample> samples) {
    var plot = new Plot("Throughput", samples);
    plot.line("played", Sample::matchTicksPerSecond);
    if (result.plan().clock() instanceof Clock.FixedRate rate) {
      plot.limit("needed", rate.hertz() * result.plan().matches());
    }
    section("Throughput", "Match ticks a second.", plot);
  }

  private void heap() {
    var plot = new Plot("Heap", result.samples());
    plot.line("in use", sample -> sample.heapBytes() / (1024.0 * 1024));
    section("Heap", "Megabytes, with the garbage that awaits collection.", plot);
  }

  private void section(String title, String unit, Plot plot) {
    page.add("<section><h2>%s</h2><p>%s</p>%s</section>", title, unit, plot.draw());
  }

  private void trials(Capacity capacity) {
    page.add("<section><h2>The search</h2><table>");
    page.add("<tr><th>Matches<th>Late ticks<th>Lateness, p99<th>A match tick<th>Outcome");
    for (LoadResult trial : capacity.trials()) {
      page.add(
          "<tr><td>%,d<td>%.2f%%<td>%,.1f ms<td>%,.0f ns<td>%s",
          trial.plan().matches(),
          100 * trial.timing().lateFraction(),
          trial.timing().lateness().p99(),
          trial.timing().nanosPerMatchTick(),
          trial.stopped() ? "stopped" : trial.holds(summary.maxLateFraction()) ? "held" : "late");
    }
    page.add("</table></section>");
  }

  private void details() {
    page.add("<section><h2>Details</h2><table>");
    summary.rows().forEach((label, text) -> page.add("<tr><th scope='row'>%s<td>%s", label, text));
    page.add(
        "<tr><th scope='row'>Machine<td>%d cores, %s %s, Java %s, a heap of up to %,d MB",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.version"),
        Heap.max() >> 20);
    page.add("</table></section>");
  }
}
