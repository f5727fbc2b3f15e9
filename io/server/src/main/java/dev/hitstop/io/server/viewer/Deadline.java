package dev.hitstop.io.server.viewer;

import dev.hitstop.io.server.telemetry.Refusal;
import java.time.Duration;

/** Bounds the work that one request can cause. */
final class Deadline {
  private static final Duration ALLOWED = Duration.ofSeconds(20);

  private final long start = System.nanoTime();
  private final String work;

  /**
   * @param work as the subject of a sentence
   */
  Deadline(String work) {
    this.work = work;
  }

  void check() {
    if (System.nanoTime() - start > ALLOWED.toNanos()) {
      throw new Refusal(422, work + " takes over the limit of " + ALLOWED.toSeconds() + " s");
    }
  }
}
