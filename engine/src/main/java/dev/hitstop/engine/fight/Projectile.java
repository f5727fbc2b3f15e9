package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Animation;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.snapshot.Part;
import org.jspecify.annotations.Nullable;

/** What the Projectile controller makes: an attack that flies by itself. */
public final class Projectile implements Part {
  /** Where it is in its life. */
  enum Phase {
    GONE,
    FLYING,
    /** Out of hits through a clash, and about to be removed. */
    CANCELLED,
    /** Playing its last animation. */
    FADING
  }

  Phase phase = Phase.GONE;
  public int id;

  // A positive vx is forward.
  public double x;
  public double y;
  public int facing = 1;
  public double vx;
  public double vy;
  public double ax;
  public double ay;
  public float vxFactor = 1;
  public float vyFactor = 1;

  /** Its velocity once it fades; x is across the stage. */
  public double fadeVx;

  public double fadeVy;

  public int hits;
  public int priority;
  public int missTime;
  public boolean removedByLastHit;
  public int removeTime;
  public int pauseMoveTime;
  public int superMoveTime;
  float attackFactor;

  // How far it may go.
  public double edgeBound;
  public double stageBound;
  public double highest;
  public double lowest;

  public @Nullable Animation hitAnimation;
  public @Nullable Animation removeAnimation;
  public @Nullable Animation cancelAnimation;

  int hitPause;
  int missTimer;

  /** The pause that this tick's contact earns it, or -1 if it has had none. */
  int contactPause = -1;

  boolean held;

  public final Animator animator = new Animator();
  public final HitDef hit = new HitDef();

  public boolean exists() {
    return phase != Phase.GONE;
  }

  /** Whether NumProj counts it. */
  boolean isCounted() {
    return phase == Phase.FLYING && (hits > 0 || !removedByLastHit);
  }

  /** Whether it can still hit. */
  public boolean isArmed() {
    return (phase == Phase.FLYING || phase == Phase.FADING) && hits > 0 && hit.attr != 0;
  }

  /** Guarding goes on while a spent one plays out, but not for one that fades with hits left. */
  boolean isThreat() {
    return hit.attr != 0 && (hits > 0 ? phase == Phase.FLYING : exists());
  }

  /** A projectile always flies forward. */
  public void turnIfReversing() {
    if (vx < 0) {
      facing = -facing;
      vx = -vx;
      ax = -ax;
    }
  }

  private boolean isPaused(World world) {
    return world.pauses.holds(pauseMoveTime, superMoveTime);
  }

  void move(World world) {
    if (isPaused(world)) {
      return;
    }
    if (hitPause == 0) {
      checkRemoval();
    }
    if (held) {
      held = hitPause > 0;
      return;
    }
    x += vx * facing;
    y += vy;
    if (phase == Phase.FLYING) {
      vx = (vx + ax) * vxFactor;
      vy = (vy + ay) * vyFactor;
      turnIfReversing();
      if (isOutOfBounds(world)) {
        fade(removeAnimation);
      }
    }
  }

  private void checkRemoval() {
    if (phase == Phase.CANCELLED) {
      fade(cancelAnimation);
    } else if (phase == Phase.FADING) {
      phase = animator.hasPlayedThrough() ? Phase.GONE : phase;
    } else if (hits <= 0 && removedByLastHit) {
      fade(hitAnimation);
    } else if (removeTime == 0 || (removeTime < -1 && animator.hasPlayedThrough())) {
      fade(removeAnimation);
    }
  }

  private boolean isOutOfBounds(World world) {
    Stage.View view = world.stage.camera();
    double reach = Camera.HALF_WIDTH + stageBound;
    return Math.abs(x - world.camera.x) > Camera.HALF_WIDTH + edgeBound
        || (vx > 0 && (facing > 0 ? x > view.right() + reach : x < view.left() - reach))
        || (vy > 0 && y > lowest)
        || (vy < 0 && y < highest);
  }

  private void fade(@Nullable Animation last) {
    if (last == null || last.isEndless()) {
      phase = Phase.GONE;
      return;
    }
    phase = Phase.FADING;
    if (last != animator.animation) {
      animator.start(last);
    }
    vx = fadeVx * facing;
    vy = fadeVy;
  }

  /** After the collisions. */
  void countDown(World world) {
    if (contactPause >= 0) {
      hits--;
      missTimer = missTime;
      hit.airJuggle = 0;
      hitPause = hits > 0 ? contactPause : 0;
      held = hitPause > 0;
      contactPause = -1;
    }
    if (isPaused(world)) {
      return;
    }
    if (hitPause > 0) {
      hitPause--;
    } else {
      removeTime -= removeTime > 0 ? 1 : 0;
      missTimer -= missTimer > 0 ? 1 : 0;
      pauseMoveTime -= pauseMoveTime > 0 ? 1 : 0;
      superMoveTime -= superMoveTime > 0 ? 1 : 0;
    }
    if (hitPause == 0) {
      animator.advance();
    }
  }
}
