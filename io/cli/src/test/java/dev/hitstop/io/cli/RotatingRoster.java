package dev.hitstop.io.cli;

import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.arena.Arena;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.arena.Clock;
import dev.hitstop.engine.arena.Seat;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.program.Linking;
import dev.hitstop.engine.replay.KeyLog;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Stages;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Plays 10,000 matches on one arena while fighters are loaded, linked and dropped, and prints what
 * the last 8,000 left behind. It needs a JVM in which nothing else runs.
 */
final class RotatingRoster {
  private static final int MATCHES_A_FIGHTER = 200;

  private final Stage stage = Stages.bundled();
  private final Arena arena;
  private Fighter veteran = load(0);
  private int played;

  private record Memory(long heap, long metaspace, long classesMade, long classesKept) {}

  private RotatingRoster(Arena arena) throws IOException {
    this.arena = arena;
  }

  public static void main(String[] args) throws IOException {
    try (var arena = Arena.start(Clock.FREE, 2)) {
      var roster = new RotatingRoster(arena);
      measure();
      roster.playUntil(2_000);
      Memory before = measure();
      roster.playUntil(10_000);
      Memory after = measure();
      System.out.printf(
          "{\"heap\":%s,\"metaspace\":%s,\"classes_made\":%s,\"classes_kept\":%s}%n",
          after.heap - before.heap,
          after.metaspace - before.metaspace,
          after.classesMade - before.classesMade,
          after.classesKept - before.classesKept);
    }
  }

  private void playUntil(int matches) throws IOException {
    for (; played < matches; played += MATCHES_A_FIGHTER) {
      Fighter newcomer = load(played + 1);
      MatchSettings whole =
          MatchSettings.of(veteran, newcomer, stage)
              .withLinking(Linking.ALWAYS)
              .withRoundTime(1)
              .withRoundsToWin(1);
      // Most are cut short, to keep the test quick.
      MatchSettings brief = whole.withMaxTicks(10);
      List<Seat> seats =
          IntStream.range(0, MATCHES_A_FIGHTER)
              .mapToObj(seed -> arena.join(bout(seed % 50 == 0 ? whole : brief, seed)))
              .toList();
      seats.forEach(seat -> seat.result().join());
      veteran = newcomer;
    }
  }

  private static Bout bout(MatchSettings settings, int seed) {
    Bout bout = Bout.of(settings, seed, AgentType.parse("bot"), AgentType.parse("ai"));
    bout.match().record(new KeyLog());
    return bout;
  }

  private static Fighter load(int number) throws IOException {
    String controller = "type = PowerAdd\ntrigger1 = Time < " + number + "\nvalue = 1";
    return new FighterLoader()
        .load(TinyFighter.write(Path.of("fighter"), "No. " + number, controller));
  }

  /**
   * What is only weakly held goes with the first collection, and what that held with a later one,
   * once a look-up has tidied the table that it is in.
   */
  private static Memory measure() {
    for (int i = 0; i < 3; i++) {
      System.gc();
    }
    List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans();
    var classes = ManagementFactory.getClassLoadingMXBean();
    return new Memory(
        pools.stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .map(MemoryPoolMXBean::getCollectionUsage)
            .filter(Objects::nonNull)
            .mapToLong(usage -> usage.getUsed())
            .sum(),
        pools.stream()
            .filter(pool -> pool.getName().equals("Metaspace"))
            .mapToLong(pool -> pool.getUsage().getUsed())
            .sum(),
        classes.getTotalLoadedClassCount(),
        classes.getLoadedClassCount());
  }
}
