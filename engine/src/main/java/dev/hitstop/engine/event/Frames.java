package dev.hitstop.engine.event;

import dev.hitstop.engine.content.Animation;
import dev.hitstop.engine.content.Box;
import dev.hitstop.engine.content.Element;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Flag;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.Projectile;
import dev.hitstop.engine.fight.Projectiles;
import dev.hitstop.engine.fight.Side;
import dev.hitstop.engine.fight.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a frame of a match. Sprites and boxes are the content's own, and are not copied. */
final class Frames {
  private Frames() {}

  static Event.Frame of(long matchId, Match match) {
    World world = match.world();
    return new Event.Frame(
        matchId,
        match.ticks(),
        world.round.number(),
        world.round.state(),
        world.round.timer(),
        world.camera.x,
        world.camera.y,
        world.first.wins(),
        world.second.wins(),
        actors(world, 0, world.playerCount()),
        actors(world, world.playerCount(), world.characters.size()),
        projectiles(world));
  }

  private static List<Figure.Actor> actors(World world, int from, int to) {
    var actors = new Figure.Actor[to - from];
    for (int i = from; i < to; i++) {
      Actor actor = world.characters.get(i);
      actors[i - from] =
          new Figure.Actor(
              figure(actor),
              actor.serial,
              actor.stateNo,
              actor.time,
              actor.stateType,
              actor.moveType,
              actor.ctrl,
              actor.hitPause,
              actor.life,
              actor.lifeMax,
              actor.side().power,
              actor.side().powerMax,
              actor.hasKeys ? actor.root.family.keys & Keys.ALL : Keys.NONE);
    }
    return List.of(actors);
  }

  private static List<Figure.Projectile> projectiles(World world) {
    var all = new ArrayList<Figure.Projectile>();
    for (int i = 0; i < world.playerCount(); i++) {
      Actor owner = world.characters.get(i);
      Projectiles slots = owner.family.projectiles;
      for (int slot = 0; slot < slots.size(); slot++) {
        if (slots.get(slot).exists()) {
          all.add(new Figure.Projectile(figure(slots.get(slot), owner), slots.get(slot).id));
        }
      }
    }
    return all.isEmpty() ? List.of() : List.copyOf(all);
  }

  private static Figure figure(Actor actor) {
    Fighter fighter = actor.fighter;
    Element pose = actor.body.pose;
    Animation animation = actor.animator.animation;
    return new Figure(
        actor.playerNo,
        fighterIndex(actor),
        actor.x + actor.length(Stat.DRAW_OFFSET_X) * actor.facing + actor.body.offsetX,
        actor.y + actor.length(Stat.DRAW_OFFSET_Y) + actor.body.offsetY,
        (float) actor.vx * actor.facing,
        (float) actor.vy,
        actor.facing,
        animation.number(),
        actor.has(Flag.INVISIBLE) ? null : sprite(pose, animation, fighter),
        (float) actor.length(Stat.X_SCALE),
        (float) actor.length(Stat.Y_SCALE),
        view(pose.hurtBoxes()),
        view(pose.attackBoxes()));
  }

  private static Figure figure(Projectile projectile, Actor owner) {
    Element pose = projectile.animator.element;
    Animation animation = projectile.animator.animation;
    boolean scaled = owner.stat(Stat.PROJ_DO_SCALE) != 0;
    double pixel = 1 / owner.fighter.units();
    return new Figure(
        owner.playerNo,
        fighterIndex(owner),
        projectile.x,
        projectile.y,
        (float) projectile.vx * projectile.facing,
        (float) projectile.vy,
        projectile.facing,
        animation.number(),
        sprite(pose, animation, owner.fighter),
        (float) (scaled ? owner.length(Stat.X_SCALE) : pixel),
        (float) (scaled ? owner.length(Stat.Y_SCALE) : pixel),
        view(pose.hurtBoxes()),
        view(pose.attackBoxes()));
  }

  private static Element.@Nullable Sprite sprite(Element pose, Animation action, Fighter fighter) {
    boolean isSharedEffect = fighter.effects().get(action.number()) == action;
    return pose.sprite().group() < 0 || isSharedEffect ? null : pose.sprite();
  }

  private static int fighterIndex(Actor actor) {
    Side side = actor.side();
    int member = side.member() + (actor.playerNo - 1) / 2;
    return (side.number == 1 ? 0 : actor.world.first.team.members().size()) + member;
  }

  private static List<Box> view(Box[] boxes) {
    return boxes.length == 0 ? List.of() : Collections.unmodifiableList(Arrays.asList(boxes));
  }
}
