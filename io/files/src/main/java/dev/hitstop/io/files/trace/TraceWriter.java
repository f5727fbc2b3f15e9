package dev.hitstop.io.files.trace;

import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.Roster;
import dev.hitstop.expr.mugen.Bank;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a row for each character at the end of each tick, as the recordings of M.U.G.E.N have. */
public final class TraceWriter {
  private record Column(String name, Function<Actor, Object> value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("tick", a -> a.world.tick - 1),
          new Column("slot", a -> a.playerNo),
          new Column("order", a -> a.serial),
          new Column("helperid", a -> a.helperId),
          new Column("id", a -> a.id),
          new Column("stateowner", a -> a.stateOwner.playerNo),
          new Column("stateno", a -> a.stateNo),
          new Column("prevstateno", a -> a.prevStateNo),
          new Column("time", a -> a.time),
          new Column("statetype", a -> a.stateType.letter()),
          new Column("movetype", a -> a.moveType.letter()),
          new Column("physics", a -> a.physics.letter()),
          new Column("ctrl", a -> a.ctrl ? 1 : 0),
          new Column("anim", a -> a.animator.animation.number()),
          new Column("animelemno", a -> a.animator.elementNoAt(0)),
          new Column("animtime", a -> a.animator.timeToEnd()),
          new Column("posx", a -> decimal(a.x * a.fighter.units())),
          new Column("posy", a -> decimal(a.y * a.fighter.units())),
          new Column("velx", a -> decimal(a.vx * a.fighter.units())),
          new Column("vely", a -> decimal(a.vy * a.fighter.units())),
          new Column("facing", a -> a.facing),
          new Column("life", a -> a.life),
          new Column("power", a -> a.side().power),
          new Column("hitpausetime", a -> a.hitPause),
          new Column("movecontact", a -> a.attack.moveContact()),
          new Column("numhelper", a -> a.root.family.countHelpers(0)),
          new Column("numproj", a -> a.family.projectiles.count(-1)),
          new Column("numexplod", a -> a.explods.size()),
          new Column("numtarget", a -> a.targets.size()),
          new Column("roundno", a -> a.world.round.number()),
          new Column("roundstate", a -> a.world.round.state()),
          new Column("camerax", a -> decimal(a.world.camera.x)),
          new Column("vars", TraceWriter::variables));

  private TraceWriter() {}

  /** Plays a scenario to its end, in a match that it has just started. */
  public static void write(Scenario scenario, Match match, Appendable out) throws IOException {
    out.append(COLUMNS.stream().map(Column::name).collect(Collectors.joining(",", "", "\n")));
    for (int tick = 0; scenario.step(match) && match.ticks() > tick; tick++) {
      Roster characters = match.world().characters;
      List<Actor> rows =
          IntStream.range(0, characters.size())
              .mapToObj(characters::get)
              .sorted(
                  Comparator.comparingInt((Actor actor) -> actor.playerNo)
                      .thenComparingInt(actor -> actor.serial))
              .toList();
      for (Actor actor : rows) {
        var row = new StringJoiner(",", "", "\n");
        COLUMNS.forEach(column -> row.add(column.value.apply(actor).toString()));
        out.append(row.toString());
      }
    }
  }

  private static String variables(Actor actor) {
    var set = new StringJoiner(" ");
    for (Bank bank : Bank.values()) {
      String prefix = (bank.name().startsWith("SYS") ? "s" : "") + (bank.holdsFloats() ? "f" : "v");
      for (int i = 0; i < bank.size(); i++) {
        int slot = bank.slot(i);
        if (bank.holdsFloats() ? actor.floats[slot] != 0 : actor.ints[slot] != 0) {
          set.add(
              prefix
                  + i
                  + "="
                  + (bank.holdsFloats()
                      ? decimal(actor.floats[slot])
                      : Integer.toString(actor.ints[slot])));
        }
      }
    }
    return set.toString();
  }

  private static String decimal(double number) {
    float value = (float) number;
    if (!Float.isFinite(value)) {
      return Float.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    String shortest = Float.toString(value);
    boolean plain = Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15;
    return plain
        ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
        : shortest.replace('E', 'e');
  }
}
