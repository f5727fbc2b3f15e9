package dev.hitstop.engine.script.controller;

import dev.hitstop.engine.content.Attr;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Attack;

/** HitDef and ReversalDef, which share the character's one slot for an attack. */
record SetAttack(HitParams hit, int reversalAttr, boolean isReversal) implements Action {
  static SetAttack compile(Params params, boolean isReversal) {
    return new SetAttack(
        HitParams.compile(params), isReversal ? params.attr("reversal.attr") : 0, isReversal);
  }

  @Override
  public void run(Actor self) {
    Attack attack = self.attack;
    attack.disarm();
    hit.evaluate(self, attack.hit);
    attack.hit.reversalAttr = reversalAttr;
    if (!isRepeatedOldThrow(self, attack)) {
      attack.arm(self, isReversal);
    }
  }

  /** Old characters renew a throw's HitDef on every tick, and must not catch the victim twice. */
  private boolean isRepeatedOldThrow(Actor self, Attack attack) {
    return self.fighter.isOld()
        && !isReversal
        && (attack.hit.attr & Attr.THROWS) != 0
        && attack.hit.pauseTime > 0
        && attack.moveContact() == 1;
  }
}
