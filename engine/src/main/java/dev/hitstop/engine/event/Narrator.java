package dev.hitstop.engine.event;

import dev.hitstop.engine.event.Event.RoundStarted.Player;
import dev.hitstop.engine.event.Event.Spawned.Kind;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchObserver;
import dev.hitstop.engine.fight.Projectile;
import dev.hitstop.engine.fight.RoundResult;
import dev.hitstop.engine.fight.Warning;
import dev.hitstop.engine.fight.World;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes events of the ticks of one match that it observes, each between a begin and an end. */
public final class Narrator implements MatchObserver {
  private final Combos combos = new Combos();
  private final List<Event> events = new ArrayList<>();

  /** Null between ticks. */
  private @Nullable World world;

  private long matchId;
  private int tick;

  public void begin(long id, Match match) {
    if (id != matchId || match.ticks() != tick) {
      combos.forget();
    }
    world = match.world();
    matchId = id;
    tick = match.ticks() + 1;
  }

  /** The events of the tick, in order and without its frame. */
  public List<Event> end() {
    if (world != null && combos.areOpen()) {
      for (int i = 0; i < world.playerCount(); i++) {
        add(combos.closeIfOver(world.characters.get(i), matchId, tick));
      }
    }
    world = null;
    if (events.isEmpty()) {
      return List.of();
    }
    List<Event> told = List.copyOf(events);
    events.clear();
    return told;
  }

  @Override
  public void roundStarted(int round) {
    var players = new ArrayList<Player>();
    for (int i = 0; world != null && i < world.playerCount(); i++) {
      Actor player = world.characters.get(i);
      players.add(new Player(player.playerNo, player.fighter.name(), player.life));
    }
    add(new Event.RoundStarted(matchId, tick, round, players));
  }

  @Override
  public void roundEnded(RoundResult result) {
    add(new Event.RoundEnded(matchId, tick, result));
  }

  @Override
  public void stateChanged(Actor actor) {
    add(
        new Event.StateChanged(
            matchId, tick, actor.playerNo, actor.serial, actor.prevStateNo, actor.stateNo));
  }

  @Override
  public void struck(Actor attacker, Actor defender, int damage, boolean blocked) {
    if (!defender.isHelper()) {
      add(combos.struck(attacker, defender, blocked, matchId, tick));
    }
    int from = attacker.playerNo;
    int to = defender.playerNo;
    int helper = defender.serial;
    int combo = Math.max(1, defender.getHit.hitCount);
    add(
        blocked
            ? new Event.Guard(matchId, tick, from, to, helper, damage, defender.life)
            : new Event.Hit(matchId, tick, from, to, helper, damage, defender.life, combo));
  }

  @Override
  public void helperMade(Actor helper) {
    add(
        new Event.Spawned(
            matchId, tick, Kind.HELPER, helper.playerNo, helper.serial, helper.helperId));
  }

  @Override
  public void projectileMade(Actor maker, Projectile projectile) {
    add(
        new Event.Spawned(
            matchId, tick, Kind.PROJECTILE, maker.playerNo, maker.serial, projectile.id));
  }

  @Override
  public void knockedOut(Actor player) {
    add(new Event.KnockedOut(matchId, tick, player.playerNo));
  }

  @Override
  public void warned(Actor actor, Warning warning, int number) {
    add(
        new Event.Warned(
            matchId, tick, actor.playerNo, actor.serial, actor.stateNo, warning, number));
  }

  private void add(@Nullable Event event) {
    if (event != null && world != null) {
      events.add(event);
    }
  }
}
