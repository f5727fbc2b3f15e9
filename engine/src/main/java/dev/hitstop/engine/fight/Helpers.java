package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Stat;
import org.jspecify.annotations.Nullable;

/** The birth and death of helpers. */
public final class Helpers {
  private Helpers() {}

  /** Makes a helper in the lowest free slot, to be set up and then {@link #start}ed. */
  public static @Nullable Actor create(Actor parent) {
    World world = parent.world;
    int free = Long.numberOfTrailingZeros(~world.helperSlots);
    if (free >= Limits.HELPERS) {
      world.warn(parent, Warning.TOO_MANY_HELPERS, Limits.HELPERS);
      return null;
    }
    world.helperSlots |= 1L << free;
    int slot = world.playerCount() + free;
    Actor helper = slot < world.actors.size() ? world.actors.get(slot) : world.actors.add();
    disown(helper);
    Actor root = parent.root;
    Blank.resetWithVariables(helper, root);
    helper.parent = parent;
    helper.aiLevel = root.aiLevel;
    helper.earnsFor = claimSlot(world, 1L << free, root.side());
    helper.id = world.nextId++;
    helper.serial = ++root.family.helpersMade;
    helper.life = parent.lifeMax;
    helper.lifeMax = parent.lifeMax;
    helper.ctrl = true;
    System.arraycopy(parent.body.sizes, 0, helper.body.sizes, 0, Stat.SIZES);
    world.characters.insertBySlot(helper, helper.id);

    root.family.helpers.insertBySlot(helper, 0);
    return helper;
  }

  /** Orphans read their parent's last values only until its slot is used again. */
  private static void disown(Actor slot) {
    Roster characters = slot.world.characters;
    for (int i = 0; i < characters.size(); i++) {
      if (characters.get(i).parent == slot) {
        characters.get(i).parent = null;
      }
    }
  }

  /**
   * Gives the side that had the slot before, or 0. M.U.G.E.N links a new helper to a power bar
   * before it sets its side, so that is who gains by its hits: nobody, or even its opponent.
   */
  private static int claimSlot(World world, long slot, Side side) {
    int before =
        (world.first.lastHelperSlots & slot) != 0
            ? 1
            : (world.second.lastHelperSlots & slot) != 0 ? 2 : 0;
    world.first.lastHelperSlots &= ~slot;
    world.second.lastHelperSlots &= ~slot;
    side.lastHelperSlots |= slot;
    return before;
  }

  /** The helper takes a full turn on this very tick, even during a pause. */
  public static void start(Actor helper, int helperId, int state) {
    World world = helper.world;
    Roster siblings = helper.root.family.helpers;
    helper.helperId = Math.max(0, helperId);
    siblings.setTag(siblings.indexOf(helper), helper.helperId);
    helper.root.family.indexHelpers();
    world.hasFollowedHelper |= helper.playerLike;
    world.hasPlayerLikeHelper |= helper.playerLike;
    if (world.observer != null) {
      world.observer.helperMade(helper);
    }
    StateMachine.changeToOwn(helper, state);
    Turn.prepareNewborn(helper);
    world.runOrder.add(helper);
  }

  /** Marks a helper for removal at the end of its turn. */
  public static void destroy(Actor helper, boolean withDescendants) {
    helper.destroyed = true;
    Roster siblings = helper.root.family.helpers;
    siblings.remove(helper);
    helper.root.family.indexHelpers();
    for (int i = 0; withDescendants && i < siblings.size(); i++) {
      Actor child = siblings.get(i);
      if (child.parent == helper) {
        destroy(child, true);
        i = -1;
      }
    }
  }

  static void remove(Actor helper) {
    World world = helper.world;
    Targets.release(helper);
    Targets.lose(helper);
    helper.explods.remove(world, Explods.ANY);
    world.characters.remove(helper);
    world.helperSlots &= ~(1L << (helper.slot() - world.playerCount()));
    for (int i = 0; i < world.characters.size(); i++) {
      Actor other = world.characters.get(i);
      other.attack.reached.remove(helper);
      if (other.bind.anchor == helper) {
        other.bind.release();
      }
    }
  }

  /** Removes all helpers, projectiles and explods. */
  static void clearAll(World world) {
    while (world.characters.size() > world.playerCount()) {
      Actor helper = world.characters.get(world.playerCount());
      destroy(helper, false);
      remove(helper);
    }
    for (int i = 0; i < world.playerCount(); i++) {
      world.characters.get(i).explods.remove(world, Explods.ANY);
      world.characters.get(i).family.projectiles.clear();
    }
    world.hasPlayerLikeHelper = false;
    world.hasFollowedHelper = false;
  }
}
