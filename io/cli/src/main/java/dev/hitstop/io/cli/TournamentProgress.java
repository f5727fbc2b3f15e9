package dev.hitstop.io.cli;

import dev.hitstop.io.files.tournament.Outcome;
import dev.hitstop.io.files.tournament.Results;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on a terminal. A log gets a line now and then. */
final class TournamentProgress implements Consumer<Outcome>, AutoCloseable {
  private static final int WIDTH = 78;
  private static final long NANOS_A_LOG_LINE = Duration.ofSeconds(10).toNanos();

  private final Results results;
  private final PrintWriter err;
  private final @Nullable ProgressBar bar;
  private long loggedAt = System.nanoTime();

  TournamentProgress(Results results, PrintWriter err, boolean terminal) {
    this.results = results;
    this.err = err;
    this.bar = terminal && !results.isComplete() ? bar(results, err) : null;
  }

  private static ProgressBar bar(Results results, PrintWriter err) {
    Consumer<String> overwrite = line -> err.append('\r').append(line).flush();
    return new ProgressBarBuilder()
        .setInitialMax(results.terms().matches())
        .startsFrom(results.score().played(), Duration.ZERO)
        .setStyle(ProgressBarStyle.UNICODE_BLOCK)
        .setUpdateIntervalMillis(250)
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(overwrite, WIDTH))
        .build();
  }

  /** As in "5 of 12 matches". */
  static String count(Results results) {
    return Words.format(
        "%,d of %s", results.score().played(), Words.count(results.terms().matches(), "match"));
  }

  @Override
  public void accept(Outcome outcome) {
    int failed = results.score().failed();
    String failures = failed == 0 ? "" : Words.format("%,d failed", failed);
    if (bar != null) {
      bar.step().setExtraMessage(failures);
    } else if (System.nanoTime() - loggedAt >= NANOS_A_LOG_LINE) {
      loggedAt = System.nanoTime();
      err.println(count(results) + (failed == 0 ? "" : ", " + failures));
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      err.println();
    }
  }
}
