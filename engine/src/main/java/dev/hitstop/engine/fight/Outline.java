package dev.hitstop.engine.fight;

/**
 * Hashes what an onlooker sees of a match. Stored replays hold these hashes, so neither the values
 * nor the arithmetic may change within a version of their format; {@code docs/replays.md} defines
 * both. Characters and projectiles are summed, so the order in which they are kept is free.
 */
final class Outline {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private Outline() {}

  /** The checksum of all ticks so far, from that of the ticks before the last. */
  static long extend(long checksum, World world) {
    long hash = add(checksum, world.tick, world.round.timer());
    hash = add(hash, world.round.number(), world.round.state());
    hash = add(hash, world.first.power, world.second.power);
    hash = add(hash, bits(world.camera.x), bits(world.camera.y));
    for (int i = 0; i < world.characters.size(); i++) {
      hash += of(world.characters.get(i));
    }
    for (int i = 0; i < world.playerCount(); i++) {
      hash += projectilesOf(world.characters.get(i));
    }
    return add(hash, 0, 0);
  }

  /** As {@link #extend}, for a tick that failed half way and so shows nothing. */
  static long extendByFailure(long checksum) {
    return add(checksum, -1, -1);
  }

  private static long of(Actor actor) {
    long hash = add(0, actor.playerNo, actor.id);
    hash = add(hash, actor.stateNo, actor.time);
    hash = add(hash, actor.animator.animation.number(), actor.animator.elementNoAt(0));
    hash = add(hash, actor.stateType.letter(), actor.moveType.letter());
    hash = add(hash, actor.ctrl ? 1 : 0, actor.facing);
    hash = add(hash, bits(actor.x), bits(actor.y));
    hash = add(hash, bits(actor.vx), bits(actor.vy));
    return add(hash, actor.life, 0);
  }

  private static long projectilesOf(Actor player) {
    Projectiles projectiles = player.family.projectiles;
    long sum = 0;
    for (int slot = 0; slot < projectiles.size(); slot++) {
      Projectile projectile = projectiles.get(slot);
      if (projectile.exists()) {
        sum += add(add(0, player.playerNo, projectile.id), bits(projectile.x), bits(projectile.y));
      }
    }
    return sum;
  }

  private static long add(long hash, int high, int low) {
    long product = (hash ^ ((long) high << 32 | Integer.toUnsignedLong(low))) * MULTIPLIER;
    return product ^ product >>> 32;
  }

  /** As precise as a trigger sees it. Adding zero makes the two zeros one. */
  private static int bits(double value) {
    return Float.floatToIntBits((float) value + 0f);
  }
}
