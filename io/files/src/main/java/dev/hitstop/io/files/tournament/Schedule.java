package dev.hitstop.io.files.tournament;

import dev.hitstop.io.files.Digests;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The games that a score still lacks. Two groups of fighters play all their games before the next
 * two meet, so that the code in use fits the JIT's cache however large the roster is.
 */
final class Schedule implements Iterator<Game> {
  private static final int GROUP = 16;

  /** Seeds that JavaScript and spreadsheets read exactly. */
  private static final long SEED_MASK = (1L << 48) - 1;

  private record Pair(int low, int high) {}

  private final Terms terms;
  private final Score score;
  private final Iterator<List<Pair>> meetings;

  private List<Pair> pairs = List.of();
  private int pair;
  private int number = 1;

  Schedule(Terms terms, Score score) {
    this.terms = terms;
    this.score = score;
    int groups = (terms.contestants().size() + GROUP - 1) / GROUP;
    this.meetings =
        IntStream.range(0, groups)
            .boxed()
            .flatMap(high -> IntStream.rangeClosed(0, high).mapToObj(low -> pairs(low, high)))
            .iterator();
  }

  private List<Pair> pairs(int lowGroup, int highGroup) {
    return members(highGroup)
        .flatMap(
            high -> members(lowGroup).filter(low -> low < high).map(low -> new Pair(low, high)))
        .toList();
  }

  private Stream<Integer> members(int group) {
    int end = Math.min((group + 1) * GROUP, terms.contestants().size());
    return IntStream.range(group * GROUP, end).boxed();
  }

  @Override
  public boolean hasNext() {
    while (true) {
      if (pair < pairs.size()) {
        if (!score.has(pairs.get(pair).low, pairs.get(pair).high, number)) {
          return true;
        }
        pair++;
      } else if (!pairs.isEmpty() && number < terms.rules().games()) {
        pair = 0;
        number++;
      } else if (meetings.hasNext()) {
        pairs = meetings.next();
        pair = 0;
        number = 1;
      } else {
        return false;
      }
    }
  }

  @Override
  public Game next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return game(pairs.get(pair++));
  }

  /**
   * Sides alternate, and an odd game is shared out evenly among the pairs. The seed depends on no
   * other contestant, so a pair that plays an even number gets the same results in any company.
   */
  private Game game(Pair both) {
    boolean lowIsFirst = (both.low + both.high + number) % 2 == 0;
    int first = lowIsFirst ? both.low : both.high;
    int second = lowIsFirst ? both.high : both.low;
    String key =
        String.join(
            "\n",
            Long.toString(terms.rules().seed()),
            terms.contestants().get(first).name(),
            terms.contestants().get(second).name(),
            Integer.toString((number + 1) / 2));
    return new Game(first, second, number, Digests.of(key) & SEED_MASK);
  }
}
