package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.program.Linking;
import dev.hitstop.engine.program.StepProbe;
import dev.hitstop.engine.snapshot.Entity;
import dev.hitstop.engine.snapshot.Part;
import dev.hitstop.engine.snapshot.Pool;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that changes in a match. */
public final class World implements Part, Entity.Directory {
  public final transient MatchSettings settings;
  public final transient Stage stage;
  final transient Linking linking;
  private final transient int playerCount;
  final transient Roster runOrder = new Roster();
  transient @Nullable MatchObserver observer;
  transient @Nullable StepProbe probe;

  /** The ticks simulated so far. */
  public int tick;

  /** As {@link #tick}, but it also counts the frames of slow motion. */
  public int gameTime;

  /** The bits of the global {@link Flag}s. */
  public int flags;

  /** By slot: the players, then every helper slot used so far. */
  final Pool<Actor> actors;

  /** The players by number, then the living helpers by slot, each with its ID. */
  public final Roster characters = new Roster();

  long helperSlots;

  // Whether this round has had such a helper. If not, only the players need be looked at.
  boolean hasPlayerLikeHelper;
  public boolean hasFollowedHelper;

  int nextId;
  int explodCount;
  int warnings;

  public final Side first;
  public final Side second;
  public final Camera camera;
  public final Pauses pauses = new Pauses();
  public final Round round = new Round();
  public final Chance chance = new Chance();
  final Workload workload = new Workload();

  World(MatchSettings settings) {
    this.settings = settings;
    this.stage = settings.stage();
    this.linking = settings.linking();
    this.playerCount = settings.team(1).onStage() + settings.team(2).onStage();
    runOrder.reserve(playerCount);
    this.first = new Side(this, settings.team(1), 1);
    this.second = new Side(this, settings.team(2), 2);
    this.camera = new Camera(stage);

    List<Fighter> fighters = settings.fighters();
    int counters = fighters.stream().mapToInt(Fighter::counters).max().orElseThrow();
    int names = fighters.stream().mapToInt(f -> f.commands().names().size()).max().orElseThrow();
    Fighter any = fighters.get(0);
    this.actors = new Pool<>(Actor.class, slot -> new Actor(this, slot, any, counters, names));
  }

  public int playerCount() {
    return playerCount;
  }

  /** A measure of the time spent on this object so far, which is the same on every machine. */
  public long workDone() {
    return workload.total();
  }

  public boolean has(Flag flag) {
    return (flags & flag.bit()) != 0;
  }

  /** The character with that ID, or null. */
  public @Nullable Actor find(int id) {
    return id < Limits.HELPERS ? null : characters.tagged(id);
  }

  public void warn(Actor actor, Warning warning, int number) {
    workload.add(actor, Workload.OF_AN_EVENT);
    warnings++;
    if (observer != null) {
      observer.warned(actor, warning, number);
    }
  }

  @Override
  public Entity entity(int slot) {
    return actors.reserve(slot);
  }
}
