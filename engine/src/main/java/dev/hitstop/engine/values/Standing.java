package dev.hitstop.engine.values;

import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.StateType;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.Round;
import dev.hitstop.engine.fight.Side;

/**
 * How a match stands after a tick. In a team match, each side is its first player.
 *
 * @param timer the ticks left in the round; negative if it has no limit
 */
public record Standing(int tick, int round, int roundState, int timer, Player p1, Player p2) {
  public static Standing of(Match match) {
    Round round = match.world().round;
    return new Standing(
        match.ticks(),
        round.number(),
        round.state(),
        round.timer(),
        Player.of(match.player(1)),
        Player.of(match.player(2)));
  }

  /** That of side 1 or 2. */
  public Player player(int side) {
    return side == 1 ? p1 : p2;
  }

  /**
   * Places and velocities are in units of a screen 320 wide, with x to the right and y down.
   *
   * @param combo the hits that it has taken without recovering
   * @param hits the unblocked hits that its side has landed in the match
   */
  public record Player(
      String name,
      int life,
      int lifeMax,
      int power,
      int powerMax,
      float x,
      float y,
      float vx,
      float vy,
      int facing,
      int state,
      int stateTime,
      int anim,
      boolean ctrl,
      StateType stateType,
      MoveType moveType,
      int combo,
      int hits,
      int wins) {
    static Player of(Actor actor) {
      Side side = actor.side();
      return new Player(
          actor.fighter.name(),
          actor.life,
          actor.lifeMax,
          side.power,
          side.powerMax,
          (float) actor.x,
          (float) actor.y,
          (float) actor.vx * actor.facing,
          (float) actor.vy,
          actor.facing,
          actor.stateNo,
          actor.time,
          actor.animator.animation.number(),
          actor.ctrl,
          actor.stateType,
          actor.moveType,
          actor.moveType == MoveType.HIT && !actor.getHit.guarded ? actor.getHit.hitCount : 0,
          side.hits(),
          side.wins());
    }
  }
}
