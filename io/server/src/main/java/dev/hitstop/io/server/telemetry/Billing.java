package dev.hitstop.io.server.telemetry;

import java.util.List;
import java.util.Map;

/**
 * Why a seat is playing, and who plays it.
 *
 * @param session the number of its training session; 0 if it has none
 * @param agents the names of those of side 1 and side 2; empty if they are not known
 */
record Billing(Kind kind, int session, List<String> agents, Gamepads gamepads) {
  enum Kind {
    DEMO,
    REQUESTED,
    TRAINING
  }

  static Billing demo(String agent) {
    return new Billing(Kind.DEMO, 0, List.of(agent, agent), new Gamepads(Map.of()));
  }

  static Billing of(Card card) {
    return new Billing(Kind.REQUESTED, 0, card.agents(), card.gamepads());
  }

  static Billing training(int session) {
    return new Billing(Kind.TRAINING, session, List.of(), new Gamepads(Map.of()));
  }
}
