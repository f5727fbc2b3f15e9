package dev.hitstop.engine.agent;

import dev.hitstop.engine.fight.Match;

/** Plays one player of one match. It belongs to the thread that runs the match. */
public interface Agent {
  /**
   * The {@link dev.hitstop.engine.content.Keys} to hold on the coming tick. It must not change the
   * match.
   */
  int keys(Match match, int player);

  /** An independent agent that would go on just as this one does. */
  Agent copy();
}
