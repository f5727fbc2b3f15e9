package dev.hitstop.engine.event;

import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Round;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows the run of hits that each player of a match is taking, and tells when it is over. */
final class Combos {
  private final Map<Integer, Run> byDefender = new HashMap<>();

  private record Run(int attacker, int hits, int lifeBefore) {}

  boolean areOpen() {
    return !byDefender.isEmpty();
  }

  void forget() {
    byDefender.clear();
  }

  /** Returns the combo that a block, or the first hit of another, shows to have ended. */
  Event.@Nullable Combo struck(
      Actor attacker, Actor defender, boolean blocked, long matchId, int tick) {
    int hits = defender.getHit.hitCount;
    if (!blocked && hits > 1) {
      byDefender.computeIfPresent(
          defender.playerNo, (unused, run) -> new Run(attacker.playerNo, hits, run.lifeBefore));
      return null;
    }
    Event.Combo ended = close(defender, matchId, tick);
    if (!blocked) {
      byDefender.put(defender.playerNo, new Run(attacker.playerNo, 1, defender.life));
    }
    return ended;
  }

  /** To be asked after each tick. */
  Event.@Nullable Combo closeIfOver(Actor player, long matchId, int tick) {
    boolean reeling = player.moveType == MoveType.HIT || player.getHit.struck;
    return reeling && player.world.round.state() == Round.FIGHTING
        ? null
        : close(player, matchId, tick);
  }

  private Event.@Nullable Combo close(Actor defender, long matchId, int tick) {
    Run run = byDefender.remove(defender.playerNo);
    return run == null || run.hits < 2
        ? null
        : new Event.Combo(
            matchId,
            tick,
            run.attacker,
            defender.playerNo,
            run.hits,
            run.lifeBefore - defender.life);
  }
}
