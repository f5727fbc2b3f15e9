package dev.hitstop.metrics.profile;

import dev.hitstop.engine.content.State;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.program.Program;
import dev.hitstop.engine.program.Step;
import dev.hitstop.engine.program.StepProbe;
import dev.hitstop.engine.script.ListedController;
import dev.hitstop.engine.script.Listing;
import dev.hitstop.expr.closure.Scope;
import dev.hitstop.metrics.profile.Explanation.Ticks;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;

/** Explains why a controller fired on a tick, or did not. Asking changes nothing in the match. */
public final class Why {
  private Why() {}

  /**
   * @param controller from one of the rerun's listings
   * @param tick counted from 1, as in events and replays
   */
  public static Explanation explain(Rerun rerun, ListedController controller, int tick) {
    if (tick < 1 || tick > rerun.ticks()) {
      throw new IllegalArgumentException(
          "the match has the ticks 1 to " + rerun.ticks() + ", and not " + tick);
    }
    Match match = rerun.start();
    rerun.play(match, tick - 1);
    var inquest = new Inquest(controller, match, bySteps(rerun));
    match.probe(inquest);
    match.observe(inquest);
    rerun.play(match, tick);

    var diary = new Diary(controller, rerun.start());
    diary.match.probe(diary);
    rerun.play(diary.match, rerun.ticks());
    return new Explanation(
        controller,
        tick,
        inquest.accounts(),
        around(tick, diary.runs),
        around(tick, diary.firings));
  }

  /** A state that is missing or hidden shares its empty program with every other such state. */
  static boolean belongsTo(State state, Program program) {
    return program != Program.EMPTY
        && (program == state.program() || program == state.inHitPause());
  }

  private static Map<Step, ListedController> bySteps(Rerun rerun) {
    var listed = new IdentityHashMap<Step, ListedController>();
    for (Listing listing : rerun.listings()) {
      for (ListedController controller : listing.controllers()) {
        Step step = controller.step();
        if (step != null) {
          listed.put(step, controller);
        }
      }
    }
    return listed;
  }

  private static Ticks around(int tick, BitSet ticks) {
    return new Ticks(
        ticks.cardinality(),
        Math.max(0, ticks.previousSetBit(tick - 1)),
        Math.max(0, ticks.nextSetBit(tick + 1)));
  }

  /** Notes the ticks on which a controller's state runs, and those on which it fires. */
  private static final class Diary implements StepProbe {
    final ListedController subject;
    final State state;
    final Match match;
    final BitSet runs = new BitSet();
    final BitSet firings = new BitSet();

    Diary(ListedController subject, Match match) {
      this.subject = subject;
      this.state = subject.state().compiled();
      this.match = match;
    }

    @Override
    public void entered(Program program, Scope scope) {
      if (belongsTo(state, program)) {
        runs.set(match.ticks() + 1);
      }
    }

    @Override
    public void before(Step step, Scope scope) {}

    // Two fighters may have equal steps, from the common states.
    @SuppressWarnings("ReferenceEquality")
    @Override
    public void after(Step step, Scope scope, boolean fired) {
      if (fired && step == subject.step()) {
        firings.set(match.ticks() + 1);
      }
    }
  }
}
