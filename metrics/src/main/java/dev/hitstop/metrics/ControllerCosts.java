package dev.hitstop.metrics;

import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.program.Step;
import dev.hitstop.engine.program.StepProbe;
import dev.hitstop.expr.closure.Scope;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** The meters of sampled controllers, by type and by the character that runs them. */
final class ControllerCosts {
  /** Characters past this many share one tag, so that the meters stay bounded. */
  static final int MAX_CHARACTERS = 64;

  private static final int MAX_NAME_LENGTH = 64;

  private final MeterRegistry registry;
  private final Map<String, ByType> byCharacter = new ConcurrentHashMap<>();
  private final ByType others = new ByType("(other)");
  private volatile boolean full;

  ControllerCosts(MeterRegistry registry) {
    this.registry = registry;
  }

  /** A probe for one thread. */
  StepProbe newProbe() {
    return new StepProbe() {
      private long start;
      private long clockCost;

      @Override
      public void before(Step step, Scope scope) {
        // A reading costs more than most controllers, so one is timed and taken off.
        long justBefore = System.nanoTime();
        start = System.nanoTime();
        clockCost = start - justBefore;
      }

      @Override
      public void after(Step step, Scope scope, boolean fired) {
        long nanos = Math.max(0, System.nanoTime() - start - clockCost);
        Meters meters = metersOf(((Actor) scope).fighter.name()).of(step.type());
        meters.cost.record(nanos, TimeUnit.NANOSECONDS);
        if (fired) {
          meters.fired.increment();
        }
      }
    };
  }

  private ByType metersOf(String character) {
    ByType known = byCharacter.get(character);
    return known != null ? known : full ? others : admit(character);
  }

  private synchronized ByType admit(String character) {
    if (!full) {
      byCharacter.computeIfAbsent(character, name -> new ByType(shortened(name)));
      full = byCharacter.size() == MAX_CHARACTERS;
    }
    return byCharacter.getOrDefault(character, others);
  }

  private static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= MAX_NAME_LENGTH
        ? name
        : name.substring(0, name.offsetByCodePoints(0, MAX_NAME_LENGTH));
  }

  /** Those of one character. */
  private final class ByType {
    private final String character;
    private final Map<String, Meters> byType = new ConcurrentHashMap<>();

    ByType(String character) {
      this.character = character;
    }

    Meters of(String type) {
      Meters known = byType.get(type);
      return known != null ? known : byType.computeIfAbsent(type, this::register);
    }

    private Meters register(String type) {
      return new Meters(
          Timer.builder("hitstop.controller.cost")
              .description("A sampled controller's triggers and action, unlinked")
              .tags("type", type, "character", character)
              .register(registry),
          Counter.builder("hitstop.controller.fired")
              .description("The sampled controllers whose triggers held")
              .tags("type", type, "character", character)
              .register(registry));
    }
  }

  private record Meters(Timer cost, Counter fired) {}
}
