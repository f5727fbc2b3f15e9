package dev.hitstop.io.server.viewer;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FilePayload;
import dev.hitstop.engine.content.Animation;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.io.files.Bundled;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.server.telemetry.TelemetryServer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the page in a browser, as a person would. */
class ViewerPageTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static Chromium chromium;

  @TempDir Path characters;

  private final List<String> faults = new ArrayList<>();
  private TelemetryServer server;
  private String address;
  private Page page;

  @BeforeAll
  static void launch() {
    chromium = Chromium.launch();
    PlaywrightAssertions.setDefaultAssertionTimeout((double) PATIENCE.toMillis());
  }

  @AfterAll
  static void quit() {
    if (chromium != null) {
      chromium.close();
    }
  }

  @BeforeEach
  void serve() throws IOException {
    server = Samples.serve(characters);
    address = "http://127.0.0.1:" + server.port() + "/";
    page = chromium.browser().newPage();
    page.setViewportSize(1000, 620);
    page.onPageError(faults::add);
    page.onDialog(dialog -> faults.add("a script opened a dialog"));
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            faults.add(message.text());
          }
        });
  }

  @AfterEach
  void nothingWentWrongInThePage() {
    page.close();
    server.close();
    assertThat(faults).isEmpty();
  }

  @Test
  void aLiveMatchIsShownAsItGoes() {
    server.demo(2, faults::add);
    page.navigate(address);

    assertThat(page.locator("#matches li")).hasCount(2);
    assertThat(page.locator("#hud .name")).hasText(new String[] {"Ember", "Anvil"});
    Object before = picture();
    assertThat(page.locator("#log [data-type=hit]").first()).containsText("hits");
    assertThat(picture()).isNotEqualTo(before);

    page.locator("#matches a").last().click();
    assertThat(page.locator("#title"))
        .hasText("Match " + page.locator("#matches .id").last().textContent());
  }

  @Test
  void aPersonPlaysWithTheKeyboard() {
    page.navigate(address);
    start("ember", "person", "anvil");
    Locator state = page.locator(".person .state");

    page.keyboard().down("ArrowRight");
    assertThat(page.locator(".person .held")).hasText("→");
    assertThat(state).hasText("20");
    page.keyboard().up("ArrowRight");
    assertThat(state).hasText("0");

    String fullLife = page.textContent(".card.side-2 .life");
    page.keyboard().down("ArrowRight");
    until(
        () -> {
          page.keyboard().press("KeyA");
          return page.locator("#log .side-1[data-type=hit]").count() > 0;
        });
    assertThat(page.locator(".card.side-2 .life")).not().hasText(fullLife);

    page.click("#end");
    assertThat(page.locator("#banner")).hasText("Match stopped");
  }

  @Test
  void aReplayPausesStepsAndSeeks() {
    Match match = Samples.play("ember", "anvil", Integer.MAX_VALUE);
    page.navigate(address);
    open("fight.replay", Samples.replay(match));
    assertThat(page.locator("#verified")).isVisible();
    assertThat(page.locator("#tick")).hasText(Pattern.compile("tick \\d\\d"));
    page.getByLabel("Pause").click();

    page.fill("#seek", String.valueOf(match.ticks()));
    assertThat(page.locator("#banner"))
        .hasText(match.player(match.result().winner()).fighter.name() + " wins");
    page.fill("#seek", "840");
    assertShows(840);
    page.click("#forward");
    assertShows(841);
    page.keyboard().press("Shift+ArrowLeft");
    assertShows(781);

    Locator firstHit = page.locator("#log [data-type=hit] time").last();
    int tick = Integer.parseInt(firstHit.textContent());
    firstHit.click();
    assertShows(tick);
    assertThat(page.locator("#log [data-type=hit]")).hasCount(1);
  }

  @Test
  void aNameStaysText() throws IOException {
    String name = "<img src=x onerror=alert(1)>";
    Path fighter = Samples.fighter(characters.resolve("prankster"), name, new byte[0]);
    page.navigate(address);
    start("prankster/a.def", "idle", "anvil");

    assertThat(page.locator("#hud .side-1 .name")).hasText(name);
    assertThat(page.locator(".card.side-1 .name")).hasText(name);
    assertThat(page.locator("#matches .side-1")).hasText(name);

    open(name, Samples.replay(Samples.play(fighter.toString(), "anvil", 10)));
    assertThat(page.locator("#title")).hasText(name);
    page.check("#details");
    assertThat(page.locator("#log .side-1 b").first()).hasText(name);
    assertThat(page.locator("img[src=x]")).hasCount(0);
  }

  @Test
  void spritesAreDrawnAndATwinHasOtherColours() throws IOException {
    Samples.fighter(characters.resolve("square"), "Square", Samples.square(30).toBytes());
    page.navigate(address);
    start("square/a.def", "idle", "square/a.def");

    until(() -> hasColour(10, 0, 200) && hasColour(20, 0, 200));
    page.uncheck("#sprites");
    until(() -> !hasColour(10, 0, 200));
  }

  @Test
  void everyBodyOfABundledFighterIsReadFromItsBoxes() {
    page.navigate(address);
    var poses = new ArrayList<List<List<Double>>>();
    for (String name : Bundled.FIGHTERS) {
      for (Animation action : new FighterLoader().load(name).animations().values()) {
        IntStream.range(0, action.size())
            .mapToObj(i -> Stream.of(action.element(i).hurtBoxes()))
            .map(
                boxes -> boxes.map(b -> List.of(b.left(), b.top(), b.right(), b.bottom())).toList())
            .filter(boxes -> boxes.size() > 2)
            .forEach(poses::add);
      }
    }

    Object unread =
        page.evaluate(
            """
            async (poses) => {
              const { fitPose } = await import("./viewer/pose-fit.js");
              return JSON.parse(poses).filter((boxes) => !fitPose(boxes));
            }""",
            poses.toString());

    assertThat(poses).hasSizeGreaterThan(200);
    assertThat(unread).isEqualTo(List.of());
  }

  @Test
  void aThousandMatchesArePagedAndSearched() {
    String match =
        """
        {"id":%d,"kind":"requested","tick":1,"fighters":[
          {"side":1,"name":"A","agent":"person"},{"side":2,"name":"B%d","agent":"bot"}]}""";
    String matches =
        IntStream.rangeClosed(1, 1000)
            .mapToObj(id -> match.formatted(id, id % 250))
            .collect(Collectors.joining(",", "[", "]"));
    page.route(
        "**/api/matches", route -> route.fulfill(new Route.FulfillOptions().setBody(matches)));
    page.navigate(address);

    assertThat(page.locator("#count")).hasText("1,000");
    assertThat(page.locator("#matches li")).hasCount(50);
    page.click("#more");
    assertThat(page.locator("#matches li")).hasCount(100);
    page.fill("#search", "b249");
    assertThat(page.locator("#matches .id")).hasText(new String[] {"249", "499", "749", "999"});
    page.fill("#search", "nobody");
    assertThat(page.locator("#not-found")).isVisible();
  }

  @Test
  void anEmptyServerABadReplayAndALostConnectionAreExplained() {
    page.navigate(address + "#77");
    assertThat(page.locator("#notices")).containsText("Match 77 is over");
    assertThat(page.locator("#no-matches")).isVisible();
    assertThat(page.locator("#welcome")).isVisible();

    open("notes.txt", new byte[] {'h', 'i'});
    assertThat(page.locator("#notices")).containsText("notes.txt: not a Hitstop replay");

    page.context().setOffline(true);
    assertThat(page.locator("#notices")).containsText("Connection lost");
    page.context().setOffline(false);
    server.demo(1, faults::add);
    assertThat(page.locator("#hud")).isVisible();
    assertThat(page.locator("#notices")).not().containsText("Connection lost");
  }

  @Test
  void aGapIsToldOfAndABrokenStreamIsOpenedAgain() {
    server.demo(1, faults::add);
    var opened = new ArrayList<String>();
    page.routeWebSocket(
        Pattern.compile("/events$"),
        socket -> {
          opened.add(socket.url());
          if (opened.size() > 1) {
            socket.connectToServer();
          } else {
            socket.send("{\"v\":1,\"type\":\"gap\",\"match\":1,\"tick\":5,\"lost\":1234}");
            socket.close();
          }
        });
    page.navigate(address);

    assertThat(page.locator("#log")).containsText("1,234 events were lost here");
    assertThat(page.locator("#hud")).isVisible();
    assertThat(opened).hasSize(2);
  }

  @Test
  void itFitsAPhoneAndIsPlayedByTouch() {
    page.setViewportSize(360, 700);
    page.navigate(address);
    start("ember", "person", "anvil");

    page.hover(".person [data-key=D]");
    page.mouse().down();

    assertThat(page.locator(".person .doing")).hasText("crouching");
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
  }

  /** Fills in the form, for an opponent who stands still. */
  private void start(String fighter, String agent, String opponent) {
    page.getByText("New match").first().click();
    page.selectOption("[name=p1]", fighter);
    page.selectOption("[name=p1_agent]", agent);
    page.selectOption("[name=p2]", opponent);
    page.selectOption("[name=p2_agent]", "idle");
    page.click("[type=submit]");
    assertThat(page.locator("#hud")).isVisible();
  }

  private void open(String name, byte[] replay) {
    page.setInputFiles("#file", new FilePayload(name, "application/octet-stream", replay));
  }

  /** Holds the page to the match itself, played as far as that tick. */
  private void assertShows(int tick) {
    Match match = Samples.play("ember", "anvil", tick);
    assertThat(page.locator("#tick")).hasText("tick " + tick);
    for (int player = 1; player <= 2; player++) {
      Locator card = page.locator(".card.side-" + player);
      assertThat(card.locator(".state")).hasText(String.valueOf(match.player(player).stateNo));
      assertThat(card.locator(".time")).hasText(String.valueOf(match.player(player).time));
      assertThat(card.locator(".life")).hasText(String.valueOf(match.player(player).life));
    }
  }

  private Object picture() {
    return page.locator("canvas").evaluate("(canvas) => canvas.toDataURL()");
  }

  private boolean hasColour(int red, int green, int blue) {
    return (boolean)
        page.locator("canvas")
            .evaluate(
                """
                (canvas, [red, green, blue]) => {
                  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
                  return data.some((v, i) => i % 4 === 0 && v === red && data[i + 1] === green && data[i + 2] === blue);
                }""",
                List.of(red, green, blue));
  }

  /** Playwright belongs to one thread. */
  private static void until(Callable<Boolean> condition) {
    await().pollInSameThread().atMost(PATIENCE).until(condition);
  }
}
