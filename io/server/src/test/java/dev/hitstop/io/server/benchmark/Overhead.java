package dev.hitstop.io.server.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.arena.Arena;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.arena.Clock;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.server.Access;
import dev.hitstop.io.server.Library;
import dev.hitstop.io.server.telemetry.TelemetryServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;

/**
 * What the meters, and then a subscriber, cost an arena that runs flat out. Each trial plays the
 * same ticks in a new arena, the kinds of trial take turns in one process, and each is compared
 * with the bare trial of its own turn. Arguments: the turns, and a fighter in place of the bundled.
 */
public final class Overhead {
  private static final int MATCHES = 256;
  private static final int TICKS = 3000;
  private static final int WARM_UP_TURNS = 3;
  private static final AgentType BOT = AgentType.parse("bot");

  private enum Trial {
    BARE("no meters", ""),
    METERS("meters", ""),
    DEAF("meters, and a subscriber to all that never reads", "/api/events"),
    READER("meters, and a subscriber to all", "/api/events"),
    FILTER("meters, and a subscriber to all with a filter", "/api/events?filter=p1_life%3C100");

    final String label;
    final String stream;

    Trial(String label, String stream) {
      this.label = label;
      this.stream = stream;
    }
  }

  private final TelemetryServer server;
  private final MatchSettings settings;

  private Overhead(TelemetryServer server, MatchSettings settings) {
    this.server = server;
    this.settings = settings;
  }

  public static void main(String[] args) throws Exception {
    int turns = args.length > 0 ? Integer.parseInt(args[0]) : 25;
    Library library = Library.bundled();
    var loader = new FighterLoader();
    var settings =
        MatchSettings.of(
            loader.load(args.length > 1 ? args[1] : "ember"),
            loader.load(args.length > 1 ? args[1] : "anvil"),
            library.stage(""));
    try (var server = TelemetryServer.start(Access.loopback(), 0, library, routes -> {})) {
      new Overhead(server, settings).compare(turns);
    }
  }

  private void compare(int turns) throws Exception {
    Trial[] trials = Trial.values();
    var rates = new double[trials.length][turns];
    for (int turn = -WARM_UP_TURNS; turn < turns; turn++) {
      for (int i = 0; i < trials.length; i++) {
        // The order rotates, so that no kind always follows the same other.
        int kind = Math.floorMod(turn + i, trials.length);
        rates[kind][Math.max(0, turn)] = ticksPerSecond(trials[kind]);
      }
    }
    System.out.printf("%-50s %15s %8s  %s%n", "", "match ticks/s", "cost", "quartiles");
    for (int kind = 0; kind < trials.length; kind++) {
      double[] own = rates[kind];
      var costs = new double[turns];
      Arrays.setAll(costs, turn -> 100 * (1 - own[turn] / rates[0][turn]));
      System.out.printf(
          "%-50s %,15.0f %7.1f%%  %.1f%% to %.1f%%%n",
          trials[kind].label,
          quartile(own, 2),
          quartile(costs, 2),
          quartile(costs, 1),
          quartile(costs, 3));
    }
  }

  private double ticksPerSecond(Trial trial) throws Exception {
    Runnable hide = () -> {};
    try (var arena =
            trial == Trial.BARE
                ? Arena.start(Clock.LOCKSTEP)
                : Arena.start(Clock.LOCKSTEP, server.meters());
        var subscriber = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
      for (int i = 0; i < MATCHES; i++) {
        arena.join(
            Bout.of(settings, i, BOT, BOT),
            result -> Bout.of(settings, result.checksum(), BOT, BOT));
      }
      if (!trial.stream.isEmpty()) {
        hide = server.show(arena);
        subscribe(subscriber, trial);
      }
      long start = System.nanoTime();
      arena.step(TICKS);
      return 1e9 * MATCHES * TICKS / (System.nanoTime() - start);
    } finally {
      hide.run();
    }
  }

  private static void subscribe(Socket socket, Trial trial) throws IOException {
    String request = "GET " + trial.stream + " HTTP/1.1\r\nHost: localhost\r\n\r\n";
    socket.getOutputStream().write(request.getBytes(ISO_8859_1));
    if (socket.getInputStream().read() >= 0 && trial != Trial.DEAF) {
      new Thread(() -> drain(socket)).start();
    }
  }

  private static void drain(Socket socket) {
    try {
      socket.getInputStream().transferTo(OutputStream.nullOutputStream());
    } catch (IOException closed) {
      // The trial is over.
    }
  }

  private static double quartile(double[] values, int which) {
    return Arrays.stream(values).sorted().toArray()[(values.length - 1) * which / 4];
  }
}
