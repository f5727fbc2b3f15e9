package dev.hitstop.io.files.tournament;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A contestant's line in the table.
 *
 * @param rank from 1; equal ratings share one
 * @param index among the contestants, as {@link Score} counts them
 * @param failed matches that count as neither a win, a loss nor a draw
 */
public record Standing(
    int rank,
    int index,
    Contestant contestant,
    Rating rating,
    int wins,
    int losses,
    int draws,
    int failed) {

  /** The best first. */
  public static List<Standing> table(Terms terms, Score score) {
    int count = terms.contestants().size();
    var points = new double[count][count];
    for (int i = 0; i < count; i++) {
      int one = i;
      Arrays.setAll(points[one], other -> score.wins(one, other) + score.draws(one, other) / 2.0);
    }
    List<Rating> ratings = BradleyTerry.fit(points);
    var table = new ArrayList<Standing>();
    for (int i = 0; i < count; i++) {
      int one = i;
      double own = ratings.get(one).value();
      table.add(
          new Standing(
              1 + (int) ratings.stream().filter(rating -> rating.value() > own).count(),
              one,
              terms.contestants().get(one),
              ratings.get(one),
              IntStream.range(0, count).map(other -> score.wins(one, other)).sum(),
              IntStream.range(0, count).map(other -> score.wins(other, one)).sum(),
              IntStream.range(0, count).map(other -> score.draws(one, other)).sum(),
              score.failed(one)));
    }
    return table.stream().sorted(Comparator.comparingInt(Standing::rank)).toList();
  }
}
