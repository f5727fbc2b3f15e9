package dev.hitstop.io.server.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.io.files.sprite.SffFiles;
import dev.hitstop.io.server.telemetry.EventJson;
import dev.hitstop.io.server.telemetry.TelemetryServer;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewerRoutesTest {
  private static final String OUTLINE = "/viewer/replay?name=a.replay";
  private static final String REEL = "/viewer/reel?name=a.replay&number=";
  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir static Path characters;
  @TempDir Path elsewhere;

  private static TelemetryServer server;

  @BeforeAll
  static void serve() throws IOException {
    server = Samples.serve(characters);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void thePageMayLoadNothingFromElsewhere() throws Exception {
    HttpResponse<byte[]> page = get("/");

    assertThat(page.headers().firstValue("Content-Type")).hasValue("text/html; charset=utf-8");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'; script-src 'self';")
        .doesNotContain("unsafe", "*", "http");
  }

  @ParameterizedTest
  @CsvSource({
    "/viewer/absent.js, 404, no such file",
    "/viewer/Page.class, 404, no such file",
    "/viewer/sprites, 400, fighter is missing",
    "/viewer/sprites?fighter=nobody, 404, there is no fighter",
    "/viewer/sheet?fighter=ember&palette=1&sheet=-1, 400, sheet must be a number",
    "/viewer/sheet?fighter=ember&palette=1&sheet=0, 404, has 0 sheets"
  })
  void aBadRequestIsToldWhy(String path, int status, String reason) throws Exception {
    assertRefused(get(path), status, reason);
  }

  @Test
  void spritesShareSheetsWithoutOverlapping() throws Exception {
    SffFiles.V2 sprites = Samples.square(300);
    for (int i = 0; i < 10; i++) {
      sprites.linked(0);
    }
    sprites.sprite(1500, 2, SffFiles.RAW, 8, new byte[3000]).linked(0);
    Samples.fighter(characters.resolve("many"), "Many", sprites.toBytes());

    JsonNode index = json(get("/viewer/sprites?fighter=many"));

    assertThat(index.findValues("sheet"))
        .extracting(JsonNode::asInt)
        .containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 3);
    var taken = new ArrayList<Rectangle>();
    for (JsonNode place : index.get("sprites")) {
      var room = new Rectangle(place.get("width").asInt(), place.get("height").asInt());
      room.translate(
          place.get("left").asInt(), place.get("top").asInt() + 9999 * place.get("sheet").asInt());
      assertThat(taken).noneMatch(room::intersects);
      taken.add(room);
    }
  }

  @Test
  void aSheetIsInThePaletteAskedForAndTellsOfDamage() throws Exception {
    byte[] sprites = Samples.square(2).sprite(9000, 9000, SffFiles.RLE8, 8, new byte[1]).toBytes();
    Samples.fighter(characters.resolve("scratched"), "Scratched", sprites);

    HttpResponse<byte[]> answer = get("/viewer/sheet?fighter=scratched&palette=2&sheet=0");

    BufferedImage sheet = ImageIO.read(new ByteArrayInputStream(answer.body()));
    assertThat(sheet.getRGB(1, 1)).isEqualTo(0xFF000000 | 20 << 16 | 200);
    assertThat(URLDecoder.decode(answer.headers().firstValue("Hitstop-Damage").get(), UTF_8))
        .contains("a.sff: sprite 0,1 is 9000 by 9000 pixels, over the limit");
  }

  @Test
  void aBrokenSpriteFileIsNamedAndItsFighterStillPlays() throws Exception {
    Samples.fighter(characters.resolve("broken"), "Broken", new byte[99]);

    assertRefused(get("/viewer/sprites?fighter=broken"), 422, "a.sff: not an SFF file");
    assertThat(post("/api/matches", "{\"p1\":\"broken\"}".getBytes(UTF_8)).statusCode())
        .isEqualTo(201);
  }

  @Test
  void anOutlineTellsTheWholeMatch() throws Exception {
    Match match = Samples.play("ember", "anvil", Integer.MAX_VALUE);

    JsonNode outline = json(post(OUTLINE, Samples.replay(match)));

    JsonNode events = outline.get("events");
    assertThat(outline.get("verified").asBoolean()).isTrue();
    assertThat(outline.get("ticks").asInt()).isEqualTo(match.ticks());
    assertThat(events.findValuesAsText("type"))
        .filteredOn("round_ended"::equals)
        .hasSameSizeAs(match.result().rounds());
    assertThat(events.get(events.size() - 1).get("winner").asInt())
        .isEqualTo(match.result().winner());
  }

  @Test
  void aReelHasTheFramesThatTheMatchHadInWhateverOrderItIsAskedFor() throws Exception {
    byte[] replay = Samples.replay(Samples.play("ember", "anvil", 1000));

    for (int tick : new int[] {1000, 1, 601}) {
      JsonNode reel = json(post(REEL + (tick - 1) / 120, replay));

      Event frame = Event.Frame.of(0, Samples.play("ember", "anvil", tick));
      assertThat(reel.get((tick - 1) % 120)).isEqualTo(JSON.readTree(EventJson.of(frame)));
    }
    assertRefused(post(REEL + 9, replay), 404, "only 1000 ticks");
  }

  @Test
  void aReplayFindsItsFighterInTheLibraryAloneAndSaysIfThatHasChanged() throws Exception {
    Path recorded = Samples.fighter(elsewhere.resolve("moved"), "Moved", new byte[0]);
    byte[] replay = Samples.replay(Samples.play(recorded.toString(), "anvil", 10));
    assertRefused(post(OUTLINE, replay), 404, "is not here; serve with --chars");

    Path served = Samples.fighter(characters.resolve("moved"), "Moved", new byte[0]);
    Files.writeString(served.resolve("a.cns"), "[Statedef 7]\n", APPEND);
    JsonNode outline = json(post(OUTLINE, replay));

    assertThat(outline.at("/match/fighters/0/fighter").asText()).isEqualTo("moved");
    assertThat(outline.get("verified").asBoolean()).isFalse();
    assertThat(outline.at("/notes/0").asText()).contains("Moved", "a.cns is not as it was");
  }

  @Test
  void whatIsNoReplayIsRefused() throws Exception {
    byte[] damaged = Samples.replay(Samples.play("ember", "anvil", 10));
    damaged[damaged.length / 2] ^= 1;
    byte[] unplayed = Samples.replay(Samples.play("ember", "anvil", 0));

    assertRefused(post(OUTLINE, damaged), 422, "a.replay: ");
    assertRefused(post(OUTLINE, unplayed), 422, "before its first tick");
    assertRefused(post(OUTLINE, new byte[ViewerRoutes.MAX_REPLAY_BYTES + 1]), 413, "at most");
  }

  private static void assertRefused(HttpResponse<byte[]> answer, int status, String reason)
      throws IOException {
    assertThat(json(answer).path("error").asText()).contains(reason);
    assertThat(answer.statusCode()).isEqualTo(status);
  }

  private static JsonNode json(HttpResponse<byte[]> answer) throws IOException {
    return JSON.readTree(answer.body());
  }

  private static HttpResponse<byte[]> get(String path) throws Exception {
    return CLIENT.send(request(path).build(), HttpResponse.BodyHandlers.ofByteArray());
  }

  private static HttpResponse<byte[]> post(String path, byte[] body) throws Exception {
    return CLIENT.send(
        request(path).POST(HttpRequest.BodyPublishers.ofByteArray(body)).build(),
        HttpResponse.BodyHandlers.ofByteArray());
  }

  private static HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path))
        .version(HttpClient.Version.HTTP_1_1);
  }
}
