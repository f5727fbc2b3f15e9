package dev.hitstop.io.cli;

import static dev.hitstop.engine.fight.MatchSettings.TICKS_PER_SECOND;

import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.Event.MatchEnded.Outcome;
import dev.hitstop.engine.event.Event.RoundStarted.Player;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.engine.fight.RoundResult;
import dev.hitstop.engine.fight.Team;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Tells the story of a match as its events come: a few lines for each round. */
final class FightAccount implements Consumer<Event> {
  private static final int NOTABLE_COMBO = 3;
  private static final int BAR_WIDTH = 20;

  private final Fixture fixture;
  private final PrintWriter out;

  // Of the current round.
  private final Map<Integer, Tally> players = new HashMap<>();
  private int roundStart;
  private boolean anyHit;

  /** What a player has done and suffered in a round. */
  private static final class Tally {
    final String name;
    final int startLife;
    int hits;
    int blocks;
    int bestCombo;
    boolean halved;

    Tally(String name, int startLife) {
      this.name = name;
      this.startLife = startLife;
    }
  }

  FightAccount(Fixture fixture, PrintWriter out) {
    this.fixture = fixture;
    this.out = out;
  }

  void introduce() {
    say("%s  vs  %s", billing(1), billing(2));
    say("%s, seed %d", fixture.settings().stage().info().displayName(), fixture.seed());
  }

  @Override
  public void accept(Event event) {
    if (event instanceof Event.RoundStarted start) {
      open(start);
    } else if (event instanceof Event.Hit hit && hit.helper() == 0) {
      tell(hit);
    } else if (event instanceof Event.Guard guard && guard.helper() == 0) {
      player(guard.defender()).blocks++;
    } else if (event instanceof Event.KnockedOut ko) {
      sayAt(event, player(ko.player()).name + " is knocked out");
    } else if (event instanceof Event.RoundEnded end) {
      close(end.result());
    } else if (event instanceof Event.MatchEnded end && end.outcome() == Outcome.FINISHED) {
      conclude(end.result());
    } else if (event instanceof Event.Gap gap) {
      say("  (the account fell behind, and missed %s)", Words.count(gap.lost(), "event"));
    }
  }

  private void open(Event.RoundStarted start) {
    roundStart = start.tick();
    anyHit = false;
    players.clear();
    for (Player player : start.players()) {
      boolean namesake =
          start.players().stream().filter(other -> other.name().equals(player.name())).count() > 1;
      String name = namesake ? player.name() + " (P" + player.number() + ")" : player.name();
      players.put(player.number(), new Tally(name, player.life()));
    }
    out.println();
    say("Round %d", start.round());
  }

  private void tell(Event.Hit hit) {
    Tally attacker = player(hit.attacker());
    Tally defender = player(hit.defender());
    attacker.hits++;
    attacker.bestCombo = Math.max(attacker.bestCombo, hit.combo());
    if (!anyHit) {
      anyHit = true;
      sayAt(hit, attacker.name + " lands the first hit");
    }
    long left = (long) hit.life() - hit.damage();
    if (!defender.halved && left > 0 && 2 * left <= defender.startLife) {
      defender.halved = true;
      sayAt(hit, defender.name + " is down to " + left + " life");
    }
  }

  private void close(RoundResult round) {
    boolean knockOut = round.ending() == RoundResult.Ending.KO;
    String verdict =
        round.winner() == 0
            ? knockOut ? "A draw by double KO" : "A draw on time"
            : takes(onStage(round.winner()), side(round.winner()).size() > 1)
                + (knockOut ? " it by KO" : " it on time");
    say("  %s, after %.1f s of fighting", verdict, (double) round.ticks() / TICKS_PER_SECOND);
    int width = Math.max(1, Math.max(onStage(1).length(), onStage(2).length()));
    score(1, round.life1(), width);
    score(2, round.life2(), width);
  }

  private void score(int side, int life, int width) {
    List<Tally> team = side(side);
    long full = Math.max(1, team.stream().mapToLong(player -> player.startLife).sum());
    int filled =
        (int) Math.min(BAR_WIDTH, Math.ceil((double) BAR_WIDTH * Math.max(0, life) / full));
    int combo = team.stream().mapToInt(player -> player.bestCombo).max().orElse(0);
    say(
        "    %-" + width + "s  %s %4d   %s, %s%s",
        onStage(side),
        "█".repeat(filled) + "░".repeat(BAR_WIDTH - filled),
        life,
        Words.count(team.stream().mapToInt(player -> player.hits).sum(), "hit"),
        Words.count(team.stream().mapToInt(player -> player.blocks).sum(), "block"),
        combo >= NOTABLE_COMBO ? ", a combo of " + combo : "");
  }

  private void conclude(MatchResult result) {
    int winner = result.winner();
    out.println();
    if (winner == 0) {
      say("The match is a draw.");
    } else {
      List<String> names = fixture.names(winner);
      boolean mirror = names.stream().anyMatch(fixture.names(3 - winner)::contains);
      say(
          "%s%s %s the match %d-%d.",
          String.join(" & ", names),
          mirror ? (names.size() == 1 ? " (P" : " (side ") + winner + ")" : "",
          names.size() == 1 ? "wins" : "win",
          wins(result, winner),
          wins(result, 3 - winner));
    }
    say(
        "%s (%s of play), %s, checksum %s",
        Words.count(result.ticks(), "tick"),
        clock(result.ticks()),
        Words.count(result.hits(), "hit"),
        HexFormat.of().toHexDigits(result.checksum()));
  }

  private String billing(int side) {
    boolean turns = fixture.settings().team(side).mode() == Team.Mode.TURNS;
    return String.join(turns ? ", then " : " & ", fixture.names(side))
        + " ("
        + fixture.agent(side).name()
        + ")";
  }

  private Tally player(int number) {
    return players.computeIfAbsent(number, unused -> new Tally("P" + number, 0));
  }

  private List<Tally> side(int side) {
    return fixture.settings().team(side).onStage() == 1
        ? List.of(player(side))
        : List.of(player(side), player(side + 2));
  }

  private String onStage(int side) {
    return String.join(" & ", side(side).stream().map(player -> player.name).toList());
  }

  private static String takes(String who, boolean plural) {
    return who + (plural ? " take" : " takes");
  }

  private static long wins(MatchResult result, int side) {
    return result.rounds().stream().filter(round -> round.winner() == side).count();
  }

  private static String clock(int ticks) {
    int seconds = ticks / TICKS_PER_SECOND;
    return Words.format("%d:%02d", seconds / 60, seconds % 60);
  }

  private void sayAt(Event event, String text) {
    say("  %s  %s", clock(event.tick() - roundStart), text);
  }

  private void say(String template, Object... values) {
    out.println(Words.plain(Words.format(template, values)));
  }
}
