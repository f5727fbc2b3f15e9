package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.snapshot.Part;
import org.jspecify.annotations.Nullable;

/** Whom a character has hit, and who has hit it. */
public final class Targets implements Part {
  public static final int ANY = -1;

  private final Roster targets = new Roster();

  /** Those whose target it is, the latest first, each with the juggle points it has left. */
  final Roster attackers = new Roster();

  public int size() {
    return targets.size();
  }

  /** The target at an index if the last HitDef to reach it had that id; a negative id is any. */
  public @Nullable Actor at(int index, int id) {
    Actor target = index < targets.size() ? targets.get(index) : null;
    return target != null && (id < 0 || target.getHit.lastId == id) ? target : null;
  }

  public @Nullable Actor first(int id) {
    for (int i = 0; i < targets.size(); i++) {
      if (at(i, id) != null) {
        return targets.get(i);
      }
    }
    return null;
  }

  public int count(int id) {
    int count = 0;
    for (int i = 0; i < targets.size(); i++) {
      count += at(i, id) == null ? 0 : 1;
    }
    return count;
  }

  boolean contains(Actor actor) {
    return targets.contains(actor);
  }

  static void add(Actor attacker, Actor defender) {
    if (!attacker.targets.contains(defender)) {
      attacker.targets.targets.add(defender);
    }
    int points = jugglePoints(attacker, defender);
    defender.targets.attackers.remove(attacker);
    defender.targets.attackers.insert(0, attacker, points);
  }

  static int jugglePoints(Actor attacker, Actor defender) {
    Roster attackers = defender.targets.attackers;
    int index = attackers.indexOf(attacker);
    return index < 0 ? attacker.fighter.stats().whole(Stat.AIR_JUGGLE) : attackers.tag(index);
  }

  static void spendJugglePoints(Actor attacker, Actor defender, int cost) {
    Roster attackers = defender.targets.attackers;
    int index = attackers.indexOf(attacker);
    if (index >= 0) {
      attackers.setTag(index, attackers.tag(index) - cost);
    }
  }

  /** Lets one target go. Its state stays as it is. */
  public static void drop(Actor attacker, Actor target) {
    if (Bind.isHeldByAttacker(target)) {
      target.bind.release();
    }
    attacker.targets.targets.remove(target);
    target.targets.attackers.remove(attacker);
  }

  public static void dropAllBut(Actor attacker, @Nullable Actor kept) {
    Roster targets = attacker.targets.targets;
    for (int i = targets.size() - 1; i >= 0; i--) {
      if (targets.get(i) != kept) {
        drop(attacker, targets.get(i));
      }
    }
  }

  /** The attacker is hit or removed. Those that it holds fall. */
  static void lose(Actor attacker) {
    Roster targets = attacker.targets.targets;
    for (int i = 0; i < targets.size(); i++) {
      Actor target = targets.get(i);
      if (target.bind.anchor == attacker && target.moveType == MoveType.HIT) {
        StateMachine.changeToOwn(target, States.FALLING);
      }
    }
    dropAllBut(attacker, null);
  }

  /** The character is nobody's target any more, unless a ReversalDef still holds it. */
  static void release(Actor actor) {
    Roster attackers = actor.targets.attackers;
    for (int i = attackers.size() - 1; i >= 0; i--) {
      if (actor.destroyed || !attackers.get(i).attack.keepsTargets()) {
        drop(attackers.get(i), actor);
      }
    }
  }

  /** Forgets the targets that are no longer being hit. */
  static void sweep(Actor attacker) {
    Roster targets = attacker.targets.targets;
    for (int i = targets.size() - 1; i >= 0 && !attacker.attack.keepsTargets(); i--) {
      Actor target = targets.get(i);
      if (target.moveType != MoveType.HIT && !target.pending) {
        drop(attacker, target);
      }
    }
  }

  /** Puts the targets that are bound to the character in their places. */
  static void placeBound(Actor attacker) {
    Roster targets = attacker.targets.targets;
    for (int i = 0; i < targets.size(); i++) {
      if (targets.get(i).bind.anchor == attacker) {
        Bind.place(targets.get(i), attacker);
      }
    }
  }
}
