package dev.hitstop.engine.values;

import dev.hitstop.engine.content.MoveType;
import dev.hitstop.engine.content.StateType;
import dev.hitstop.engine.values.Standing.Player;
import dev.hitstop.expr.Names;
import dev.hitstop.expr.closure.Scope;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** The table of names. The manual lists them, and a test holds it to this table. */
final class MatchNames {
  private final Function<Scope, MatchValues> source;
  private final Names names = new Names();

  MatchNames(Function<Scope, MatchValues> source) {
    this.source = source;
  }

  Names all() {
    names
        .readInt("tick", scope -> now(scope).tick())
        .readInt("round_no", scope -> now(scope).round())
        .readInt("round_state", scope -> now(scope).roundState())
        .readInt("timer", scope -> now(scope).timer())
        .readFloat("distance", scope -> Math.abs(now(scope).p1().x() - now(scope).p2().x()));
    addPlayer("p1_", values -> 1);
    addPlayer("p2_", values -> 2);
    addPlayer("my_", MatchValues::side);
    addPlayer("foe_", values -> 3 - values.side());
    return names;
  }

  private void addPlayer(String prefix, ToIntFunction<MatchValues> side) {
    ToIntFunction<Scope> number = scope -> side.applyAsInt(source.apply(scope));
    Function<Scope, Player> it = scope -> now(scope).player(number.applyAsInt(scope));
    names
        .readString(prefix + "name", s -> it.apply(s).name())
        .readInt(prefix + "life", s -> it.apply(s).life())
        .readInt(prefix + "life_max", s -> it.apply(s).lifeMax())
        .readInt(prefix + "power", s -> it.apply(s).power())
        .readInt(prefix + "power_max", s -> it.apply(s).powerMax())
        .readPoint(prefix + "pos", s -> it.apply(s).x(), s -> it.apply(s).y(), s -> 0)
        .readVector(prefix + "vel", s -> it.apply(s).vx(), s -> it.apply(s).vy(), s -> 0)
        .readInt(prefix + "facing", s -> it.apply(s).facing())
        .readInt(prefix + "state", s -> it.apply(s).state())
        .readInt(prefix + "state_time", s -> it.apply(s).stateTime())
        .readInt(prefix + "anim", s -> it.apply(s).anim())
        .readBool(prefix + "ctrl", s -> it.apply(s).ctrl())
        .readBool(prefix + "crouching", s -> it.apply(s).stateType() == StateType.CROUCHING)
        .readBool(prefix + "airborne", s -> it.apply(s).stateType() == StateType.AIRBORNE)
        .readBool(prefix + "lying", s -> it.apply(s).stateType() == StateType.LYING)
        .readBool(prefix + "attacking", s -> it.apply(s).moveType() == MoveType.ATTACK)
        .readBool(prefix + "reeling", s -> it.apply(s).moveType() == MoveType.HIT)
        .readInt(prefix + "combo", s -> it.apply(s).combo())
        .readInt(prefix + "hits", s -> it.apply(s).hits())
        .readInt(prefix + "wins", s -> it.apply(s).wins())
        .readInt(prefix + "life_lost", s -> source.apply(s).lifeLost(number.applyAsInt(s)))
        .readBool(prefix + "won", s -> source.apply(s).hasJustWon(number.applyAsInt(s)));
  }

  private Standing now(Scope scope) {
    return source.apply(scope).now();
  }
}
