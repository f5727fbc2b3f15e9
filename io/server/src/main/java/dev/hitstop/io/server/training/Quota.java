package dev.hitstop.io.server.training;

import io.grpc.Status;

/** A number of things that all the sessions of a server share. */
final class Quota {
  private final String things;
  private final int most;
  private int taken;

  Quota(String things, int most) {
    this.things = things;
    this.most = most;
  }

  synchronized void take(int count) {
    if (count > most - taken) {
      throw new Refused(
          Status.Code.RESOURCE_EXHAUSTED,
          "the server holds at most " + most + " " + things + ", and has " + taken + " already");
    }
    taken += count;
  }

  synchronized void giveBack(int count) {
    taken -= count;
  }
}
