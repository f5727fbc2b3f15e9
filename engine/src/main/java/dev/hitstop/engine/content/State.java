package dev.hitstop.engine.content;

import dev.hitstop.engine.program.Controller;
import dev.hitstop.engine.program.Program;
import dev.hitstop.engine.snapshot.Shared;

/**
 * A Statedef and its controllers.
 *
 * @param entry applies the Statedef's parameters
 * @param inHitPause the controllers that have ignorehitpause
 * @param counters how many of its controllers have a persistent other than 1
 * @param terms the size of its code, which stands for the work of running it
 */
public record State(
    int number, Controller entry, Program program, Program inHitPause, int counters, int terms)
    implements Shared {
  /** Stands for a state that the fighter does not define. Entering it changes nothing. */
  public static final State MISSING =
      new State(Integer.MIN_VALUE, scope -> false, Program.EMPTY, Program.EMPTY, 0, 1);

  @Override
  public int fingerprint() {
    return number;
  }
}
