package dev.hitstop.engine.content;

import dev.hitstop.engine.snapshot.Shared;

/** A compiled character. Load one once, and play it in any number of matches at a time. */
public final class Fighter implements Shared {
  private final Identity identity;
  private final Stats stats;
  private final CommandSet commands;
  private final NumberTable<Animation> animations;
  private final NumberTable<Animation> effects;
  private final NumberTable<State> states;
  private final State minusOne;
  private final State minusTwo;
  private final State minusThree;
  private final double units;
  private final boolean old;
  private final int counters;
  private final String nameKey;
  private final String authorKey;
  private final Origin origin;

  /**
   * @param effects the animations that all fighters share, which the prefix F names
   */
  public Fighter(
      Identity identity,
      Stats stats,
      CommandSet commands,
      NumberTable<Animation> animations,
      NumberTable<Animation> effects,
      NumberTable<State> states) {
    this(identity, stats, commands, animations, effects, states, Origin.UNKNOWN);
  }

  private Fighter(
      Identity identity,
      Stats stats,
      CommandSet commands,
      NumberTable<Animation> animations,
      NumberTable<Animation> effects,
      NumberTable<State> states,
      Origin origin) {
    this.identity = identity;
    this.stats = stats;
    this.commands = commands;
    this.animations = animations;
    this.effects = effects;
    this.states = states;
    this.minusOne = state(-1);
    this.minusTwo = state(-2);
    this.minusThree = state(-3);
    this.units = identity.localWidth() / 320.0;
    this.old = identity.version() == Identity.Version.BEFORE_1_0;
    this.counters = states.values().stream().mapToInt(State::counters).max().orElse(0);
    this.nameKey = Names.key(identity.name());
    this.authorKey = Names.key(identity.author());
    this.origin = origin;
  }

  /** The same fighter, which knows what it was loaded from. */
  public Fighter withOrigin(Origin files) {
    return new Fighter(identity, stats, commands, animations, effects, states, files);
  }

  public Origin origin() {
    return origin;
  }

  /** The name to show to people. */
  public String name() {
    return identity.displayName();
  }

  public Identity identity() {
    return identity;
  }

  public Stats stats() {
    return stats;
  }

  public CommandSet commands() {
    return commands;
  }

  public NumberTable<Animation> animations() {
    return animations;
  }

  public NumberTable<Animation> effects() {
    return effects;
  }

  public NumberTable<State> states() {
    return states;
  }

  /** The state of a number, or {@link State#MISSING}. */
  public State state(int number) {
    State state = states.get(number);
    return state == null ? State.MISSING : state;
  }

  public State minusOne() {
    return minusOne;
  }

  public State minusTwo() {
    return minusTwo;
  }

  public State minusThree() {
    return minusThree;
  }

  /** Local units in one world unit. */
  public double units() {
    return units;
  }

  /** Whether it was written for a M.U.G.E.N before 1.0. */
  public boolean isOld() {
    return old;
  }

  /** The most persistence counters that one of its states needs. */
  public int counters() {
    return counters;
  }

  /** Its name as a {@link Names#key}. */
  public String nameKey() {
    return nameKey;
  }

  /** Its author as a {@link Names#key}. */
  public String authorKey() {
    return authorKey;
  }

  /** A checksum covers the state of a match, not the files that it was played from. */
  @Override
  public int fingerprint() {
    return 0;
  }

  @Override
  public String toString() {
    return name();
  }
}
