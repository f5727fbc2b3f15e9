package dev.hitstop.engine.program;

import dev.hitstop.expr.closure.And;
import dev.hitstop.expr.closure.Expr;
import dev.hitstop.expr.closure.Not;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays steps out as tests and controllers in a row, and works out where to go on when a test fails.
 * Authors repeat the same triggers over hundreds of controllers. Until one of these fires nothing
 * changes, so a failed test also rules out the following steps that have it, and the tests that
 * passed before it need no asking again.
 */
final class Flow {
  sealed interface Node {}

  /** Goes on to the next node if the condition holds, and to node {@code otherwise} if not. */
  record Test(Expr condition, int otherwise) implements Node {}

  record Run(Controller controller) implements Node {}

  /**
   * One step.
   *
   * @param start its first node
   * @param claims a number for each test, the same for equal tests. Opposites differ in the lowest
   *     bit. An effectful condition has none.
   */
  private record Row(int start, List<Expr> tests, int[] claims, Controller controller) {}

  /** Looking ahead is quadratic. After so many claims a failed test only goes to the next step. */
  private static final int MOST_LOOKS = 5_000_000;

  private final Map<Expr, Integer> numbers = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private int size;
  private int looksLeft = MOST_LOOKS;

  private Flow() {}

  static List<Node> of(List<Step> steps) {
    var flow = new Flow();
    steps.forEach(flow::add);
    return flow.nodes();
  }

  private void add(Step step) {
    var tests = new ArrayList<Expr>();
    int[] claims = {};
    if (step.condition() instanceof Effectful effectful) {
      tests.add(effectful.condition());
    } else {
      addConjuncts(step.condition(), tests);
      claims = tests.stream().mapToInt(this::claim).toArray();
    }
    rows.add(new Row(size, tests, claims, step.controller()));
    size += tests.size() + 1;
  }

  private static void addConjuncts(Expr condition, List<Expr> tests) {
    if (condition instanceof And and) {
      addConjuncts(and.left(), tests);
      addConjuncts(and.right(), tests);
    } else {
      tests.add(condition);
    }
  }

  private int claim(Expr test) {
    return test instanceof Not not
        ? opposite(claim(not.operand()))
        : numbers.computeIfAbsent(test, unused -> 2 * numbers.size());
  }

  private static int opposite(int claim) {
    return claim ^ 1;
  }

  private List<Node> nodes() {
    var nodes = new ArrayList<Node>(size);
    var known = new BitSet();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.claims.length == 0) {
        nodes.add(new Test(row.tests.get(0), firstOpen(i + 1, known)));
      }
      for (int failed = 0; failed < row.claims.length; failed++) {
        int failure = opposite(row.claims[failed]);
        boolean knownBefore = known.get(failure);
        known.set(failure);
        nodes.add(new Test(row.tests.get(failed), firstOpen(i + 1, known)));
        known.set(failure, knownBefore);
        known.set(row.claims[failed]);
      }
      known.clear();
      nodes.add(new Run(row.controller));
    }
    return nodes;
  }

  /** The first node, from that row on, whose outcome what is known does not settle. */
  private int firstOpen(int from, BitSet known) {
    for (Row row : rows.subList(from, rows.size())) {
      if (looksLeft <= 0) {
        return row.start;
      }
      looksLeft -= row.claims.length;
      if (!isRuledOut(row, known)) {
        int passed = 0;
        while (passed < row.claims.length && known.get(row.claims[passed])) {
          passed++;
        }
        return row.start + passed;
      }
    }
    return size;
  }

  private static boolean isRuledOut(Row row, BitSet known) {
    for (int claim : row.claims) {
      if (known.get(opposite(claim))) {
        return true;
      }
    }
    return false;
  }
}
