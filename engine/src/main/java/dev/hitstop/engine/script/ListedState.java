package dev.hitstop.engine.script;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.State;
import dev.hitstop.engine.script.text.Section;
import org.jspecify.annotations.Nullable;

/** A Statedef in a {@link Listing}. */
public final class ListedState {
  private final Fighter fighter;
  private final Section section;
  private final @Nullable ListedState hiddenBy;

  ListedState(Fighter fighter, Section section, @Nullable ListedState hiddenBy) {
    this.fighter = fighter;
    this.section = section;
    this.hiddenBy = hiddenBy;
  }

  public Fighter fighter() {
    return fighter;
  }

  public int number() {
    return section.stateNumber();
  }

  public String file() {
    return section.header().file().name();
  }

  public int line() {
    return section.header().number();
  }

  /** The Statedef of the same number that counts in its place, if there is one. */
  public @Nullable ListedState hiddenBy() {
    return hiddenBy;
  }

  /** {@link State#MISSING} if it is hidden. */
  public State compiled() {
    return hiddenBy == null ? fighter.state(number()) : State.MISSING;
  }
}
