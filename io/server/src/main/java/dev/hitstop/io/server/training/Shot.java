package dev.hitstop.io.server.training;

import dev.hitstop.engine.content.Box;
import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Animator;
import dev.hitstop.engine.fight.Projectile;
import dev.hitstop.engine.fight.Projectiles;
import dev.hitstop.engine.fight.World;

/**
 * The attack box of a projectile or of a helper, which many characters use as one. The place is
 * that of its centre, and all is in the world's units and directions.
 */
record Shot(double x, double y, double vx, double vy, double width, double height) {
  static final Shot NONE = new Shot(0, 0, 0, 0, 0, 0);

  /** The two that are nearest to some place; {@link #NONE} where there are fewer. */
  record Nearest(Shot first, Shot second) {
    private static final Nearest NEITHER = new Nearest(NONE, NONE);

    private Nearest with(Shot shot, double place) {
      if (shot.isNearer(first, place)) {
        return new Nearest(shot, first);
      }
      return shot.isNearer(second, place) ? new Nearest(first, shot) : this;
    }
  }

  static Nearest nearest(Actor owner, double place) {
    Nearest nearest = Nearest.NEITHER;
    Projectiles projectiles = owner.family.projectiles;
    for (int i = 0; i < projectiles.size(); i++) {
      Projectile it = projectiles.get(i);
      if (it.isArmed()) {
        nearest = nearest.with(of(it.animator, it.x, it.y, it.vx, it.vy, it.facing), place);
      }
    }
    World world = owner.world;
    for (int i = world.playerCount(); i < world.characters.size(); i++) {
      Actor it = world.characters.get(i);
      if (it.root == owner && it.moveType == MoveType.ATTACK && it.attack.isLive()) {
        nearest = nearest.with(of(it.animator, it.x, it.y, it.vx, it.vy, it.facing), place);
      }
    }
    return nearest;
  }

  private static Shot of(Animator animator, double x, double y, double vx, double vy, int facing) {
    Box[] boxes = animator.element.attackBoxes();
    if (boxes.length == 0) {
      return NONE;
    }
    Box box = Bounds.of(boxes);
    return new Shot(
        x + (box.left() + box.right()) / 2 * facing,
        y + (box.top() + box.bottom()) / 2,
        vx * facing,
        vy,
        box.right() - box.left(),
        box.bottom() - box.top());
  }

  private boolean isNearer(Shot other, double place) {
    return this != NONE && (other == NONE || Math.abs(x - place) < Math.abs(other.x - place));
  }
}
