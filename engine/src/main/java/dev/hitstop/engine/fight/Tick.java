package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.MoveType;

/** The order of things in one tick. Each phase is done for everybody before the next begins. */
final class Tick {
  private Tick() {}

  static void run(World world) {
    world.workload.beginTick();
    world.round.begin(world);
    world.pauses.step();
    world.flags &= world.pauses.isRunning() ? Flag.TIMER_FREEZE.bit() : 0;
    prepare(world.characters);
    takeTurns(world);
    settle(world);
    collide(world);
    world.gameTime++;
    resolve(world);
    world.tick++;
    world.round.end(world);
  }

  private static void prepare(Roster characters) {
    for (int i = 0; i < characters.size(); i++) {
      Actor actor = characters.get(i);
      Opponents.choose(actor);
      if (actor.hasKeys) {
        Turn.readInput(actor);
      }
    }
    for (int i = 0; i < characters.size(); i++) {
      Turn.prepare(characters.get(i));
    }
  }

  /**
   * Attackers go first. Helpers made on the way join the end of the line, and may take the slots of
   * those that have ended.
   */
  private static void takeTurns(World world) {
    Roster characters = world.characters;
    Roster order = world.runOrder;
    order.clear();
    for (int i = 0; i < characters.size(); i++) {
      if (characters.get(i).moveType == MoveType.ATTACK) {
        order.add(characters.get(i));
      }
    }
    for (int i = 0; i < characters.size(); i++) {
      if (characters.get(i).moveType != MoveType.ATTACK) {
        order.add(characters.get(i));
      }
    }
    for (int i = 0; i < order.size(); i++) {
      Actor actor = order.get(i);
      if (!actor.destroyed) {
        Turn.take(actor);
      }
      if (actor.destroyed) {
        Helpers.remove(actor);
      }
    }
  }

  private static void settle(World world) {
    Roster characters = world.characters;
    // These were destroyed with an ancestor, after their own turns.
    for (int i = characters.size() - 1; i >= world.playerCount(); i--) {
      if (characters.get(i).destroyed) {
        Helpers.remove(characters.get(i));
      }
    }
    for (int i = 0; i < characters.size(); i++) {
      Turn.settle(characters.get(i));
    }
    for (int i = 0; i < world.playerCount(); i++) {
      characters.get(i).family.projectiles.move(world);
    }
  }

  private static void collide(World world) {
    ProjectileHits.clashAll(world);
    Push.separateAll(world.characters);
    HitDetection.run(world.characters);
    ProjectileHits.hitAll(world);
    for (int i = 0; i < world.playerCount(); i++) {
      world.characters.get(i).family.projectiles.countDown(world);
    }
  }

  private static void resolve(World world) {
    Roster characters = world.characters;
    for (int i = 0; i < characters.size(); i++) {
      Turn.resolve(characters.get(i));
    }
    pan(world);
    world.camera.tilt(characters, followable(world), world.round.isFirstTick());

    for (int i = 0; i < characters.size(); i++) {
      Movement.clamp(characters.get(i));
      characters.get(i).explods.age(characters.get(i));
      Targets.sweep(characters.get(i));
    }
    world.pauses.toughenOpponents(characters);
  }

  static void pan(World world) {
    if (!world.round.isFirstTick()) {
      world.camera.pan(world.characters, followable(world));
    }
  }

  /** How many of the characters, from the first, the camera may be following. */
  private static int followable(World world) {
    return world.hasFollowedHelper ? world.characters.size() : world.playerCount();
  }
}
