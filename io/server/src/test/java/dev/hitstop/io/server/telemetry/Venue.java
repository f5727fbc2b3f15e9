package dev.hitstop.io.server.telemetry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.arena.Arena;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.io.server.Access;
import dev.hitstop.io.server.Library;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A server on a free port of this machine, and a client of it. */
final class Venue implements AutoCloseable {
  static final Library LIBRARY = Library.bundled();
  static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static final ObjectMapper JSON = new ObjectMapper();

  final TelemetryServer server;

  private final List<Runnable> sessions = new ArrayList<>();
  private boolean closed;

  Venue() {
    this(Access.loopback(), LIBRARY, Duration.ofMinutes(1));
  }

  Venue(Access access, Library library, Duration patience) {
    try {
      server =
          new TelemetryServer(
              access,
              0,
              library,
              routes -> routes.get("/", (request, response) -> response.status(200).send()),
              patience);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Bout bout(long seed) {
    AgentType bot = AgentType.parse("bot");
    var settings =
        MatchSettings.of(LIBRARY.fighter("ember"), LIBRARY.fighter("anvil"), LIBRARY.stage(""));
    return Bout.of(settings, seed, bot, bot);
  }

  static JsonNode json(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode json(HttpResponse<String> response) {
    return json(response.body());
  }

  static void eventually(Callable<Boolean> condition) {
    await().atMost(Duration.ofSeconds(30)).pollInterval(Duration.ofMillis(5)).until(condition);
  }

  /** An arena that the test steps, as a trainer does. */
  Arena session() {
    Arena arena = Arena.inline(server.meters());
    Runnable hide = server.show(arena);
    sessions.add(
        () -> {
          arena.close();
          hide.run();
        });
    return arena;
  }

  void endSessions() {
    sessions.forEach(Runnable::run);
    sessions.clear();
  }

  URI uri(String scheme, String path) {
    return URI.create(scheme + "://127.0.0.1:" + server.port() + path);
  }

  HttpResponse<String> get(String path, String... headers) {
    return send("GET", path, "", headers);
  }

  HttpResponse<String> send(String method, String path, String body, String... headers) {
    var request =
        HttpRequest.newBuilder(uri("http", path))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  /** Starts a match, and gives its path. Single quotes stand for double ones. */
  String start(String request) {
    return send("POST", "/api/matches", request.replace('\'', '"'))
        .headers()
        .firstValue("Location")
        .orElseThrow();
  }

  /** Subscribes before it returns, and reads no further than the caller does. */
  Stream<JsonNode> events(String path) {
    HttpResponse<Stream<String>> response =
        CLIENT
            .sendAsync(
                HttpRequest.newBuilder(uri("http", path)).build(),
                HttpResponse.BodyHandlers.ofLines())
            .join();
    if (response.statusCode() != 200) {
      throw new AssertionError(response.body().toList());
    }
    return response
        .body()
        .filter(line -> line.startsWith("data: "))
        .map(line -> json(line.substring(6)));
  }

  /** For what the JDK's client will not send. */
  Socket write(String... lines) throws IOException {
    var socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
    socket.getOutputStream().write((String.join("\r\n", lines) + "\r\n\r\n").getBytes(ISO_8859_1));
    return socket;
  }

  int statusOf(String... lines) throws IOException {
    try (Socket socket = write(lines)) {
      return Integer.parseInt(
          new String(socket.getInputStream().readNBytes(12), ISO_8859_1).substring(9));
    }
  }

  int subscribers() {
    return json(get("/health")).get("subscribers").asInt();
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      endSessions();
      server.close();
    }
  }
}
