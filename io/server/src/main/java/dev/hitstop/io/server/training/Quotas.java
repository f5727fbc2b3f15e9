package dev.hitstop.io.server.training;

/** What all the sessions of a server may have together. */
record Quotas(Quota sessions, Quota matches, Quota snapshots, Quota observationMegabytes) {
  /** Several times what a match of Kung Fu Man takes with its log, to leave room for helpers. */
  private static final long HEAP_A_MATCH = 128 << 10;

  /** A batch is copied as it is sent, and may hold last observations too. */
  private static final long HEAP_A_MEGABYTE = 16 << 20;

  static Quotas forHeap(long bytes) {
    int matches = (int) Math.min(32_768, bytes / HEAP_A_MATCH);
    return new Quotas(
        new Quota("sessions", 256),
        new Quota("matches", matches),
        new Quota("snapshots", matches),
        new Quota("MB of observations", (int) Math.min(1024, bytes / HEAP_A_MEGABYTE)));
  }
}
