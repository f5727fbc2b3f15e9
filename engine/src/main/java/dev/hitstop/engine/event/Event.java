package dev.hitstop.engine.event;

import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.engine.fight.RoundResult;
import dev.hitstop.engine.fight.Warning;
import java.util.List;

/**
 * Something that happened in a match. The events of one match arrive in order.
 *
 * <p>Players are numbered from 1. A {@code helper} is 0 for the player itself, and n for the n-th
 * helper that it has made. Later releases may add kinds of event.
 */
public sealed interface Event {
  long matchId();

  /** The match's own tick, counted from 1. */
  int tick();

  /**
   * A match after a tick, with all that is needed to draw it. It follows the tick's other events,
   * and only the streams of {@link Events#withFrames} carry it.
   *
   * @param timer the ticks left in the round; negative if it has no limit
   * @param wins1 with {@code wins2}, the rounds that each side has won
   */
  record Frame(
      long matchId,
      int tick,
      int round,
      int roundState,
      int timer,
      double cameraX,
      double cameraY,
      int wins1,
      int wins2,
      List<Figure.Actor> players,
      List<Figure.Actor> helpers,
      List<Figure.Projectile> projectiles)
      implements Event {
    /** The match as it stands. */
    public static Frame of(long matchId, Match match) {
      return Frames.of(matchId, match);
    }
  }

  /**
   * @param players those on the stage, by number
   */
  record RoundStarted(long matchId, int tick, int round, List<Player> players) implements Event {
    public RoundStarted {
      players = List.copyOf(players);
    }

    /** A player as the round begins. */
    public record Player(int number, String name, int life) {}
  }

  /** Comes on the round's last tick, after the victory poses. */
  record RoundEnded(long matchId, int tick, RoundResult result) implements Event {}

  record StateChanged(long matchId, int tick, int player, int helper, int from, int to)
      implements Event {}

  /**
   * An attack that was not blocked.
   *
   * @param attacker the player whose attack it is, or whose helper's or projectile's
   * @param helper which of the defender's helpers was struck
   * @param damage all that the defender is to lose through this tick's hits
   * @param life what the defender has before that loss
   * @param combo the hits that it has taken without recovering, this one included
   */
  record Hit(
      long matchId,
      int tick,
      int attacker,
      int defender,
      int helper,
      int damage,
      int life,
      int combo)
      implements Event {}

  /** An attack that was blocked. The fields are as in {@link Hit}. */
  record Guard(long matchId, int tick, int attacker, int defender, int helper, int damage, int life)
      implements Event {}

  /**
   * A player has recovered from two hits or more, or the round was decided first. A combo that
   * began before anybody subscribed is not told.
   *
   * @param attacker the player who landed the last hit
   * @param damage the life lost since before the first
   */
  record Combo(long matchId, int tick, int attacker, int defender, int hits, int damage)
      implements Event {}

  /**
   * @param helper the new helper, or the maker of the projectile
   * @param id the ID or ProjID that the character gave it
   */
  record Spawned(long matchId, int tick, Kind kind, int player, int helper, int id)
      implements Event {
    /** What was made. */
    public enum Kind {
      HELPER,
      PROJECTILE
    }
  }

  record KnockedOut(long matchId, int tick, int player) implements Event {}

  /** A character did something that M.U.G.E.N warns of, while in {@code state}. */
  record Warned(
      long matchId, int tick, int player, int helper, int state, Warning warning, int number)
      implements Event {
    /** What the character did. */
    public String message() {
      return warning.describe(number);
    }
  }

  /** The last event of a match. Its tick is the number of ticks played. */
  record MatchEnded(long matchId, int tick, Outcome outcome, MatchResult result) implements Event {
    /** Why it ended. */
    public enum Outcome {
      FINISHED,
      /** The result's failure gives the reason. */
      FAILED,
      /** It left the arena, or the arena closed. */
      STOPPED
    }
  }

  /**
   * Stands for the events that a lossy subscriber lost at this point of its stream. The match and
   * the tick are those of the first of them.
   */
  record Gap(long matchId, int tick, long lost) implements Event {}
}
