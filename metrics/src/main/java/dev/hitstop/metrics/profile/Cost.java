package dev.hitstop.metrics.profile;

import java.util.Comparator;

/**
 * What some controllers cost in one match. Evaluations and firings are exact, and the rest sampled.
 *
 * @param share of the time of all controllers
 */
public record Cost(long evaluations, long fired, int samples, double share, double nanos) {
  static final Cost NONE = new Cost(0, 0, 0, 0, 0);

  static final Comparator<Cost> HIGHEST_FIRST =
      Comparator.comparingInt(Cost::samples).thenComparingLong(Cost::evaluations).reversed();

  /** With fewer, chance alone moves a time by over a third. */
  private static final int ENOUGH_SAMPLES = 10;

  Cost plus(Cost other) {
    return new Cost(
        evaluations + other.evaluations,
        fired + other.fired,
        samples + other.samples,
        share + other.share,
        nanos + other.nanos);
  }

  /** Whether {@link #nanos} rests on enough samples to be worth showing. */
  public boolean isTimed() {
    return samples >= ENOUGH_SAMPLES;
  }
}
