package dev.hitstop.io.files.tournament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BradleyTerryTest {
  // Elo's scale: 400 log10(3) = 190.85. The log-odds of n games have a variance of 1 / (n p q).
  @Test
  void oddsOfThreeToOneAre191PointsWithTheBinomialsInterval() {
    List<Rating> ratings = BradleyTerry.fit(new double[][] {{0, 3000}, {1000, 0}});

    double margin = 1.96 * 400 / Math.log(10) / Math.sqrt(4000 * 0.75 * 0.25) / 2;
    assertThat(ratings.get(0).value()).isCloseTo(1500 + 190.85 / 2, within(0.15));
    assertThat(ratings.get(1).value()).isCloseTo(1500 - 190.85 / 2, within(0.15));
    assertThat(ratings.get(0).high() - ratings.get(0).value()).isCloseTo(margin, within(0.15));
  }

  @Test
  void aStrictPeckingOrderGivesFiniteRatingsInThatOrder() {
    for (int games : new int[] {1, 2, 50_000}) {
      var points = new double[62][62];
      for (int strong = 0; strong < points.length; strong++) {
        for (int weak = 0; weak < strong; weak++) {
          points[strong][weak] = games;
        }
      }

      List<Rating> ratings = BradleyTerry.fit(points);

      assertThat(ratings).extracting(Rating::value).isSorted().doesNotHaveDuplicates();
      assertThat(ratings)
          .allMatch(rating -> rating.low() < rating.value() && rating.high() < 100_000);
      assertThat(ratings.get(0).value() + ratings.get(61).value()).isCloseTo(3000, within(0.2));
    }
  }

  @Test
  void aFighterWithoutAGameIsAverageAndLeastCertain() {
    List<Rating> ratings = BradleyTerry.fit(new double[][] {{0, 5, 0}, {5, 0, 0}, {0, 0, 0}});

    assertThat(ratings).extracting(Rating::value).containsOnly(1500.0);
    assertThat(ratings.get(2).high()).isGreaterThan(ratings.get(0).high());
  }

  @Test
  void aFighterWithoutAGameChangesNoOtherRatingOrInterval() {
    List<Rating> ratings = BradleyTerry.fit(new double[][] {{0, 90, 0}, {30, 0, 0}, {0, 0, 0}});

    assertThat(ratings.subList(0, 2))
        .isEqualTo(BradleyTerry.fit(new double[][] {{0, 90}, {30, 0}}));
  }

  @Test
  void aboutNineteenIntervalsInTwentyHoldTheTrueRating() {
    var random = new SplittableRandom(1);
    double[] truth = IntStream.range(0, 21).mapToDouble(i -> 1100 + 40 * i).toArray();
    int held = 0;
    for (int tournament = 0; tournament < 50; tournament++) {
      var points = new double[truth.length][truth.length];
      for (int one = 0; one < truth.length; one++) {
        for (int other = 0; other < truth.length; other++) {
          double chance = 1 / (1 + Math.pow(10, (truth[other] - truth[one]) / 400));
          boolean won = random.nextDouble() < chance;
          points[won ? one : other][won ? other : one] += one == other ? 0 : 1;
        }
      }
      List<Rating> ratings = BradleyTerry.fit(points);
      for (int i = 0; i < truth.length; i++) {
        held += ratings.get(i).low() <= truth[i] && truth[i] <= ratings.get(i).high() ? 1 : 0;
      }
    }

    assertThat(held / (50.0 * truth.length)).isBetween(0.93, 0.98);
  }
}
