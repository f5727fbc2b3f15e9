package dev.hitstop.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hitstop.engine.arena.Arena;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.arena.Clock;
import dev.hitstop.engine.arena.Seat;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.engine.fight.MatchSettings;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ArenaMetersTest {
  private static final MatchSettings DUMMY = Dummies.named("Dummy");

  private final MeterRegistry registry = new SimpleMeterRegistry();

  private static Bout bout(MatchSettings settings) {
    return new Bout(new Match(settings, 0));
  }

  private double count(String name) {
    return registry.get("hitstop." + name).counter().count();
  }

  private long samples(String type) {
    return registry.find("hitstop.controller.cost").tag("type", type).timers().stream()
        .mapToLong(Timer::count)
        .sum();
  }

  @Test
  void theMetersAgreeWithTheResults() throws Exception {
    try (var arena = Arena.start(Clock.LOCKSTEP, 2, new ArenaMeters(registry))) {
      Seat failing = arena.join(bout(DUMMY.withMaxTicks(10)));
      Seat finishing = arena.join(bout(DUMMY));
      arena.step(5);
      assertThat(registry.get("hitstop.matches.live").gauge().value()).isEqualTo(2);
      arena.step(20_000);

      int beforeJoining = 2 * bout(DUMMY).match().result().warnings();
      MatchResult whole = finishing.result().join();
      assertThat(count("ticks")).isEqualTo(whole.ticks());
      assertThat(count("match.ticks")).isEqualTo(whole.ticks() + 10);
      assertThat(count("matches.finished")).isEqualTo(1);
      assertThat(count("matches.failed")).isEqualTo(1);
      assertThat(count("warnings"))
          .isEqualTo(whole.warnings() + failing.result().join().warnings() - beforeJoining);
      assertThat(registry.get("hitstop.matches.live").gauge().value()).isZero();
      assertThat(registry.get("hitstop.tick.time").timer().count()).isEqualTo(whole.ticks());
      assertThat(registry.get("hitstop.tick.lateness").timer().count()).isZero();
    }
  }

  @Test
  void anImpossibleRateShowsAsLateTicks() {
    try (var arena = Arena.start(new Clock.FixedRate(1e6), 1, new ArenaMeters(registry))) {
      arena.join(bout(DUMMY.withMaxTicks(100))).result().join();
    }

    assertThat(registry.get("hitstop.tick.lateness").timer().count()).isEqualTo(100);
    assertThat(count("ticks.late")).isPositive();
  }

  @Test
  void samplingTakesItsShareOfTicksAndChangesNoResult() {
    MatchResult sampled;
    try (var arena = Arena.start(Clock.FREE, 1, new ArenaMeters(registry, 10))) {
      sampled = arena.join(bout(DUMMY)).result().join();
    }
    try (var arena = Arena.start(Clock.FREE, 1, new ArenaMeters(new SimpleMeterRegistry(), 0))) {
      assertThat(arena.join(bout(DUMMY)).result().join()).isEqualTo(sampled);
    }

    // Each of two players runs it once a tick.
    assertThat(samples("VarAdd") / 2.0 / sampled.ticks()).isBetween(0.08, 0.12);
  }

  @Test
  void charactersPastTheCapShareOneTag() throws Exception {
    try (var arena = Arena.start(Clock.LOCKSTEP, 2, new ArenaMeters(registry, 1))) {
      for (int i = 0; i < 100; i++) {
        arena.join(bout(Dummies.named("Dummy " + i)));
      }
      arena.step(3);
    }

    assertThat(registry.get("hitstop.controller.cost").tag("type", "VarAdd").timers())
        .hasSize(ControllerCosts.MAX_CHARACTERS + 1);
    assertThat(samples("VarAdd")).isEqualTo(100 * 2 * 3);
    var firings = registry.get("hitstop.controller.fired").tags("type", "VarAdd");
    assertThat(firings.counters()).hasSize(ControllerCosts.MAX_CHARACTERS + 1);
    assertThat(firings.tag("character", "(other)").counter().count()).isEqualTo(36 * 2 * 3);
  }
}
