package dev.hitstop.io.files.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hitstop.engine.agent.Motion;
import dev.hitstop.engine.content.Animation;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.content.State;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.StateMachine;
import dev.hitstop.engine.program.Linking;
import dev.hitstop.engine.script.text.Problem;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.expr.mugen.MugenDialect;
import dev.hitstop.expr.syntax.Diagnostic;
import dev.hitstop.io.files.Stages;
import java.util.List;
import java.util.Random;

/** What must hold of any texts: their problems are located, and if they load, they play. */
final class Trial {
  private static final Stage STAGE = Stages.bundled();
  private static final int TICKS = 4;
  private static final int MOST_TRIED = 6;

  private Trial() {}

  static void of(Texts texts, MugenDialect dialect) {
    var thorough = new Problems(true);
    texts.compile(dialect, thorough);
    requireLocated(thorough.all());

    var plain = new Problems(false);
    Fighter fighter = texts.compile(dialect, plain);
    assertEquals(thorough.hasErrors(), plain.hasErrors(), "check and load disagree");
    if (!plain.hasErrors()) {
      play(fighter, STAGE);
    }
  }

  static void requireLocated(List<Problem> problems) {
    for (Problem problem : problems) {
      Diagnostic at = problem.diagnostic();
      String shown = problem.render();
      assertTrue(at.line() >= 1 && at.column() >= 1, shown);
      assertTrue(at.column() <= at.source().length() + 1, shown);
      assertFalse(shown.contains("\u001b"), shown);
    }
  }

  /** A few ticks of each of its first states and actions, and the motion of each command. */
  static void play(Fighter fighter, Stage stage) {
    fighter.commands().all().forEach(Motion::of);
    var match = new Match(MatchSettings.of(fighter, fighter, stage).withLinking(Linking.NEVER), 0);
    var keys = new Random(0);
    for (State state : fighter.states().values().stream().limit(MOST_TRIED).toList()) {
      if (!match.isOver()) {
        match.player(1).changesThisTick = 0;
        StateMachine.changeToOwn(match.player(1), state.number());
        tick(match, keys);
      }
    }
    for (Animation action : fighter.animations().values().stream().limit(MOST_TRIED).toList()) {
      match.player(2).animator.start(action);
      tick(match, keys);
    }
    assertEquals(match.checksum(), match.copy().checksum());
  }

  private static void tick(Match match, Random keys) {
    for (int i = 0; i < TICKS; i++) {
      match.setKeys(1, keys.nextInt() & Keys.ALL);
      match.tick();
    }
  }
}
