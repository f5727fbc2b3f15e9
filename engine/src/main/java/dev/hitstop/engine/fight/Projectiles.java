package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Stat;
import dev.hitstop.engine.snapshot.Layout;
import dev.hitstop.engine.snapshot.Part;
import dev.hitstop.engine.snapshot.Pool;
import org.jspecify.annotations.Nullable;

/** The projectiles of a player and its helpers. */
public final class Projectiles implements Part {
  private static final Projectile BLANK = new Projectile();

  /** By slot. The last one always exists. */
  private final Pool<Projectile> slots = new Pool<>(Projectile.class, index -> new Projectile());

  // The last contact of any of them.
  private Contact lastContact = Contact.NONE;
  private int lastId;
  private int lastAge;

  /** Makes one in the lowest free slot, for the caller to set up. */
  public static @Nullable Projectile create(Actor creator) {
    Pool<Projectile> slots = creator.root.family.projectiles.slots;
    int slot = 0;
    while (slot < slots.size() && slots.get(slot).exists()) {
      slot++;
    }
    if (slot == Limits.PROJECTILES) {
      creator.world.warn(creator, Warning.TOO_MANY_PROJECTILES, Limits.PROJECTILES);
      return null;
    }
    Projectile projectile = slot < slots.size() ? slots.get(slot) : slots.add();
    Layout.of(Projectile.class).copy(BLANK, projectile, creator.world);
    projectile.phase = Projectile.Phase.FLYING;
    projectile.attackFactor = Damage.attackFactor(creator);
    return projectile;
  }

  /** To be called once a new one has been set up. */
  public static void launch(Actor creator, Projectile projectile) {
    MatchObserver observer = creator.world.observer;
    if (observer != null) {
      observer.projectileMade(creator, projectile);
    }
  }

  /** The number of slots in use; some of them may hold one that is gone. */
  public int size() {
    return slots.size();
  }

  public Projectile get(int slot) {
    return slots.get(slot);
  }

  /** A negative id counts all. */
  public int count(int id) {
    int count = 0;
    for (int i = 0; i < slots.size(); i++) {
      count += slots.get(i).isCounted() && (id < 0 || slots.get(i).id == id) ? 1 : 0;
    }
    return count;
  }

  /**
   * The ticks since the last contact, or -1 if it was of another kind or id.
   *
   * @param kind {@link Contact#NONE} for any
   * @param id any, if not positive
   */
  public int timeSince(Contact kind, int id) {
    boolean matches = lastContact != Contact.NONE && (kind == Contact.NONE || kind == lastContact);
    return matches && (id <= 0 || id == lastId) ? lastAge : -1;
  }

  void noteContact(Contact kind, int id) {
    lastContact = kind;
    // M.U.G.E.N forgets to note which projectile was cancelled.
    lastId = kind == Contact.FOILED ? lastId : id;
    lastAge = 0;
  }

  void ageContact() {
    lastAge++;
  }

  boolean threaten(Actor owner, Actor actor) {
    for (int i = 0; i < slots.size(); i++) {
      Projectile projectile = slots.get(i);
      if (projectile.isThreat() && actor != owner && projectile.hit.affects(owner, actor)) {
        double reach =
            projectile.hit.guardDistance >= 0
                ? projectile.hit.guardDistance
                : owner.length(Stat.PROJ_ATTACK_DIST);
        double distance = (actor.x - projectile.x) * projectile.facing;
        if (distance >= 0 && distance <= reach) {
          return true;
        }
      }
    }
    return false;
  }

  void move(World world) {
    int used = 0;
    for (int i = 0; i < slots.size(); i++) {
      if (slots.get(i).exists()) {
        slots.get(i).move(world);
        used = i + 1;
      }
    }
    slots.truncate(used);
  }

  void countDown(World world) {
    for (int i = 0; i < slots.size(); i++) {
      if (slots.get(i).exists()) {
        slots.get(i).countDown(world);
      }
    }
  }

  void clear() {
    slots.truncate(0);
  }
}
