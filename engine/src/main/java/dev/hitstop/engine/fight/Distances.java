package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.StateType;

/** How far a character is from another, and from the walls. Positive is forward. */
public final class Distances {
  private static final double NEGLIGIBLE = 0.0001;

  private Distances() {}

  public static double x(Actor from, Actor to) {
    // Places are kept as doubles, but read as floats.
    double distance = (double) (float) to.x - (float) from.x;
    return Math.abs(distance) < NEGLIGIBLE ? 0 : distance * from.facing;
  }

  public static double y(Actor from, Actor to) {
    return to.y - from.y;
  }

  /** From its front to the nearer end of the other's body. */
  public static double betweenBodies(Actor from, Actor to) {
    boolean facesIt = (from.x - to.x) * to.facing >= 0;
    double reach = facesIt ? to.body.front() : -to.body.back();
    return x(from, to) + reach * to.facing * from.facing - from.body.front();
  }

  /** From its axis to the wall in front of it (1) or behind it (-1). */
  public static double toWall(Actor actor, int direction) {
    Camera camera = actor.world.camera;
    return direction * actor.facing > 0 ? camera.toRightWall(actor.x) : camera.toLeftWall(actor.x);
  }

  /** As {@link #toWall}, less the room that it keeps from that wall. */
  public static double bodyToWall(Actor actor, int direction) {
    double margin =
        actor.stateType == StateType.AIRBORNE || actor.stateType == StateType.LYING ? 1 : 0;
    return toWall(actor, direction)
        - (direction > 0 ? actor.body.edgeFront : actor.body.edgeBack)
        - margin;
  }
}
