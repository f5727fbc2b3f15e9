package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Identity;
import dev.hitstop.engine.content.Physics;
import dev.hitstop.engine.content.Stat;

/** Velocity, friction, gravity and the bounds of the stage. */
final class Movement {
  /** How near a wall counts as being in the corner. */
  private static final double CORNER = 5;

  private Movement() {}

  static void move(Actor actor) {
    double push = actor.attack.cornerPush == 0 ? 0 : takeCornerPush(actor);
    boolean free = !actor.bind.holds();
    boolean frozen = actor.body.frozen;
    if (free && frozen) {
      actor.x += push;
    } else if (free) {
      actor.x += actor.vx * actor.facing + push;
      actor.y += actor.vy;
    }
    if (actor.physics == Physics.STAND) {
      actor.vx *= actor.stat(Stat.STAND_FRICTION);
      if (Math.abs(actor.vx) < 1) {
        actor.vx = 0;
      }
    } else if (actor.physics == Physics.CROUCH) {
      actor.vx *= actor.stat(Stat.CROUCH_FRICTION);
    } else if (actor.physics == Physics.AIR && !frozen) {
      actor.vy += actor.length(Stat.GRAVITY);
    }
  }

  /** The push decays on every tick, but moves the attacker only while an opponent is cornered. */
  private static double takeCornerPush(Actor attacker) {
    World world = attacker.world;
    if (world.pauses.isSuper()) {
      return 0;
    }
    double push = attacker.attack.cornerPush;
    attacker.attack.cornerPush = Math.abs(push * 0.7) < 1 ? 0 : push * 0.7;
    for (int i = 0; i < world.playerCount(); i++) {
      Actor victim = world.characters.get(i);
      if (victim.opposes(attacker)
          && victim.body.screenBound
          && (isCornered(victim) || willReachWall(victim))) {
        return push;
      }
    }
    return 0;
  }

  static boolean isCornered(Actor actor) {
    Camera camera = actor.world.camera;
    return actor.x - camera.leftWall() < CORNER || camera.rightWall() - actor.x < CORNER;
  }

  private static boolean willReachWall(Actor actor) {
    double next = actor.x + actor.vx * actor.facing;
    return next <= actor.world.camera.leftWall() || next >= actor.world.camera.rightWall();
  }

  /**
   * Keeps a character on the screen, if it is bound to it. Before 1.1, none can leave the stage.
   */
  static void clamp(Actor actor) {
    Body body = actor.body;
    if (body.screenBound) {
      World world = actor.world;
      double left = world.camera.leftWall() + (actor.facing > 0 ? body.edgeBack : body.edgeFront);
      double right = world.camera.rightWall() - (actor.facing > 0 ? body.edgeFront : body.edgeBack);
      actor.x = between(actor.x, left, right);
    }
    if (body.screenBound || actor.fighter.identity().version() != Identity.Version.V1_1) {
      actor.x = between(actor.x, actor.world.stage.leftBound(), actor.world.stage.rightBound());
    }
  }

  /** Unlike Math.min and Math.max, it costs nothing when the value is already there. */
  static double between(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }
}
