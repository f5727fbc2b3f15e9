package dev.hitstop.io.files.tournament;

import dev.hitstop.engine.content.Origin;
import dev.hitstop.expr.mugen.MugenDialect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Tournaments of fighters that exist only on paper. */
final class Fields {
  private Fields() {}

  static Terms of(int fighters, int games) {
    return of(
        IntStream.range(0, fighters).mapToObj(i -> contestant("F" + i, i, 0)).toList(), games);
  }

  static Terms of(List<Contestant> contestants, int games) {
    return new Terms(new Rules(games, 1, "ai", 2, 60, 999, "Stage", 5), contestants, List.of());
  }

  static Contestant contestant(String name, long code, long commonStates) {
    List<Origin.Text> texts =
        List.of(
            new Origin.Text("code.cns", code + 100, false),
            new Origin.Text("common1.cns", commonStates, true));
    return new Contestant(
        name, name, new Origin("/" + name, "", true, MugenDialect.MUGEN_B1, texts));
  }

  static List<Game> games(Results results) {
    var games = new ArrayList<Game>();
    new Schedule(results.terms(), results.score()).forEachRemaining(games::add);
    return games;
  }

  /** Any outcome, which the game decides. */
  static Outcome outcome(Game game) {
    int roll = (int) (game.seed() % 4);
    return new Outcome(game, roll % 3, 100, roll == 3 ? "stuck in ループ" : null, null);
  }
}
