package dev.hitstop.io.server.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;

/**
 * Starts a server with 1,000 demo matches, 100 subscribers that read and 20 that never do, and
 * prints how late its ticks are and how its heap fares. Arguments: the seconds to measure, and
 * {@code all} to put the readers on the stream of all matches, in place of one match each.
 */
public final class Crowd {
  private static final int MATCHES = 1000;
  private static final int READERS = 100;
  private static final int DEAF = 20;
  private static final int WARM_UP_SECONDS = 30;
  private static final int REPORTS = 10;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final URI server;
  private final long pid;
  private final LongAdder frames = new LongAdder();
  private final LongAdder missing = new LongAdder();
  private final LongAdder gaps = new LongAdder();

  private Crowd(URI server, long pid) {
    this.server = server;
    this.pid = pid;
  }

  public static void main(String[] args) throws Exception {
    var command = new ArrayList<>(List.of(tool("java"), "-XX:+UseParallelGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of("dev.hitstop.io.cli.Hitstop", "serve", "--demo=" + MATCHES));
    command.addAll(List.of("--port=0", "--grpc-port=0", "--json", "--exit-with-stdin"));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (var unused = process.getOutputStream()) {
      String ready = process.inputReader().readLine();
      new Crowd(URI.create(JSON.readTree(ready).get("http").asText()), process.pid())
          .run(args.length > 0 ? Integer.parseInt(args[0]) : 300, List.of(args).contains("all"));
    }
  }

  private void run(int seconds, boolean readAll) throws Exception {
    var deaf = new ArrayList<Socket>();
    for (int i = 0; i < DEAF; i++) {
      deaf.add(new Socket(server.getHost(), server.getPort()));
      String path = i % 2 == 0 ? "/api/events" : streamOf(READERS + i);
      String request = "GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n";
      deaf.get(i).getOutputStream().write(request.getBytes(ISO_8859_1));
    }
    for (int i = 0; i < READERS; i++) {
      int place = i;
      var reader = new Thread(() -> keepReading(place, readAll));
      reader.setDaemon(true);
      reader.start();
    }
    Thread.sleep(WARM_UP_SECONDS * 1000L);
    measure(seconds);
    for (Socket socket : deaf) {
      socket.close();
    }
  }

  /** The two full collections lie outside the measured time. */
  private void measure(int seconds) throws Exception {
    double liveBefore = liveMegabytes();
    Thread.sleep(2000);
    String first = get("/metrics");
    frames.reset();
    missing.reset();
    gaps.reset();
    String last = first;
    for (int i = 1; i <= REPORTS; i++) {
      Thread.sleep(seconds * 1000L / REPORTS);
      last = get("/metrics");
      System.out.printf(
          "%4d s: %.3f%% late, %.0f matches, %.0f subscribers, %.1f MB in the old generation, %.0f%% of the machine%n",
          i * seconds / REPORTS,
          100
              * growth("hitstop_ticks_late_total", first, last)
              / growth("hitstop_ticks_total", first, last),
          value("hitstop_matches_live", last),
          value("hitstop_subscribers", last),
          value("jvm_memory_used_bytes{area=\"heap\",id=\"PS Old Gen\"}", last) / 1e6,
          100 * value("process_cpu_usage", last));
    }
    System.out.printf(
        "Each reader: %.1f frames a second. In all: %d gaps, %d ticks missing without a gap.%n",
        (double) frames.sum() / READERS / seconds, gaps.sum(), missing.sum());
    System.out.printf("Live heap: %.1f MB before, %.1f MB after.%n", liveBefore, liveMegabytes());
  }

  /** When its match ends, a reader takes another. */
  private void keepReading(int place, boolean readAll) {
    while (ProcessHandle.of(pid).isPresent()) {
      try (InputStream in =
          server.resolve(readAll ? "/api/events" : streamOf(place)).toURL().openStream()) {
        read(new BufferedReader(new InputStreamReader(in, ISO_8859_1)), readAll);
      } catch (IOException ended) {
        // The match ended before it could be joined, or the server has stopped.
      }
    }
  }

  private void read(BufferedReader stream, boolean readAll) throws IOException {
    int expected = 0;
    for (String line = stream.readLine(); line != null; line = stream.readLine()) {
      if (line.startsWith("data: {\"v\":1,\"type\":\"frame\"")) {
        int start = line.indexOf("\"tick\":") + "\"tick\":".length();
        int tick = Integer.parseInt(line, start, line.indexOf(',', start), 10);
        frames.increment();
        missing.add(readAll || expected == 0 ? 0 : Math.abs(tick - expected));
        expected = tick + 1;
      } else if (line.startsWith("data: {\"v\":1,\"type\":\"gap\"")) {
        gaps.increment();
        expected = 0;
      }
    }
  }

  private String streamOf(int place) throws IOException {
    JsonNode matches = JSON.readTree(get("/api/matches"));
    return "/api/matches/" + matches.get(matches.size() - 1 - place).get("id") + "/events";
  }

  private String get(String path) throws IOException {
    try (InputStream in = server.resolve(path).toURL().openStream()) {
      return new String(in.readAllBytes(), ISO_8859_1);
    }
  }

  private double liveMegabytes() throws IOException {
    Process jcmd =
        new ProcessBuilder(tool("jcmd"), Long.toString(pid), "GC.class_histogram").start();
    String total =
        jcmd.inputReader().lines().filter(line -> line.startsWith("Total")).findAny().orElseThrow();
    return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1)) / 1e6;
  }

  private static double growth(String meter, String before, String after) {
    return value(meter, after) - value(meter, before);
  }

  private static double value(String series, String scrape) {
    String found =
        scrape.lines().filter(line -> line.startsWith(series + " ")).findAny().orElseThrow();
    return Double.parseDouble(found.substring(series.length() + 1));
  }

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }
}
