package dev.hitstop.io.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
  /** Hundreds of times the work of an ordinary controller, so that no noise can hide it. */
  private static final String COSTLY = "Sin(GameTime) + ".repeat(300) + "0";

  private static final String CHEAP =
      "[State -2]\ntype = VarAdd\ntrigger1 = Time >= 0\nvar(1) = 1\n".repeat(50);

  @TempDir Path folder;

  @Test
  void aCostlyTriggerRanksFirstThoughItNeverFires() throws IOException {
    JsonNode rows =
        rank("[State -2, Costly]\ntype = VarSet\ntrigger1 = " + COSTLY + " > 999\nvar(0) = 1\n");

    JsonNode first = rows.get(0);
    assertThat(first.get("file").asText()).endsWith("tiny.cns");
    assertThat(first.get("line").asInt()).isEqualTo(lineOf("[State -2, Costly]"));
    assertThat(first.get("state").asInt()).isEqualTo(-2);
    assertThat(first.get("controller").asText()).isEqualTo("VarSet");
    assertThat(first.get("fired").asInt()).isZero();
    assertThat(rows.findValues("share").stream().mapToDouble(JsonNode::asDouble).sum())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aCostlyActionRanksFirstThoughItFiresLessOftenThanTheRest() throws IOException {
    JsonNode first =
        rank("[State -2, Costly]\ntype = VarSet\ntrigger1 = GameTime % 2 = 0\nfvar(0) = "
                + COSTLY
                + "\n")
            .get(0);

    assertThat(first.get("label").asText()).isEqualTo("Costly");
    assertThat(first.get("fired").asDouble())
        .isCloseTo(first.get("evaluations").asInt() / 2.0, within(2.0));
  }

  @Test
  void theCountsAreThoseOfOneMatch() throws IOException {
    String tiny = tiny("Tiny", "type = VarAdd\ntrigger1 = GameTime < 7\nvar(0) = 1");
    int ticks = json(Run.hitstop(arguments("fight", tiny, "--json"))).get("ticks").asInt();

    JsonNode controller = inStateMinusTwo(json(profile(tiny, "--json")));
    JsonNode state = inStateMinusTwo(json(profile(tiny, "--json", "--states")));

    assertThat(controller.get("evaluations").asInt()).isEqualTo(ticks);
    assertThat(controller.get("fired").asInt()).isEqualTo(7);
    assertThat(state.get("runs").asInt()).isEqualTo(ticks);
    assertThat(state.get("line").asInt()).isEqualTo(lineOf("[Statedef -2]"));
  }

  @Test
  void anAuthorsTextStaysTextOnThePageAndInTheTerminal() throws IOException {
    String tag = "<img src=x onerror=alert(1)>";
    String tiny =
        tiny(
            tag,
            "type = Null\ntrigger1 = 1\n[State -2, %s\u001b[2J%%s]\ntype = VarSet\ntrigger1 = Name != \"%s\"\nvar(0) = 1"
                .formatted(tag, tag));
    Path page = folder.resolve("profile.html");

    Run run = profile(tiny, "--report", page.toString(), "--top", "500");

    assertThat(run.out()).contains(tag + "?[2J%s").doesNotContain("\u001b");
    assertThat(Files.readString(page))
        .contains("trigger1 = Name != &quot;&lt;img src=x onerror=alert(1)&gt;&quot;")
        .doesNotContain("<img", "<script", "http:", "https:");
  }

  @Test
  void aReplayIsProfiledAsItWasPlayedAndAChangedFighterIsNamed() throws IOException {
    String tiny =
        tiny(
            "Tiny", "type = VarAdd\ntrigger1 = Command = \"recovery\" || Random < 300\nvar(0) = 1");
    String replay = folder.resolve("match.replay").toString();
    Run.hitstop(arguments("fight", tiny, "--seed", "9", "--record", replay));
    JsonNode live = inStateMinusTwo(json(profile(tiny, "--seed", "9", "--json")));
    String[] again = {"profile", "--replay", replay, "--seconds", "0.01", "--json"};

    Run unchanged = Run.hitstop(again);
    tiny("Tiny", "type = VarAdd\ntrigger1 = GameTime = 3\nvar(0) = 1");
    Run changed = Run.hitstop(again);

    assertThat(inStateMinusTwo(json(unchanged)).get("fired")).isEqualTo(live.get("fired"));
    assertThat(unchanged.err()).isEmpty();
    assertThat(inStateMinusTwo(json(changed)).get("fired").asInt()).isOne();
    assertThat(changed.err()).contains("Tiny", "tiny.cns");
  }

  @Test
  void whyShowsEachLineWithItsTerms() throws IOException {
    String tiny =
        tiny(
            "Tiny",
            "type = VarSet\ntriggerall = Alive\ntrigger1 = GameTime = 3 && Enemy, Life > 0\ntrigger1 = 2.5\nvar(0) = 1");
    int line = lineOf("triggerall = Alive");
    String[] why = arguments("profile", tiny, "--why", "TINY.cns:" + line, "--tick", "10");

    assertThat(Run.hitstop(why).out())
        .contains(
            "Tick 10, Tiny (player 1): it did not fire, as its triggers are false.",
            line + "  true     triggerall = Alive\n",
            (line + 1) + "  false    trigger1 = GameTime = 3 && Enemy, Life > 0\n",
            "GameTime is 9;  Enemy, Life is 1",
            (line + 2) + "  (true)   trigger1 = 2.5  [2.5]\n",
            "In the whole match it fires on 1 tick; before this, last on 4.");

    JsonNode told = json(Run.hitstop(with(why, "--json"))).get(0);
    JsonNode visit = told.at("/characters/0/visits/0");
    assertThat(visit.get("outcome").asText()).isEqualTo("triggers_false");
    assertThat(visit.at("/triggers/1/terms/0").toString())
        .isEqualTo("{\"text\":\"GameTime\",\"value\":9}");
    assertThat(told.get("fires").toString()).isEqualTo("{\"ticks\":1,\"before\":4,\"after\":null}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --why ember.cmd:162                        | --why and --tick go together
          --why ember.cmd --tick 1                   | is not a file and a line
          --why nothing.cns:5 --tick 1               | nothing.cns is none of the fighters' state files
          --why normals.cns:20 --tick 1              | could be bundled/ember/states/normals.cns or
          --why ember.cmd:1 --tick 1                 | the nearest starts on line
          --why ember.cmd:162 --tick 999999          | The match has only
          --why ember.cmd:162 --tick 1 --report x    | --report does not go with --why
          --replay x --seed 3                        | A replay has its own
          --chars x                                  | --chars goes with --replay
          --seconds NaN                              | --seconds must be above 0
          """)
  void aMistakeGetsOneLine(String options, String message) {
    Run run = Run.hitstop(("profile --p1 idle --p2 idle --time 1 " + options).split(" "));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  private JsonNode rank(String costly) throws IOException {
    String tiny = tiny("Tiny", "type = Null\ntrigger1 = 1\n" + CHEAP + costly + CHEAP);
    return json(Run.hitstop(arguments("profile", tiny, "--seconds", "0.5", "--json")));
  }

  private String tiny(String name, String controllers) throws IOException {
    return TinyFighter.write(folder.resolve("tiny"), name, controllers);
  }

  private int lineOf(String text) throws IOException {
    return Files.readAllLines(folder.resolve("tiny/tiny.cns")).indexOf(text) + 1;
  }

  private static Run profile(String fighter, String... more) {
    return Run.hitstop(with(arguments("profile", fighter, "--seconds", "0.01"), more));
  }

  /** For a short match of that fighter against one that stands still. */
  private static String[] arguments(String command, String fighter, String... more) {
    String[] match = {
      command, fighter, "--p1", "random", "--p2", "idle", "--time", "1", "--rounds", "1"
    };
    return with(match, more);
  }

  private static String[] with(String[] some, String... more) {
    return Stream.concat(Stream.of(some), Stream.of(more)).toArray(String[]::new);
  }

  private static JsonNode inStateMinusTwo(JsonNode rows) {
    List<JsonNode> found =
        rows.findParents("state").stream()
            .filter(
                row ->
                    row.get("state").asInt() == -2 && row.get("character").asText().equals("Tiny"))
            .toList();
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  private static JsonNode json(Run run) throws IOException {
    assertThat(run.exitCode()).as(run.err()).isZero();
    return new ObjectMapper().readTree(run.out());
  }
}
