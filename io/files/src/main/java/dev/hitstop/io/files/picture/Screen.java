package dev.hitstop.io.files.picture;

import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Camera;
import dev.hitstop.engine.fight.Side;
import dev.hitstop.engine.fight.World;

/** Where things are in what the camera sees. It is in world units, from the top left corner. */
final class Screen {
  static final double WIDTH = 2 * Camera.HALF_WIDTH;
  static final double HEIGHT = Camera.HEIGHT;
  static final double MIDDLE = Camera.HALF_WIDTH;

  /** With the camera at rest. It is the same on every stage, whose art is not drawn. */
  static final double FLOOR = 212;

  private Screen() {}

  static double across(World world, double x) {
    return x - world.camera.leftEdge();
  }

  static double down(World world, double y) {
    return FLOOR + y - world.camera.y;
  }

  /** With {@link #y}, the point that a character's boxes and sprite are placed about. */
  static double x(Actor actor) {
    return across(
        actor.world,
        actor.x + actor.length(Stat.DRAW_OFFSET_X) * actor.facing + actor.body.offsetX);
  }

  static double y(Actor actor) {
    return down(actor.world, actor.y + actor.length(Stat.DRAW_OFFSET_Y) + actor.body.offsetY);
  }

  static double leftEnd(World world) {
    return across(world, world.stage.camera().left() - MIDDLE + world.stage.screenLeft());
  }

  static double rightEnd(World world) {
    return across(world, world.stage.camera().right() + MIDDLE - world.stage.screenRight());
  }

  /** How full a player's life bar is, from 0 to 1. */
  static double life(Actor player) {
    return share(player.life, player.lifeMax);
  }

  static double power(Side side) {
    return share(side.power, side.powerMax);
  }

  static double share(int part, int whole) {
    return part <= 0 ? 0 : part >= whole ? 1 : (double) part / whole;
  }
}
