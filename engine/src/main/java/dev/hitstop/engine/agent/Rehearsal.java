package dev.hitstop.engine.agent;

import dev.hitstop.engine.content.Fighter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds a fighter's attacks as a person would: by trying each motion on a dummy, from near and from
 * far. A command's name says nothing, and its triggers can be any program.
 */
final class Rehearsal {
  private static final double TOUCHING = 10;
  private static final double FAR = 200;

  /** After so much, the longer motions go untried. */
  private static final long MOST_WORK = 5_000_000_000L;

  /** How much further than touching a throw or a close normal is taken to work. */
  private static final double CLOSE_MARGIN = 4;

  /**
   * What to try before each button. Crouching attacks and throws are mostly a button's command
   * together with a direction's, and many characters list only single keys and look for the usual
   * motions in their own code.
   */
  private static final List<Motion> LEAD_INS =
      Stream.of("D", "R", "D DR R", "D DL L", "R D D DR", "D DR R D D DR R")
          .map(Motion::parse)
          .toList();

  private final Dojo near;
  private final Dojo far;
  private final Set<Integer> knownStates = new HashSet<>();
  private final List<Move> moves = new ArrayList<>();

  private Rehearsal(Fighter fighter) {
    near = new Dojo(fighter, TOUCHING);
    far = new Dojo(fighter, FAR);
  }

  /** Each attack once, with the shortest motion that gives it. */
  static List<Move> findMoves(Fighter fighter, List<Motion> motions) {
    var rehearsal = new Rehearsal(fighter);
    motions.stream()
        .flatMap(Rehearsal::variants)
        .distinct()
        .sorted(Comparator.comparingInt(Motion::length))
        .takeWhile(motion -> rehearsal.near.workDone() + rehearsal.far.workDone() < MOST_WORK)
        .forEach(rehearsal::attempt);
    return List.copyOf(rehearsal.moves);
  }

  private static Stream<Motion> variants(Motion motion) {
    return motion.isTap()
        ? Stream.concat(Stream.of(motion), LEAD_INS.stream().map(motion::after))
        : Stream.of(motion);
  }

  private void attempt(Motion motion) {
    int nearState = near.enter(motion);
    if (nearState == Dojo.NO_MOVE || !knownStates.add(nearState)) {
      return;
    }
    Dojo.Outcome close = near.watch();
    int farState = far.enter(motion);
    boolean same = farState == nearState;
    Dojo.Outcome distant =
        same || (farState != Dojo.NO_MOVE && knownStates.add(farState))
            ? far.watch()
            : Dojo.Outcome.NOTHING;
    if (close.hit()) {
      double reach = Math.max(near.gap() + CLOSE_MARGIN, same ? distant.reach() : 0);
      moves.add(new Move(motion, reach, close.startup(), close.cost()));
    }
    if (!(close.hit() && same) && (distant.hit() || distant.reach() > near.gap())) {
      moves.add(new Move(motion, distant.reach(), distant.startup(), distant.cost()));
    }
  }
}
