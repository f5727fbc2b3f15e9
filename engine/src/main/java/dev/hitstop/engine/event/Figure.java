package dev.hitstop.engine.event;

import dev.hitstop.engine.content.Box;
import dev.hitstop.engine.content.Element;
import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.StateType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where something is in a frame, and how it looks. Lengths are in world units, with x to the right
 * and y down.
 *
 * @param player the player that it is, or belongs to
 * @param fighter whose sprites it shows, as an index into the settings' fighters
 * @param x with {@code y}, its axis, with any draw offset
 * @param sprite null if it is blank or invisible, or shows one of the effects that all share
 * @param scaleX with {@code scaleY}, the world units in one pixel of the sprite
 * @param hurtBoxes like {@code attackBoxes}, about the axis and as if it faced right
 */
public record Figure(
    int player,
    int fighter,
    double x,
    double y,
    float vx,
    float vy,
    int facing,
    int action,
    Element.@Nullable Sprite sprite,
    float scaleX,
    float scaleY,
    List<Box> hurtBoxes,
    List<Box> attackBoxes) {

  /**
   * A player or a helper.
   *
   * @param power that of its side
   * @param keys those that it held on this tick, as {@link dev.hitstop.engine.content.Keys}
   */
  public record Actor(
      Figure figure,
      int helper,
      int state,
      int stateTime,
      StateType stateType,
      MoveType moveType,
      boolean ctrl,
      int hitPause,
      int life,
      int lifeMax,
      int power,
      int powerMax,
      int keys) {}

  /**
   * @param id its ProjID
   */
  public record Projectile(Figure figure, int id) {}
}
