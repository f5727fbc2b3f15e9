package dev.hitstop.io.files.rules;

import static dev.hitstop.io.files.rules.Puppet.puppet;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The changes of state that the engine makes by itself. Described, unless a test says otherwise.
 */
class TransitionTest extends Scene {
  private static Puppet airJumper(int height) {
    return puppet().constants("Movement", "airjump.num = 1; airjump.height = " + height);
  }

  private void floatWithControl(int y) {
    p1.waits("A").does("PosSet; y = " + y);
    tick();
    p1.does("CtrlSet; value = 1");
  }

  @ParameterizedTest
  @CsvSource({"F, 20, 2", "B, 20, -2", "D, 10, 0", "DF, 10, 0", "U, 40, 0", "UF, 40, 0"})
  void theStickMovesAPlayerThatHasControl(String keys, int state, int distance) {
    fight();

    p1.holds(keys).goesThrough("StateNo", state).shows("Pos X + 25 is " + distance);
  }

  @Test
  void withoutControlItDoesNot() {
    fight();

    p1.enters(300).presses("F D U").goesThrough("StateNo", 300, 300, 300);
  }

  @Test
  void lettingGoEndsAWalkAndACrouch() {
    fight();

    p1.presses("B*2").goesThrough("StateNo", 20, 20, 0);
    p1.presses("D*5").goesThrough("StateNo", 10, 10, 10, 11, 11, 12, 12, 12, 0);
  }

  @Test
  void noWalkActsOnTheTickAfterItIsAsserted() {
    fight(
        """
        [-2]
        var(0) -> AssertSpecial; flag = NoWalk
        """);
    p1.does("VarSet; var(0) = 1");
    tick();

    p1.holds("F").goesThrough("StateNo", 0, 0);
    p1.does("VarSet; var(0) = 0").goesThrough("StateNo", 0, 20);
  }

  // Measured.
  @Test
  void keysChangeTheStateDuringAPauseToo() {
    fight();
    p2.does("Pause; time = 5");

    p1.holds("F").goesThrough("StateNo", 20).shows("Time is 0; Pos X is -25");
  }

  // Measured.
  @Test
  void states12And40AreEnteredAgainWhileTheirConditionHolds() {
    fight(
        """
        [12] type = C
        [40] type = S
        """);

    p1.presses("U*3").goesThrough("Time", 1, 1, 1, 2).shows("StateNo is 40");
    p1.presses("D").goesThrough("Time", 1, 1, 1, 1).shows("StateNo is 12");
  }

  // Measured.
  @Test
  void anAirJumpNeedsANewPressOfUpAndIsLimitedInNumber() {
    fight(airJumper(10));

    assertThat(p1.presses("U*10 . U*6 . U*3").ticksWith("StateNo = 45", 25))
        .containsExactly(12, 13);
  }

  // Measured.
  @ParameterizedTest
  @CsvSource({"-78, 300", "-80, 45"})
  void airjumpHeightIsComparedWithWorldUnitsUnconverted(int y, int state) {
    fight(airJumper(40).scaled(2));
    floatWithControl(y);

    p1.holds("U").goesThrough("StateNo", state);
  }

  // Measured.
  @ParameterizedTest
  @CsvSource({"300, 45", "400, 300", "132, 300"})
  void thereIsNoAirJumpAfterBeingHitOrGuardingInTheAir(int before, int state) {
    fight(airJumper(10).cns(Shorthand.toCns("[132] type = A")));
    floatWithControl(-50);
    p1.enters(before);
    tick(2);
    floatWithControl(-50);

    p1.holds("U").goesThrough("StateNo", state);
  }

  @Test
  void anIdlePlayerTurnsToItsOpponentWithAnAction() {
    fight();
    p2.holds("D").until("StateNo = 11");

    p1.at(90).goesThrough("Facing", -1).shows("Anim is 5");

    p2.shows("Facing is 1; Anim is 6");
  }

  @Test
  void aPlayerDoesNotTurnWithoutControlOrUnderNoAutoTurn() {
    fight(
        """
        [-2]
        AssertSpecial; flag = NoAutoTurn
        """);

    p2.enters(300).at(-90).goesThrough("Facing", -1, -1);

    p1.shows("Facing is 1");
  }

  @Test
  void aStageMayTurnOffTheAutomaticTurn() {
    fightOnStageWith("StageInfo", "autoturn = 0");

    p1.at(90).goesThrough("Facing", 1, 1);
  }

  @Test
  void aPlayerWithControlTurnsAsItChangesState() {
    fight(
        """
        [1000] ctrl = 1
        Time = 2 -> ChangeState; value = 300
        """);

    p1.enters(1000).at(90).goesThrough("Facing", 1, 1, -1);
  }

  // Measured.
  @Test
  void theTurnAfterALandingWaitsUntilAnimTimeIsMinusOne() {
    fight(puppet().action(47, 8));

    p1.enters(52).at(90).until("AnimTime = -1");

    p1.shows("Ctrl; Facing is 1").goesThrough("Facing", -1);
  }

  // Measured.
  @Test
  void theEndOfAGuardDoesNotTurnAPlayerUntilTheNextTick() {
    fight();
    p1.enters(140).at(90).does("CtrlSet; value = 1");

    p1.until("StateNo = 0");

    p1.shows("Facing is 1").goesThrough("Facing", -1);
  }
}
