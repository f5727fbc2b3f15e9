package dev.hitstop.io.files.tournament;

/** A strength on the Elo scale and its 95% interval, each to a tenth of a point. */
public record Rating(double value, double low, double high) {
  static Rating around(double value, double margin) {
    return new Rating(tenths(value), tenths(value - margin), tenths(value + margin));
  }

  private static double tenths(double value) {
    return Math.round(value * 10) / 10.0;
  }
}
