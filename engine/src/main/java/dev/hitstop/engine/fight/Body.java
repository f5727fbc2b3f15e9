package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Element;
import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.content.StateType;
import dev.hitstop.engine.snapshot.Part;

/** The room that a character takes, and what holds it in place. */
public final class Body implements Part {
  /** The [Size] constants, in its fighter's units. A helper may have its own. */
  public final float[] sizes = new float[Stat.SIZES];

  /** The element whose boxes collide: the one current at the end of its last active turn. */
  public Element pose = Element.NONE;

  // Its widths before and behind the axis, without what Width adds. They follow its StateType only
  // after its states have run.
  private double front;
  private double back;
  private boolean airborne;

  // What controllers set for one tick.
  public double extraFront;
  public double extraBack;
  public double edgeFront;
  public double edgeBack;
  public double offsetX;
  public double offsetY;

  public boolean frozen;
  public boolean pushes;
  public boolean screenBound;
  public boolean followedInX;
  public boolean followedInY;

  /**
   * Ends what controllers set for one tick. This waits for the character's own turn, so the camera
   * steps that come before still see it. Some of it outlasts a hit pause; more for an old fighter.
   */
  void lapse(Actor self) {
    boolean fallenPartner = !self.alive && self.side().players.size() > 1;
    extraFront = 0;
    extraBack = 0;
    edgeFront = 0;
    edgeBack = 0;
    if (self.active || !self.fighter.isOld()) {
      offsetX = 0;
      offsetY = 0;
      pushes = self.playerLike && !fallenPartner && self.world.round.state() > Round.OPENING;
    }
    if (self.active) {
      frozen = false;
      screenBound = self.playerLike && !(fallenPartner && self.stateNo == States.DEFEATED);
      followedInX = screenBound;
      followedInY = screenBound;
    }
  }

  void refresh(Actor self) {
    if (airborne != (self.stateType == StateType.AIRBORNE)) {
      measure(self);
    }
  }

  /** Takes the widths from {@link #sizes}. */
  void measure(Actor self) {
    airborne = self.stateType == StateType.AIRBORNE;
    front = self.length(airborne ? Stat.AIR_FRONT : Stat.GROUND_FRONT);
    back = self.length(airborne ? Stat.AIR_BACK : Stat.GROUND_BACK);
  }

  public double front() {
    return whole(front);
  }

  public double back() {
    return whole(back);
  }

  double widenedFront() {
    return whole(front + extraFront);
  }

  double widenedBack() {
    return whole(back + extraBack);
  }

  /** M.U.G.E.N keeps widths as whole world units. */
  public static double whole(double width) {
    return Math.round(width);
  }
}
