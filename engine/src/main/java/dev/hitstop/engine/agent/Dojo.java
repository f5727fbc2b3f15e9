package dev.hitstop.engine.agent;

import dev.hitstop.engine.content.Box;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Projectile;
import dev.hitstop.engine.fight.Projectiles;
import dev.hitstop.engine.fight.Roster;
import dev.hitstop.engine.fight.Round;
import dev.hitstop.engine.fight.Snapshot;
import dev.hitstop.engine.fight.States;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.engine.program.Linking;
import java.util.Collections;

/** A private match in which a fighter with full power tries motions on the {@link Dummy}. */
final class Dojo {
  static final int NO_MOVE = -1;

  private static final Stage STAGE =
      new Stage(
          Stage.Info.of("", "", ""),
          new Stage.View(0, 0, -200, 200, 0, 0, 50, 0, 0),
          Collections.nCopies(4, new Stage.Start(0, 0, 1)),
          -1000,
          1000,
          15,
          15,
          200,
          true);

  private static final int LONGEST_INTRO = 1200;
  private static final int SETTLING_TICKS = 10;

  /** Some characters read commands through a helper or a variable, a tick or two late. */
  private static final int LONGEST_DELAY = 3;

  /** An attack that takes longer than this, pauses aside, is of no use. */
  private static final int LONGEST_STARTUP = 90;

  private static final int LONGEST_WATCH = 300;

  /** What came of a motion; {@link Move} explains the figures. */
  record Outcome(boolean hit, double reach, int startup, int cost) {
    static final Outcome NOTHING = new Outcome(false, 0, 0, 0);
  }

  private final Match match;
  private final Actor self;
  private final Actor dummy;
  private final Snapshot ready;
  private final double startX;
  private final double gap;
  private final int fullPower;
  private int ticksTaken;

  /**
   * @param distance between the axes, unless their bodies push them further apart
   */
  Dojo(Fighter fighter, double distance) {
    match = new Match(settings(fighter, distance), 0);
    self = match.player(1);
    dummy = match.player(2);
    skipIntros();
    // Only now, and with time to settle: some characters empty their power or cap it themselves.
    self.side().setPower(Integer.MAX_VALUE);
    for (int i = 0; i < SETTLING_TICKS; i++) {
      match.tick();
    }
    ready = match.snapshot();
    startX = self.x;
    gap = Sight.gap(self);
    fullPower = self.side().power;
  }

  /** Unlinked, since linking would cost more than so few ticks. */
  static MatchSettings settings(Fighter fighter, double distance) {
    return MatchSettings.of(
            Team.single(Entrant.of(fighter).at(-distance / 2, 1)),
            Team.single(Entrant.of(Dummy.FIGHTER).at(distance / 2, -1)),
            STAGE)
        .withLinking(Linking.NEVER);
  }

  private void skipIntros() {
    for (int i = 0; i < LONGEST_INTRO && !match.world().round.isLive(); i++) {
      match.setKeys(2, match.world().round.state() < Round.FIGHTING ? Keys.START : Keys.NONE);
      match.tick();
    }
  }

  long workDone() {
    return match.world().workDone();
  }

  /** As {@link Sight#gap}, before any motion. */
  double gap() {
    return gap;
  }

  /** Starts afresh and enters a motion. Gives the state that it leads to, or {@link #NO_MOVE}. */
  int enter(Motion motion) {
    match.restore(ready);
    for (ticksTaken = 0; ticksTaken < motion.length(); ticksTaken++) {
      match.setKeys(1, motion.keysAt(ticksTaken));
      match.tick();
    }
    match.setKeys(1, Keys.NONE);
    for (int i = 0; i < LONGEST_DELAY && !isInMove(); i++, ticksTaken++) {
      match.tick();
    }
    return isInMove() ? self.stateNo : NO_MOVE;
  }

  private boolean isInMove() {
    return self.moveType == MoveType.ATTACK
        || (self.moveType == MoveType.IDLE && !self.ctrl && self.stateNo > States.WIN);
  }

  /** Plays on until the move that was entered hits, or has had its chance. */
  Outcome watch() {
    int deadline = ticksTaken + LONGEST_STARTUP;
    int startup = deadline;
    int cost = 0;
    double reach = 0;
    for (int i = 0; i < LONGEST_WATCH && ticksTaken < deadline; i++) {
      cost = Math.max(cost, fullPower - self.side().power);
      if (dummy.moveType == MoveType.HIT) {
        return new Outcome(true, gap, ticksTaken, cost);
      }
      double tip = furthestAttack() - startX;
      if (tip > 0) {
        reach = Math.max(reach, tip);
        startup = Math.min(startup, ticksTaken);
      } else if (self.ctrl) {
        break;
      }
      match.tick();
      ticksTaken += dummy.paused ? 0 : 1;
    }
    return new Outcome(false, Math.min(reach, gap), startup, cost);
  }

  /** How far right the fighter, its helpers and its projectiles could hit a standing body now. */
  private double furthestAttack() {
    double furthest = Double.NEGATIVE_INFINITY;
    Roster characters = match.world().characters;
    for (int i = 0; i < characters.size(); i++) {
      Actor actor = characters.get(i);
      if (actor.root == self && actor.moveType == MoveType.ATTACK && actor.attack.attr() != 0) {
        Box[] boxes = actor.body.pose.attackBoxes();
        furthest = Math.max(furthest, tip(boxes, actor.x, actor.y, actor.facing));
      }
    }
    Projectiles projectiles = self.family.projectiles;
    for (int i = 0; i < projectiles.size(); i++) {
      Projectile shot = projectiles.get(i);
      if (shot.exists()) {
        Box[] boxes = shot.animator.element.attackBoxes();
        furthest = Math.max(furthest, tip(boxes, shot.x, shot.y, shot.facing));
      }
    }
    return furthest;
  }

  private static double tip(Box[] boxes, double x, double y, int facing) {
    double tip = Double.NEGATIVE_INFINITY;
    for (Box box : boxes) {
      if (y + box.bottom() > -Dummy.HEIGHT) {
        tip = Math.max(tip, x + (facing > 0 ? box.right() : -box.left()));
      }
    }
    return tip;
  }
}
