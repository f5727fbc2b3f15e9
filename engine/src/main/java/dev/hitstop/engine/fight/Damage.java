package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.Stat;

/** Life, and how attack and defence scale what is taken from it. */
public final class Damage {
  private Damage() {}

  static float attackFactor(Actor attacker) {
    return attacker.attack.multiplier * ((float) attacker.stat(Stat.ATTACK) / 100);
  }

  private static float defenceAgainstHits(Actor actor) {
    Defence defence = actor.defence;
    return (float) actor.stat(Stat.DEFENCE)
        * defence.multiplier
        * defence.superFactor
        * defence.fallFactor
        / 100;
  }

  private static float defenceAgainstLifeAdd(Actor actor) {
    return (float) actor.stat(Stat.DEFENCE) * actor.defence.multiplier / 100;
  }

  /**
   * What a hit takes: at least 1 if anything, and not the last of the life unless it kills. It is
   * rounded after the attack has scaled it, and again after the defence has.
   */
  static int ofHit(Actor defender, int damage, float attackFactor, boolean kills) {
    float scaled = whole(damage * attackFactor) / defenceAgainstHits(defender);
    return limited(defender, scaled, kills, !defender.defence.hasOverride());
  }

  /** Changes life at once. Unless absolute, a loss is softened by the character's defence. */
  public static void add(Actor actor, int amount, boolean kills, boolean absolute) {
    float loss = -(float) amount / (absolute || amount >= 0 ? 1 : defenceAgainstLifeAdd(actor));
    setLife(actor, (long) actor.life - limited(actor, loss, kills, true));
  }

  private static int limited(Actor actor, float damage, boolean kills, boolean capped) {
    float loss = atLeastOne(damage);
    if (loss >= actor.life && (capped || !kills)) {
      return kills ? actor.life : actor.life - 1;
    }
    return whole(loss);
  }

  private static int whole(float damage) {
    return (int) (atLeastOne(damage) + Math.copySign(0.5, damage));
  }

  private static float atLeastOne(float damage) {
    return damage > 0 && damage < 1 ? 1 : damage;
  }

  public static void setLife(Actor actor, long life) {
    if (!actor.alive || actor.world.round.allowsLifeChanges()) {
      actor.life = (int) Math.max(0, Math.min(actor.lifeMax, life));
    }
  }

  /** Takes the damage of the last tick's hits, if the character is still being hit. */
  static void takeQueued(Actor actor) {
    if (actor.getHit.damage != 0 && actor.moveType == MoveType.HIT) {
      setLife(actor, (long) actor.life - actor.getHit.damage);
    }
    actor.getHit.damage = 0;
  }
}
