package dev.hitstop.io.server.telemetry;

import java.util.function.LongSupplier;

/** A bucket of requests, which refills evenly. */
final class RateLimit {
  static final int EACH_SECOND = 1000;
  static final int BURST = 2000;

  private final LongSupplier nanos;
  private double left = BURST;
  private long refilled;

  RateLimit(LongSupplier nanos) {
    this.nanos = nanos;
    this.refilled = nanos.getAsLong();
  }

  /**
   * @throws Refusal if the bucket is empty
   */
  synchronized void take() {
    long now = nanos.getAsLong();
    left = Math.min(BURST, left + (now - refilled) * (EACH_SECOND / 1e9));
    refilled = now;
    if (left < 1) {
      throw new Refusal(429, "the server takes at most " + EACH_SECOND + " requests a second");
    }
    left--;
  }
}
