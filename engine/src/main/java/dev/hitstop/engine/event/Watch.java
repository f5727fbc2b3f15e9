package dev.hitstop.engine.event;

import java.util.Set;
import java.util.concurrent.Executor;

/**
 * How a subscriber watches matches.
 *
 * @param buffer how much may wait for it: an event counts 1, and a frame 1 for each figure in it
 * @param courier calls the subscriber, and must not do so on the thread that asks it to
 */
public record Watch(Topic topic, int buffer, Executor courier) {
  /**
   * What is sent.
   *
   * @param every only frames whose tick is a multiple of this
   * @param values whether reports must have {@link Report#values}
   */
  public record Topic(Set<Class<? extends Event>> types, int every, boolean values) {
    public Topic {
      types = Set.copyOf(types);
      if (every < 1) {
        throw new IllegalArgumentException("every must be at least 1, not " + every);
      }
    }
  }
}
