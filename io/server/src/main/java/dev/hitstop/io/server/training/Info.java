package dev.hitstop.io.server.training;

import dev.hitstop.engine.fight.Actor;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The columns of a batch's {@code info}. They hold no clock and no id, so a seed repeats them. */
enum Info {
  LIFE,
  FOE_LIFE,
  POWER,
  FOE_POWER,
  STATE,
  FOE_STATE,
  TICK,
  ROUND,
  WINS,
  FOE_WINS,
  OUTCOME,
  FIGHTER,
  FOE_FIGHTER;

  private static final Info[] ALL = values();

  static final int BYTES = ALL.length * Integer.BYTES;

  static List<String> names() {
    return Stream.of(ALL).map(column -> column.name().toLowerCase(Locale.ROOT)).toList();
  }

  static void write(Episode episode, Rules rules, int side, byte[] into, int offset) {
    Actor me = episode.match.player(side);
    Actor foe = episode.match.player(3 - side);
    for (Info column : ALL) {
      int value =
          switch (column) {
            case LIFE -> me.life;
            case FOE_LIFE -> foe.life;
            case POWER -> me.side().power;
            case FOE_POWER -> foe.side().power;
            case STATE -> me.stateNo;
            case FOE_STATE -> foe.stateNo;
            case TICK -> me.world.tick;
            case ROUND -> me.world.round.number();
            case WINS -> me.side().wins();
            case FOE_WINS -> foe.side().wins();
            case OUTCOME -> episode.outcome(side);
            case FIGHTER -> rules.corner(side).fighters().indexOf(me.fighter);
            case FOE_FIGHTER -> rules.corner(3 - side).fighters().indexOf(foe.fighter);
          };
      Packed.putInt(into, offset + column.ordinal() * Integer.BYTES, value);
    }
  }
}
