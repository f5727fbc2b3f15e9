package dev.hitstop.io.files.tournament;

/** A tournament as far as it has come. */
public record Results(Terms terms, Score score) {
  static Results none(Terms terms) {
    return new Results(terms, new Score(terms.contestants().size(), terms.rules().games()));
  }

  public boolean isComplete() {
    return score.played() == terms.matches();
  }

  /** As in "A vs B, game 2". */
  public String title(Game game) {
    return terms.contestants().get(game.first()).label()
        + " vs "
        + terms.contestants().get(game.second()).label()
        + ", game "
        + game.number();
  }
}
