package dev.hitstop.io.files.tournament;

import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;

/** The outcomes so far, added up. It is the same in whatever order they came. */
public final class Score {
  private static final int MOST_FAILURES_KEPT = 200;

  private final int games;
  private final int[][] wins;
  private final int[][] draws;
  private final int[] failedBy;
  private final BitSet done = new BitSet();
  private final TreeMap<Integer, Outcome> failures = new TreeMap<>();
  private int played;
  private int failed;

  Score(int fighters, int games) {
    this.games = games;
    this.wins = new int[fighters][fighters];
    this.draws = new int[fighters][fighters];
    this.failedBy = new int[fighters];
  }

  /** A game counts once, however often it is added. */
  void add(Outcome outcome) {
    Game game = outcome.game();
    int index = index(game.first(), game.second(), game.number());
    if (done.get(index)) {
      return;
    }
    done.set(index);
    played++;
    if (outcome.failure() != null) {
      addFailure(index, outcome);
    } else if (outcome.winner() == 1) {
      wins[game.first()][game.second()]++;
    } else if (outcome.winner() == 2) {
      wins[game.second()][game.first()]++;
    } else {
      draws[game.first()][game.second()]++;
      draws[game.second()][game.first()]++;
    }
  }

  private void addFailure(int index, Outcome outcome) {
    failed++;
    failedBy[outcome.game().first()]++;
    failedBy[outcome.game().second()]++;
    failures.put(index, outcome);
    if (failures.size() > MOST_FAILURES_KEPT) {
      failures.pollLastEntry();
    }
  }

  boolean has(int one, int other, int number) {
    return done.get(index(one, other, number));
  }

  private int index(int one, int other, int number) {
    int high = Math.max(one, other);
    return (high * (high - 1) / 2 + Math.min(one, other)) * games + number - 1;
  }

  /** Failed matches included. */
  public int played() {
    return played;
  }

  public int wins(int winner, int loser) {
    return wins[winner][loser];
  }

  public int draws(int one, int other) {
    return draws[one][other];
  }

  public int failed() {
    return failed;
  }

  /** The failed matches that a contestant was in, whoever was at fault. */
  int failed(int contestant) {
    return failedBy[contestant];
  }

  /** The first of the failed matches; the journal has them all. */
  public List<Outcome> failures() {
    return List.copyOf(failures.values());
  }
}
