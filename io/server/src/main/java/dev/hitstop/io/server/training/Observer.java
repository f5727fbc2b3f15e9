package dev.hitstop.io.server.training;

import dev.hitstop.engine.values.MatchValues;
import dev.hitstop.io.server.wire.Opened;

/** Makes one side's observation. Any thread may use it. */
sealed interface Observer permits VectorObserver, PixelObserver {
  /** Of one observation. */
  int bytes();

  void describe(Opened.Builder opened);

  void write(Episode episode, MatchValues values, byte[] into, int offset);
}
