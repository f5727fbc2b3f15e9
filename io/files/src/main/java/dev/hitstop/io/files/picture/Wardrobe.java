package dev.hitstop.io.files.picture;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.io.files.CharacterFolder;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.sprite.Sprites;
import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/**
 * Finds the sprites that characters wear. All painters share them, for as long as memory allows.
 */
final class Wardrobe {
  /** A fighter's sprites by palette, and why it has none, if that is a fault. */
  private record Outfits(Sprites first, Map<Integer, Sprites> others, String fault) {}

  private static final Map<Fighter, SoftReference<Outfits>> READ = new WeakHashMap<>();

  private final Consumer<String> faults;
  private final Set<Fighter> reported = Collections.newSetFromMap(new WeakHashMap<>());

  /**
   * @param faults told of the first fault in each fighter's sprites
   */
  Wardrobe(Consumer<String> faults) {
    this.faults = faults;
  }

  /** A player that meets its own fighter wears the next palette. */
  Sprites of(Actor actor) {
    Outfits outfits = outfitsOf(actor.fighter);
    if (!outfits.fault.isEmpty()) {
      report(actor.fighter, outfits.fault);
    }
    int palette = 1;
    for (int i = 0; i < actor.playerNo - 1 && i < actor.world.playerCount(); i++) {
      Actor other = actor.world.characters.get(i);
      boolean same = other.fighter.origin().texts().equals(actor.fighter.origin().texts());
      palette += same && other != actor.root ? 1 : 0;
    }
    synchronized (outfits.others) {
      return palette == 1
          ? outfits.first
          : outfits.others.computeIfAbsent(palette, outfits.first::withPalette);
    }
  }

  synchronized void report(Fighter fighter, String fault) {
    if (reported.add(fighter)) {
      faults.accept(fault);
    }
  }

  private static Outfits outfitsOf(Fighter fighter) {
    synchronized (READ) {
      SoftReference<Outfits> kept = READ.get(fighter);
      Outfits outfits = kept == null ? null : kept.get();
      if (outfits == null) {
        outfits = read(fighter);
        READ.put(fighter, new SoftReference<>(outfits));
      }
      return outfits;
    }
  }

  private static Outfits read(Fighter fighter) {
    if (fighter.origin().place().isEmpty()) {
      return new Outfits(Sprites.NONE, new HashMap<>(), "");
    }
    try (CharacterFolder folder = CharacterFolder.of(fighter.origin())) {
      return new Outfits(Sprites.of(folder), new HashMap<>(), "");
    } catch (ContentException e) {
      return new Outfits(Sprites.NONE, new HashMap<>(), String.valueOf(e.getMessage()));
    }
  }
}
