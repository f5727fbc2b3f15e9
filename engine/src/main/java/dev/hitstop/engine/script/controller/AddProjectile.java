package dev.hitstop.engine.script.controller;

import dev.hitstop.engine.content.Animation;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Projectile;
import dev.hitstop.engine.fight.Projectiles;
import dev.hitstop.expr.closure.Expr;
import java.util.List;
import java.util.stream.Stream;

/** The Projectile controller. Whoever runs it, the projectile belongs to the player. */
record AddProjectile(
    Expr id, Looks looks, Flight flight, Bounds bounds, Stamina stamina, HitParams hit)
    implements Action {
  private static final List<String> COSMETIC =
      Stream.concat(
              Cosmetics.words("projscale projsprpriority projshadow ownpal remappal").stream(),
              Cosmetics.prefixed("afterimage.", Cosmetics.AFTER_IMAGE).stream())
          .toList();

  static AddProjectile compile(Params params) {
    params.cosmetic(COSMETIC);
    params.ignore("afterimage.trans");
    return new AddProjectile(
        params.or("projid", 0),
        new Looks(
            params.animation("projanim"),
            params.animation("projhitanim"),
            params.animation("projremanim"),
            params.animation("projcancelanim")),
        new Flight(
            PosType.of(params),
            params.pair("offset", 3),
            params.pair("velocity", 3),
            params.pair("accel", 3),
            params.pair("velmul", 3),
            params.pair("remvelocity", 3)),
        new Bounds(
            params.arg("projedgebound"),
            params.arg("projstagebound"),
            params.pair("projheightbound")),
        new Stamina(
            params.or("projhits", 1),
            params.or("projmisstime", 0),
            params.or("projpriority", 1),
            params.or("projremove", 1),
            params.or("projremovetime", -1),
            params.arg("pausemovetime"),
            params.arg("supermovetime")),
        HitParams.compile(params));
  }

  @Override
  public void run(Actor self) {
    Projectile projectile = Projectiles.create(self);
    if (projectile != null) {
      projectile.id = id.asInt(self);
      looks.apply(self, projectile);
      flight.apply(self, projectile);
      bounds.apply(self, projectile);
      stamina.apply(self, projectile);
      hit.evaluate(self, projectile.hit);
      Projectiles.launch(self, projectile);
    }
  }

  /** Each of the last three defaults to the one before it. */
  record Looks(
      AnimationRef flying, AnimationRef onHit, AnimationRef onRemoval, AnimationRef onCancel) {
    void apply(Actor self, Projectile projectile) {
      Animation found =
          flying.number().isGiven() ? flying.find(self) : self.fighter.animations().get(0);
      projectile.animator.start(found == null ? self.animator.animation : found);
      projectile.hitAnimation = onHit.find(self);
      projectile.removeAnimation =
          onRemoval.number().isGiven() ? onRemoval.find(self) : projectile.hitAnimation;
      projectile.cancelAnimation =
          onCancel.number().isGiven() ? onCancel.find(self) : projectile.removeAnimation;
    }
  }

  record Flight(
      PosType origin,
      Pair offset,
      Pair velocity,
      Pair acceleration,
      Pair factors,
      Pair fadeVelocity) {
    void apply(Actor self, Projectile projectile) {
      projectile.x = origin.x(self, offset.first().wholeLengthOr(self, 0));
      projectile.y = origin.y(self, offset.second().wholeLengthOr(self, 0));
      projectile.facing = self.facing;
      projectile.vx = velocity.first().lengthOr(self, 0);
      projectile.vy = velocity.second().lengthOr(self, 0);
      projectile.ax = acceleration.first().lengthOr(self, 0);
      projectile.ay = acceleration.second().lengthOr(self, 0);
      projectile.vxFactor = factors.first().floatOr(self, 1);
      projectile.vyFactor = factors.second().floatOr(self, 1);
      projectile.fadeVx = fadeVelocity.first().lengthOr(self, 0) * self.facing;
      projectile.fadeVy = fadeVelocity.second().lengthOr(self, 0);
      projectile.turnIfReversing();
    }
  }

  record Bounds(Arg edge, Arg stage, Pair height) {
    void apply(Actor self, Projectile projectile) {
      projectile.edgeBound = edge.wholeLengthOr(self, 40);
      projectile.stageBound = stage.wholeLengthOr(self, 40);
      projectile.highest = height.first().wholeLengthOr(self, -240);
      projectile.lowest = height.second().wholeLengthOr(self, 1);
    }
  }

  record Stamina(
      Expr hits,
      Expr missTime,
      Expr priority,
      Expr removedByLastHit,
      Expr removeTime,
      Arg pauseMoveTime,
      Arg superMoveTime) {
    void apply(Actor self, Projectile projectile) {
      projectile.hits = hits.asInt(self);
      projectile.missTime = missTime.asInt(self);
      projectile.priority = priority.asInt(self);
      projectile.removedByLastHit = removedByLastHit.test(self);
      projectile.removeTime = removeTime.asInt(self);
      projectile.pauseMoveTime = moveTime(self, pauseMoveTime);
      projectile.superMoveTime = moveTime(self, superMoveTime);
    }

    /** It runs down from creation, pause or no pause, and the first tick is free. */
    private static int moveTime(Actor self, Arg given) {
      int ticks = given.intOr(self, -2);
      return ticks < -1 ? 0 : ticks == -1 || ticks == Integer.MAX_VALUE ? -1 : ticks + 1;
    }
  }
}
