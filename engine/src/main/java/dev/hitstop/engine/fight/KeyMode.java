package dev.hitstop.engine.fight;

/** How presses and releases reach the matcher of commands. */
public enum KeyMode {
  /** As in M.U.G.E.N: one a tick, while the others wait in a queue of 256. */
  QUEUED,
  /** Each on its own tick, so that an agent that changes many keys builds no backlog. */
  DIRECT
}
