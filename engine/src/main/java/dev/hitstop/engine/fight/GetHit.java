package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.snapshot.Part;
import org.jspecify.annotations.Nullable;

/** What the last hit did to a character: the values behind GetHitVar. */
public final class GetHit implements Part {
  public static final double USUAL_GRAVITY = 0.35f;

  // What reached it in this tick's collisions, to be acted on as the tick ends.
  public boolean struck;
  boolean struckTwice;
  boolean struckUnblocked;
  boolean thrown;
  boolean sentToState;
  boolean forcedToStand;
  int overrideSlot = -1;
  int earlierOverrideSlot = -1;

  // As they were before this tick's collisions.
  boolean wasInHit;
  boolean wasFalling;

  /** Waits to be taken off its life in its next turn. */
  public int damage;

  public int shakeTime;
  public int hitTime = -1;
  public int slideTime;
  public int ctrlTime;
  public int recoverTime;
  public int fallTime;
  public boolean falling;
  public boolean guarded;
  public int hitCount;
  public int fallCount;

  /** The id of the last HitDef to reach it. */
  public int lastId = -1;

  @Nullable Actor lastAttacker;

  /** Whether the next Statedef that gives control must not, as the hit was lethal. */
  public boolean ctrlDenied;

  public int type;
  public int groundType;
  public int airType;
  public int animType;

  /** Across the stage, whichever way it faces. */
  public double vx;

  public double vy;
  public double gravity = USUAL_GRAVITY;

  // How far the hit moves it at once, and whether that is yet to be done.
  public double snapX;
  public double snapY;
  boolean snapWaiting;

  public final Fall fall = new Fall();

  public boolean canRecover() {
    return fall.recoverable && fallTime >= fall.recoverTime;
  }

  /** Steps the timers at the end of an active turn. */
  void countDown(Actor self) {
    if (self.moveType == MoveType.HIT) {
      shakeTime = Math.max(0, shakeTime - 1);
      fallTime += falling ? 1 : 0;
    } else {
      shakeTime = 0;
      falling = false;
      fall.kills = true;
      fallCount = 0;
      lastId = Math.min(lastId, 0);
      recoverTime = self.fighter.stats().whole(Stat.LIE_DOWN_TIME);
      lastAttacker = null;
      self.defence.resetFactors();
    }
    if (shakeTime == 0 && hitTime >= 0) {
      hitTime--;
    }
    if (self.stateNo == States.LYING_DOWN && recoverTime > 0) {
      recoverTime--;
    }
  }

  void forgetThisTick() {
    struck = false;
    struckTwice = false;
    struckUnblocked = false;
    thrown = false;
    sentToState = false;
    forcedToStand = false;
    overrideSlot = -1;
    earlierOverrideSlot = -1;
  }
}
