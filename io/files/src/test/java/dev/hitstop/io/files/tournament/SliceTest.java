package dev.hitstop.io.files.tournament;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SliceTest {
  private static final int SLICES = 10_000;

  private long now;

  @ParameterizedTest
  @ValueSource(longs = {1_000, 70_000, 10_000_000})
  void aShardKeepsPaceWithTheOthersHoweverLongItsTicksTake(long nanosATick) {
    var slice = new Slice(() -> now);

    for (int i = 0; i < SLICES; i++) {
      for (int played = 0; !slice.isUp(played); played++) {
        now += nanosATick;
      }
    }

    assertThat((double) now / SLICES / Slice.NANOS).isBetween(1.0, 1.02);
  }
}
