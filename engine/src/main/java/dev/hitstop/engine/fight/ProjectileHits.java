package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.HitFlags;
import dev.hitstop.engine.content.MoveType;

/** Finds what projectiles run into: each other, and characters. */
final class ProjectileHits {
  private ProjectileHits() {}

  static void clashAll(World world) {
    for (int p = 0; p < world.playerCount(); p++) {
      Actor owner = world.characters.get(p);
      for (int i = 0; i < owner.family.projectiles.size(); i++) {
        for (int q = p + 1; q < world.playerCount(); q++) {
          clashWith(owner, owner.family.projectiles.get(i), world.characters.get(q));
        }
      }
    }
  }

  private static void clashWith(Actor owner, Projectile a, Actor rival) {
    for (int i = 0; i < rival.family.projectiles.size() && a.isCounted(); i++) {
      Projectile b = rival.family.projectiles.get(i);
      if (b.isCounted()
          && (a.hit.affects(owner, rival) || b.hit.affects(rival, owner))
          && Boxes.overlap(owner, a, b)) {
        int advantage = Integer.compare(a.priority, b.priority);
        suffer(owner, a, advantage > 0);
        suffer(rival, b, advantage < 0);
      }
    }
  }

  private static void suffer(Actor owner, Projectile projectile, boolean outranks) {
    if (outranks) {
      projectile.priority--;
    } else if (--projectile.hits <= 0) {
      cancel(owner, projectile);
      return;
    }
    projectile.hitPause = Math.max(0, projectile.hit.pauseTime);
    projectile.held = projectile.hitPause > 0;
  }

  private static void cancel(Actor owner, Projectile projectile) {
    projectile.phase = Projectile.Phase.CANCELLED;
    projectile.hits = 0;
    owner.family.projectiles.noteContact(Contact.FOILED, projectile.id);
  }

  static void hitAll(World world) {
    for (int p = 0; p < world.playerCount(); p++) {
      Actor owner = world.characters.get(p);
      for (int i = 0; i < owner.family.projectiles.size(); i++) {
        Projectile projectile = owner.family.projectiles.get(i);
        for (int d = 0; d < world.characters.size() && projectile.isArmed(); d++) {
          meet(owner, projectile, world.characters.get(d));
        }
      }
    }
  }

  private static void meet(Actor owner, Projectile projectile, Actor defender) {
    HitDef hit = projectile.hit;
    if (defender == owner || !hit.affects(owner, defender)) {
      return;
    }
    if (swats(defender, owner, projectile)) {
      cancel(owner, projectile);
      HitDef swat = defender.attack.hit;
      defender.attack.live &= !swat.hitOnce;
      if (swat.attackerState >= 0 && swat.owner != null) {
        StateMachine.change(defender, swat.owner, swat.attackerState);
      }
    } else if (canHit(owner, projectile, defender)) {
      boolean blocked = Strike.byProjectile(owner, projectile, defender);
      int pause = blocked ? hit.guardPauseTime : hit.pauseTime;
      projectile.contactPause = Math.max(0, owner.fighter.isOld() ? pause - 1 : pause);
      owner.family.projectiles.noteContact(blocked ? Contact.GUARDED : Contact.HIT, projectile.id);
    }
  }

  /** Whether the character's own attack, with hitflag P, knocks the projectile down. */
  private static boolean swats(Actor actor, Actor owner, Projectile projectile) {
    HitDef hit = actor.attack.hit;
    return actor.attack.attr() != 0
        && actor.moveType != MoveType.IDLE
        && (hit.hitFlags & HitFlags.PROJECTILES) != 0
        && hit.affects(actor, owner)
        && Boxes.overlap(
            projectile.animator.element.hurtBoxes(),
            projectile.x,
            projectile.y,
            projectile.facing,
            actor,
            actor.body.pose.attackBoxes());
  }

  private static boolean canHit(Actor owner, Projectile projectile, Actor defender) {
    HitDef hit = projectile.hit;
    return projectile.hitPause == 0
        && projectile.missTimer == 0
        && Boxes.overlap(
            projectile.animator.element.attackBoxes(),
            projectile.x,
            projectile.y,
            projectile.facing,
            defender,
            defender.body.pose.hurtBoxes())
        && HitDetection.isOpenTo(defender, hit, hit.attr)
        && (owner.has(Flag.NO_JUGGLE_CHECK)
            || Targets.jugglePoints(owner, defender) >= hit.airJuggle)
        && !(defender.pending && (defender.getHit.struck || defender.active))
        && !HitDetection.isSpokenFor(owner, hit, defender);
  }
}
