package dev.hitstop.engine.script.controller;

import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Body;

/** Widens a character for one tick: toward other characters, and toward the screen's edges. */
record Width(Pair player, Pair edge) implements Action {
  static Width compile(Params params) {
    Pair both = params.pair("value");
    boolean separate = params.has("player") || params.has("edge");
    return separate ? new Width(params.pair("player"), params.pair("edge")) : new Width(both, both);
  }

  @Override
  public void run(Actor self) {
    Body body = self.body;
    if (player.isGiven()) {
      body.extraFront = width(player.first(), self);
      body.extraBack = width(player.second(), self);
    }
    if (edge.isGiven()) {
      body.edgeFront = Body.whole(width(edge.first(), self));
      body.edgeBack = Body.whole(width(edge.second(), self));
    }
  }

  /** Unlike other lengths, it is in the character's own units even in a custom state. */
  private static double width(Arg value, Actor self) {
    return value.floatOr(self, 0) / self.fighter.units();
  }
}
