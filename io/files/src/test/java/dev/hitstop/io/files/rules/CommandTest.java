package dev.hitstop.io.files.rules;

import static dev.hitstop.io.files.rules.Puppet.puppet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hitstop.engine.content.Keys;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From keys to commands. Measured, unless a test says otherwise. */
class CommandTest extends Scene {
  private static final String MOVE = "Command = \"move\"";

  @ParameterizedTest(name = "{0} on {1}: {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # A button waits for the queue of key events to empty.
      x                          | x*4                  | 2
      x                          | x                    | 3
      x                          | Fx*4                 | 3
      x                          | Dx*2                 | 3
      x+y                        | xy*4                 | 3
      x+y                        | x xy*4               | 3
      x+y                        | x*2 xy*4             |
      x                          | xy*4                 | 3
      ~x                         | x*4                  | 5
      ~x                         | Fx*4                 | 6
      F+x                        | Fx*4                 |
      # Directions.
      F                          | F*4                  | 1
      F                          | B*12 F*12            | 13 14
      F                          | DF*4                 | 2
      F                          | D*2 DF*2             |
      $F                         | D*2 DF*2 F*2         | 3 5
      ~$D                        | D*2 DF*2 F*2         | 3 5
      ~D, DF, F, x; time = 15    | D*2 DF*2 F*2 x*4     | 9
      ~D, DF, F, x; time = 15    | D*2 DF*2 F*2 Fx*4    | 8
      # Time runs from the first step's record to the last's.
      D, F, y; time = 5          | D . F . y*3          | 6
      D, F, y; time = 5          | D . F .*2 y*3        |
      F, F; time = 10            | F*2 .*8 F*3          | 11
      F, F; time = 10            | F*2 .*9 F*3          |
      F, F; time = 10            | F*2 DF*2 F*2         |
      # Charges.
      ~10B, F, x; time = 20      | B*9 F*2 Fx*3         | 13
      ~10B, ~10F; time = 60      | B*12 .*2 F*12 .      | 27
      ~15z                       | z*8                  |
      ~15z                       | z*20                 | 21
      ~20$B                      | B*12                 |
      ~20$B                      | B*12 DB*12 D*3       | 25
      # What comes between two steps matters only to a strict one.
      a, b; time = 20            | a*3 .*2 c*3 .*2 b*3  | 12
      ~a, >b; time = 20          | a*3 .*2 b*3          | 7
      ~a, >b; time = 20          | a*3 .*2 c*3 .*2 b*3  |
      # A completion uses up its records.
      x, x; time = 30            | x*2 .*2 x*2 .*2 x*2  | 6
      # Matching goes backward, and never revises a choice.
      F, F, b; time = 30         | F*2 .*2 F*2 .*2 b*3  | 10
      F, F, b; time = 30         | F*2 .*2 F*2 DF*2 F*2 .*2 b*3 |
      # Holds follow the keys at once, and last no longer.
      /$F                        | F*2 DF*2 D*2         | 1 2 3 4
      /F                         | F*2 DF*2             | 1 2
      /x+y                       | D . x*2 .*2 y*2      | 3 4 7 8
      /$D, a                     | D*4 Da*3             | 6
      /$D, a                     | D*2 .*2 a*3          |
      z; buffer.time = 4         | z*2                  | 2 3 4 5
      # Text after a symbol is ignored, up to the next plus.
      xb                         | x*4                  | 2
      xb+y                       | xy*4                 | 3
      """)
  void aCommandIsTrueOnTheseTicks(String command, String keys, String ticks) {
    fight(puppet().command("move", command + "; time = 1"));

    List<Integer> found = p1.enters(300).presses(keys).ticksWith(MOVE, 40);

    assertThat(found)
        .map(String::valueOf)
        .containsExactly(ticks == null ? new String[0] : ticks.split(" "));
  }

  @Test
  void holdsAreFalseUntilSomethingHasBeenRecordedInTheRound() {
    fight(puppet().command("move", "/x"));

    assertThat(p1.presses("x*4 .*2 x*2").ticksWith(MOVE, 10)).containsExactly(2, 3, 4, 7, 8);
  }

  @Test
  void forwardIsTheWayThatThePlayerFaces() {
    fight();

    match.setKeys(2, Keys.LEFT);
    match.tick();

    p2.shows("Command = \"holdfwd\"; Command != \"holdback\"");
  }

  // Described.
  @Test
  void upBeatsDownAndForwardBeatsBack() {
    fight();

    p1.enters(300).holds("UDFB").goesThrough("Command = \"holdup\" && Command = \"holdfwd\"", 1);

    p1.shows("Command != \"holddown\"; Command != \"holdback\"");
  }

  // Manual.
  @Test
  void eitherDefinitionOfANameMakesItTrue() {
    fight(puppet().command("move", "a").command("move", "b"));

    assertThat(p1.presses("a*3 .*2 b*3").ticksWith(MOVE, 12)).containsExactly(2, 7);
  }

  // Manual.
  @Test
  void theDefaultsSectionGivesTheTimes() {
    fight(
        puppet()
            .command("move", "a, b")
            .cmd("[Defaults]\ncommand.time = 4\ncommand.buffer.time = 2"));

    assertThat(p1.presses("a*2 .*2 b*2").ticksWith(MOVE, 12)).containsExactly(6, 7);
    assertThat(p1.presses("a*2 .*3 b*2").ticksWith(MOVE, 12)).isEmpty();
  }

  // Manual.
  @Test
  void remapMakesASymbolReadAnotherButton() {
    fight(puppet().command("move", "x").cmd("[Remap]\nx = a"));

    assertThat(p1.presses("x*3 .*2 a*3").ticksWith(MOVE, 12)).containsExactly(7);
  }

  @Test
  void aFighterMayHaveHundredsOfCommands() {
    Puppet fighter = puppet();
    IntStream.range(0, 200).forEach(i -> fighter.command("other" + i, "b"));
    fight(fighter.command("move", "a"));

    p1.presses("a*3").goesThrough(MOVE, 0, 1).shows("Command != \"other136\"");
  }

  // An old fighter's hit pause is a tick shorter, and it gets no extra tick after it.
  @ParameterizedTest
  @CsvSource({"1.1, 6", "'04,14,2002', 7"})
  void aCommandCompletedInHitPauseLastsUntilTheFirstFreeTick(String version, int pause) {
    fight(puppet().version(version).command("move", "x"));
    p1.hits("pausetime = " + pause);

    assertThat(p1.presses("x*3").ticksWith(MOVE, 12)).containsExactly(2, 3, 4, 5, 6, 7);
  }

  // Described.
  @Test
  void aVictimsShakeKeepsNoCommand() {
    fight(puppet(), puppet().command("move", "x"));
    p1.hits("pausetime = 6, 6");

    assertThat(p2.presses("x*3").ticksWith(MOVE, 12)).containsExactly(2);
  }

  // The pause covers ticks 1 to 10, so its last three are 8 to 10.
  @ParameterizedTest
  @CsvSource({"6, false", "7, true", "9, true", "10, false"})
  void endcmdbuftimeRepeatsWhatWasTrueJustBeforeEachOfThePausesLastTicks(int tick, boolean kept) {
    fight(puppet().command("move", "x"));
    p2.does("Pause; time = 10; endcmdbuftime = 3");

    p1.presses(".*" + (tick - 2) + " x*9");

    assertThat(p1.ticksWith(MOVE, 15)).isEqualTo(kept ? List.of(tick, 11) : List.of(tick));
  }

  @Test
  void aCustomStateTestsItsOwnersCommandOnTheVictimsKeys() {
    Puppet thrower =
        puppet(
                """
        [1000] movetype = H
        Command = "move" -> SelfState; value = 300
        """)
            .command("move", "a");
    fight(thrower, puppet().command("move", "b"));
    p1.hits("p2stateno = 1000");

    p2.presses("b*3 .*2 a*3");

    assertThat(p2.until("StateNo = 300")).isEqualTo(7);
  }

  // Described.
  @Test
  void onlyAHelperWithKeyctrlHasCommands() {
    fight(puppet().command("move", "x"));
    Player deaf = p1.spawns("keyctrl = 0");
    Player keyed = p1.spawns("keyctrl = 1");

    p1.presses("x*3").until(MOVE);

    keyed.shows(MOVE);
    deaf.shows("Command != \"move\"; root, " + MOVE);
  }

  @Test
  void theComputerCanMakeACommandTrueWithoutItsKeys() {
    fight(puppet().command("move", "D, F, x"));

    match.setKeys(1, Keys.withCommand(Keys.NONE, 0));
    match.tick();

    p1.shows(MOVE).goesThrough(MOVE, 0);
  }

  @ParameterizedTest
  @CsvSource({"a, 1", "b, 0", "x, 0"})
  void inACustomStateTheVictimsOwnNamesStandForTheOwnersCommandsInTheSamePlaces(
      String key, int count) {
    Puppet thrower = puppet().command("first", "a").command("move", "b");
    fight(thrower, puppet("[-2]\n" + MOVE + " -> VarAdd; var(0) = 1").command("move", "x"));
    p1.hits("p2stateno = 400");

    p2.presses(key + "*3");
    tick(5);

    p2.shows("var(0) is " + count);
  }

  // Described.
  @Test
  void recoveryIsTheVictimsOwnCommandEvenInACustomState() {
    fight(puppet(), puppet().command("recovery", "a"));
    p1.hits("p2stateno = 400");

    p2.presses("a*3").goesThrough("Command = \"recovery\"", 0, 1, 0);
  }

  // Described.
  @Test
  void anEnemysCommandGoesByItsPlaceAndNotByItsName() {
    fight(puppet().command("move", "x"), puppet().command("first", "a").command("move", "b"));

    p2.presses("a*3 .*2 b*3");

    assertThat(p1.ticksWith("enemy, " + MOVE, 9)).containsExactly(2);
  }

  @Test
  void aTurnUnderAHeldKeyQueuesTwoEvents() {
    fight(puppet().command("move", "x"));
    p1.holds("F");
    tick(3);

    p2.at(-100);
    p1.presses("Fx*6");

    assertThat(p1.ticksWith(MOVE, 6)).containsExactly(4);
  }
}
