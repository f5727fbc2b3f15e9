package dev.hitstop.io.files.picture;

import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Round;
import dev.hitstop.engine.fight.Side;
import dev.hitstop.engine.fight.Verdict;
import dev.hitstop.engine.fight.World;

/** The bars, names and timer of a {@link Scene}, and what the announcer calls. */
final class Scoreboard {
  // From the middle of the screen, to either side.
  private static final double INNER = 22;
  private static final double OUTER = 152;

  private static final int TRACK = 0xFF3B3552;
  private static final int DANGER = 0xFFFF4D5E;
  private static final int POWER = 0xFF6BE8B0;
  private static final int LONGEST_NAME = 15;
  private static final int MOST_WINS_SHOWN = 5;
  private static final int POWER_LEVEL = 1000;
  private static final int MOST_LEVELS_SHOWN = 10;

  private final Canvas canvas;
  private final World world;
  private final double top;

  Scoreboard(Canvas canvas, Match match) {
    this.canvas = canvas;
    this.world = match.world();
    this.top = canvas.top() + 9;
  }

  void draw() {
    side(world.first, -1);
    side(world.second, 1);
    int timer = world.round.timer();
    String seconds = timer < 0 ? "--" : Integer.toString(timer / MatchSettings.TICKS_PER_SECOND);
    Lettering.write(
        canvas, seconds, Screen.MIDDLE, top, 0, seconds.length() > 3 ? 1 : 2, Colours.WHITE);
    Lettering.write(canvas, call(), Screen.MIDDLE, 78, 0, 3, Colours.GOLD);
  }

  /**
   * @param outward -1 on the left, and 1 on the right
   */
  private void side(Side side, int outward) {
    double height = 10.0 / side.players.size();
    for (int i = 0; i < side.players.size(); i++) {
      double life = Screen.life(side.players.get(i));
      int colour = life < 0.25 ? DANGER : Colours.GOLD;
      bar(outward, INNER, top + i * height, height, life, colour);
    }
    double powerStart = OUTER - 80;
    bar(outward, powerStart, top + 12, 3, Screen.power(side), POWER);
    int levels = side.powerMax / POWER_LEVEL;
    for (int level = 1; level < levels && levels <= MOST_LEVELS_SHOWN; level++) {
      double x = at(outward, powerStart + 80.0 * level * POWER_LEVEL / side.powerMax);
      canvas.rectangle(x - 0.5, top + 12, x + 0.5, top + 15, Colours.INK);
    }
    String name = name(side.players.get(0));
    Lettering.write(canvas, name, at(outward, OUTER), top + 19, outward, 1, Colours.of(side));
    wins(side, outward);
  }

  private void bar(int outward, double start, double y, double height, double share, int colour) {
    double from = at(outward, start);
    canvas.rectangle(from - outward, y - 1, at(outward, OUTER + 1), y + height + 1, Colours.INK);
    canvas.rectangle(from, y, at(outward, OUTER), y + height, TRACK);
    double length = share == 0 ? 0 : Math.max(canvas.pixel(), share * (OUTER - start));
    canvas.rectangle(from, y, at(outward, start + length), y + height, colour);
  }

  private void wins(Side side, int outward) {
    for (int i = 0; i < Math.min(MOST_WINS_SHOWN, world.settings.roundsToWin()); i++) {
      double x = at(outward, INNER + 4 + 9 * i);
      canvas.disc(x, top + 17, 3.6, Colours.INK);
      canvas.disc(x, top + 17, 2.6, i < side.wins() ? Colours.GOLD : TRACK);
    }
  }

  private String call() {
    Round round = world.round;
    Verdict verdict = round.verdict();
    if (round.state() < Round.FIGHTING) {
      return "Round " + round.number();
    } else if (verdict == null) {
      return round.state() == Round.FIGHTING && !round.isLive() ? "Fight!" : "";
    } else if (round.state() == Round.DECIDED) {
      return verdict.byKo ? "K.O." : "Time";
    }
    Side winner = verdict.winner == 1 ? world.first : world.second;
    return verdict.winner == 0 ? "Draw" : name(winner.players.get(0), 12) + " wins";
  }

  private static String name(Actor player) {
    return name(player, LONGEST_NAME);
  }

  private static String name(Actor player, int longest) {
    String name = Lettering.writable(player.fighter.name());
    return name.isEmpty()
        ? "Player " + player.playerNo
        : name.substring(0, Math.min(longest, name.length())).strip();
  }

  private static double at(int outward, double distance) {
    return Screen.MIDDLE + outward * distance;
  }
}
