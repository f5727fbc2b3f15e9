package dev.hitstop.io.files.tournament;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits strengths such that one fighter beats another with the logistic of their difference. Each
 * fighter is also given one draw against an imagined opponent of strength 0, without which an
 * unbeaten or a winless one would have no finite strength.
 */
final class BradleyTerry {
  private static final double MEAN_RATING = 1500;
  private static final double ELO_A_UNIT = 400 / StrictMath.log(10);
  private static final double DEVIATIONS_FOR_95 = 1.959964;
  private static final double TOLERANCE = 1e-7;
  private static final int MOST_STEPS = 200;

  private final double[][] points;
  private final int count;

  private BradleyTerry(double[][] points) {
    this.points = points;
    this.count = points.length;
  }

  /**
   * @param points what each took from each other: 1 for a win, and a half for a draw
   */
  static List<Rating> fit(double[][] points) {
    var model = new BradleyTerry(points);
    return model.ratings(model.likeliestStrengths());
  }

  /** Newton's method. A step that passes the peak along its line is halved until it does not. */
  private double[] likeliestStrengths() {
    var strengths = new double[count];
    for (int i = 0; i < MOST_STEPS; i++) {
      double[] step = new Cholesky(information(strengths)).solve(gradient(strengths));
      if (Arrays.stream(step).allMatch(length -> Math.abs(length) < TOLERANCE)) {
        break;
      }
      double share = 1;
      while (share > TOLERANCE && dot(gradient(moved(strengths, step, share)), step) < 0) {
        share /= 2;
      }
      strengths = moved(strengths, step, share);
    }
    return strengths;
  }

  /**
   * The interval is that of the distance from the mean, which is all that a rating tells. A fighter
   * without a result has no part in that mean, which it would make uncertain for all.
   */
  private List<Rating> ratings(double[] strengths) {
    long known = IntStream.range(0, count).filter(this::hasResult).count();
    double[] shares =
        IntStream.range(0, count).mapToDouble(one -> hasResult(one) ? 1.0 / known : 0).toArray();
    double mean = dot(shares, strengths);
    var information = new Cholesky(information(strengths));
    return IntStream.range(0, count)
        .mapToObj(
            one -> {
              var distance = new double[count];
              Arrays.setAll(distance, other -> (other == one ? 1 : 0) - shares[other]);
              double deviation = Math.sqrt(dot(distance, information.solve(distance)));
              return Rating.around(
                  MEAN_RATING + (hasResult(one) ? ELO_A_UNIT * (strengths[one] - mean) : 0),
                  ELO_A_UNIT * DEVIATIONS_FOR_95 * deviation);
            })
        .toList();
  }

  private boolean hasResult(int one) {
    return IntStream.range(0, count).anyMatch(other -> games(one, other) > 0);
  }

  /** Of the log-likelihood: the points that each won, less those expected of it. */
  private double[] gradient(double[] strengths) {
    var gradient = new double[count];
    for (int one = 0; one < count; one++) {
      gradient[one] = 0.5 - chance(strengths[one]);
      for (int other = 0; other < count; other++) {
        gradient[one] +=
            points[one][other] - games(one, other) * chance(strengths[one] - strengths[other]);
      }
    }
    return gradient;
  }

  /** The negative of the log-likelihood's second derivatives. */
  private double[][] information(double[] strengths) {
    var information = new double[count][count];
    for (int one = 0; one < count; one++) {
      information[one][one] = variance(strengths[one]);
      for (int other = 0; other < count; other++) {
        double weight = games(one, other) * variance(strengths[one] - strengths[other]);
        information[one][one] += weight;
        information[one][other] -= weight;
      }
    }
    return information;
  }

  private double games(int one, int other) {
    return points[one][other] + points[other][one];
  }

  private static double chance(double lead) {
    return 1 / (1 + StrictMath.exp(-lead));
  }

  private static double variance(double lead) {
    return chance(lead) * chance(-lead);
  }

  private static double[] moved(double[] from, double[] step, double share) {
    return IntStream.range(0, from.length).mapToDouble(i -> from[i] + share * step[i]).toArray();
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> one[i] * other[i]).sum();
  }
}
