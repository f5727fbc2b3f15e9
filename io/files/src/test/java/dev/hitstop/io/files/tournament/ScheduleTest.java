package dev.hitstop.io.files.tournament;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 16, 17, 62})
  void eachMeetsEachOtherEquallyOftenFromBothSides(int fighters) {
    List<Game> games = Fields.games(Results.none(Fields.of(fighters, 4)));

    assertThat(games.stream().collect(groupingBy(ScheduleTest::sides, counting())).values())
        .hasSize(fighters * (fighters - 1))
        .containsOnly(2L);
    assertThat(games).extracting(Game::seed).doesNotHaveDuplicates();
    assertThat(games).noneMatch(game -> game.first() == game.second());
  }

  @Test
  void withOneGameAPairEachTakesTheFirstSideHalfTheTime() {
    List<Game> games = Fields.games(Results.none(Fields.of(21, 1)));

    assertThat(games.stream().collect(groupingBy(Game::first, counting())).values())
        .hasSize(21)
        .containsOnly(10L);
  }

  @Test
  void aPairHasTheSameSeedsInAnyCompany() {
    Terms pair =
        Fields.of(List.of(Fields.contestant("F1", 1, 0), Fields.contestant("F3", 3, 0)), 2);

    assertThat(Fields.games(Results.none(Fields.of(5, 2))))
        .extracting(Game::seed)
        .containsAll(Fields.games(Results.none(pair)).stream().map(Game::seed).toList());
  }

  @Test
  void theTableIsTheSameInAnyOrderOfResults() {
    Terms terms = Fields.of(30, 2);
    Results inOrder = Results.none(terms);
    Results shuffled = Results.none(terms);
    List<Game> games = Fields.games(inOrder);

    games.forEach(game -> inOrder.score().add(Fields.outcome(game)));
    Collections.shuffle(games, new Random(1));
    games.forEach(game -> shuffled.score().add(Fields.outcome(game)));

    assertThat(Standing.table(terms, shuffled.score()))
        .isEqualTo(Standing.table(terms, inOrder.score()))
        .allMatch(row -> row.wins() + row.losses() + row.draws() + row.failed() == 58);
    assertThat(shuffled.score().failures()).isEqualTo(inOrder.score().failures());
  }

  @Test
  void aTournamentPastALimitIsRefused() {
    assertThatThrownBy(() -> Fields.of(1001, 1)).hasMessageContaining("limit of 1000");
    assertThatThrownBy(() -> Fields.of(1000, 999_999_999)).hasMessageContaining("matches are over");
  }

  private static List<Integer> sides(Game game) {
    return List.of(game.first(), game.second());
  }
}
