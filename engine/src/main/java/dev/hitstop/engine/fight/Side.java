package dev.hitstop.engine.fight;

import dev.hitstop.engine.snapshot.Part;
import org.jspecify.annotations.Nullable;

/** One of the two teams. Its players share their power. */
public final class Side implements Part {
  private final transient World world;
  public final transient Team team;

  /** 1 or 2. */
  public final transient int number;

  /** Those who are on the stage. */
  public final Roster players = new Roster();

  public int power;
  public int powerMax;
  int wins;

  /** The unblocked hits that it has landed on players. */
  int hits;

  /** The helper slots that it was the last to use, as bits. */
  long lastHelperSlots;

  /** In a turns team, whose turn it is. */
  int member;

  Side(World world, Team team, int number) {
    this.world = world;
    this.team = team;
    this.number = number;
  }

  /** The rounds that it has won. */
  public int wins() {
    return wins;
  }

  public int hits() {
    return hits;
  }

  public int member() {
    return member;
  }

  public void addPower(int amount) {
    setPower((long) power + amount);
  }

  /** Power stands still once the round is decided. */
  public void setPower(long amount) {
    if (world.round.state() <= Round.FIGHTING) {
      power = (int) Math.max(0, Math.min(powerMax, amount));
    }
  }

  /** The other player of a simul team, or null. */
  public @Nullable Actor partnerOf(Actor player) {
    return players.size() < 2 ? null : players.get(players.get(0) == player ? 1 : 0);
  }

  boolean isBeaten() {
    for (int i = 0; i < players.size(); i++) {
      if (players.get(i).alive) {
        return false;
      }
    }
    return true;
  }

  /** The mean share of their life that its players have left. */
  double health() {
    double sum = 0;
    for (int i = 0; i < players.size(); i++) {
      sum += (double) players.get(i).life / players.get(i).lifeMax;
    }
    return sum / players.size();
  }

  /** Against a turns team, a side must beat every member. */
  boolean hasWonMatch() {
    Team opposing = (number == 1 ? world.second : world.first).team;
    return wins
        >= (opposing.mode() == Team.Mode.TURNS
            ? opposing.members().size()
            : world.settings.roundsToWin());
  }
}
