package dev.hitstop.io.server.telemetry;

import dev.hitstop.engine.agent.Agent;
import dev.hitstop.engine.fight.Match;
import java.util.ArrayDeque;

/** A player whose keys come from another thread. Each change lasts a tick, so no tap is lost. */
final class Person implements Agent {
  static final String NAME = "person";

  /** Past this the oldest give way, since a longer queue would be felt as lag. */
  private static final int MOST_WAITING = 6;

  private final ArrayDeque<Integer> waiting = new ArrayDeque<>();
  private int held;

  synchronized void hold(int keys) {
    if (keys != (waiting.isEmpty() ? held : waiting.getLast())) {
      if (waiting.size() == MOST_WAITING) {
        waiting.remove();
      }
      waiting.add(keys);
    }
  }

  @Override
  public synchronized int keys(Match match, int player) {
    held = waiting.isEmpty() ? held : waiting.remove();
    return held;
  }

  @Override
  public synchronized Agent copy() {
    var copy = new Person();
    copy.held = held;
    copy.waiting.addAll(waiting);
    return copy;
  }
}
