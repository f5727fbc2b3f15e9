package dev.hitstop.io.files.rules;

import static dev.hitstop.io.files.rules.Puppet.puppet;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Targets, binds and custom states. Described, unless a test says otherwise. */
class TargetTest extends Scene {
  private void grab() {
    p1.hits("p2stateno = 400; id = 7");
    tick();
  }

  @Test
  void aVictimIsATargetUnderTheHitsIdUntilItRecovers() {
    fight();
    p1.shows("NumTarget is 0; target, Life is bottom");

    p1.hits("id = 7; ground.hittime = 5");
    p1.shows("NumTarget(7) is 1; NumTarget(8) is 0; target(7), ID is 57; target(8), ID is bottom");

    assertThat(p1.until("!NumTarget")).isEqualTo(7);
    p2.shows("StateNo is 0");
  }

  // Measured.
  @Test
  void aTargetThatIsNotInMoveTypeHIsDroppedAsTheTickEnds() {
    fight();

    p1.hits("ground.type = None").shows("UniqHitCount is 1; NumTarget is 0");
  }

  // Manual. Measured: x is along the target's facing.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TargetState; value = 300                    | StateNo is 300; Time is 0
      TargetState; value = 300; id = 8            | StateNo is 400
      TargetVelSet; x = -3                        | Vel X is -3; Vel Y is 2
      TargetVelAdd; x = -3; y = -3; id = 7        | Vel X is -2; Vel Y is -1
      TargetFacing; value = 1                     | Facing is 1; Vel X is -1
      TargetFacing; value = -1                    | Facing is -1; Vel X is 1
      TargetLifeAdd; value = -50                  | Life is 975
      TargetLifeAdd; value = -50; absolute = 1    | Life is 950
      TargetLifeAdd; value = -5000; kill = 0      | Life is 1
      TargetPowerAdd; value = 40                  | Power is 40; enemy, Power is 0
      TargetDrop                                  | enemy, NumTarget is 0; StateNo is 400
      TargetDrop; excludeid = 7                   | enemy, NumTarget is 1
      """)
  void targetControllersActAtOnce(String controller, String result) {
    fight(puppet(), puppet().constants("Data", "defence = 200"));
    grab();
    p2.does("VelSet; x = 1; y = 2");

    p1.does(controller);

    p2.shows(result);
  }

  // Manual.
  @ParameterizedTest
  @CsvSource({"0, 2", "1, 1"})
  void targetDropKeepsOnlyOneOfThoseItSparesByDefault(int keepOne, int left) {
    fight();
    p2.spawns("id = 1");
    grab();

    p1.does("TargetDrop; excludeid = 7; keepone = " + keepOne).shows("NumTarget is " + left);
  }

  // Measured.
  @Test
  void targetLifeAddDoesNothingToATargetThatBlocked() {
    fight();
    p2.holds("B");

    p1.hits("guardflag = M")
        .does("TargetLifeAdd; value = -50")
        .shows("NumTarget is 1; P2Life is 1000");
  }

  @Test
  void aBoundTargetFollowsForItsTimeAndKeepsTheHoldersVelocity() {
    fight();
    grab();

    p1.does("VelSet; x = 2").does("TargetBind; time = 2; pos = 40, -10");

    p2.goesThrough("Pos X", 17).shows("Pos Y is -10; GetHitVar(isbound); Vel X is -2");
    p1.does("VelSet; x = -1");
    p2.goesThrough("Pos X", 16);
    p1.does("VelSet; x = -9");
    p2.goesThrough("Pos X", 15, 14).shows("!GetHitVar(isbound)");
  }

  // Measured.
  @Test
  void targetBindOffsetsAreTruncatedToWholeWorldUnits() {
    fight(puppet().scaled(4));
    grab();

    p1.does("TargetBind; pos = 163, -43").goesThrough("P2Dist X", 160).shows("P2Dist Y is -40");
  }

  @Test
  void theOffsetFollowsTheHoldersFacing() {
    fight();
    grab();

    p1.does("TargetBind; time = -1; pos = 40, 0").does("Turn");

    p2.goesThrough("Pos X", -65);
  }

  // Measured: after the first move it is the target that follows.
  @ParameterizedTest
  @CsvSource({"Foot, -15, -5", "Mid, -10, -65", "Head, -10, -95"})
  void bindToTargetMovesThePlayerOnceAndThenHoldsTheTarget(String point, int x, int y) {
    fight();
    grab();

    p1.does("BindToTarget; time = 5; pos = 40, -5, " + point)
        .shows("Pos X is " + x + "; Pos Y is " + y);

    p1.does("VelSet; x = 3");
    p2.goesThrough("Pos X", 28, 31).shows("GetHitVar(isbound)");
  }

  // Manual.
  @Test
  void changeStateStaysInTheOwnersStatesAndSelfStateLeavesThem() {
    Puppet thrower =
        puppet(
            """
        [1000] movetype = H
        ChangeState; value = 1001
        [1001] movetype = H
        VarSet; var(0) = 1
        Time = 1 -> SelfState; value = 1001
        """);
    fight(thrower, puppet("[1001]\nVarSet; var(0) = 2"));

    p1.hits("p2stateno = 1000");

    p2.goesThrough("var(0)", 1, 2);
    p1.shows("var(0) is 0");
  }

  // Manual.
  @ParameterizedTest
  @CsvSource({"1, 1", "0, 2"})
  void p2getp1stateSaysWhoseStateItIs(int lends, int owner) {
    fight(puppet("[1000]\nVarSet; var(0) = 1"), puppet("[1000]\nVarSet; var(0) = 2"));

    p1.hits("p2stateno = 1000; p2getp1state = " + lends);

    p2.goesThrough("var(0)", owner);
  }

  // Manual.
  @Test
  void changeAnim2TakesTheOwnersActionAndChangeAnimTheVictims() {
    fight(puppet().action(1000, 11), puppet().action(1000, 22));
    grab();

    p2.does("ChangeAnim2; value = 1000").shows("AnimTime is -11");
    p2.does("ChangeAnim; value = 1000").shows("AnimTime is -22");
  }

  // Manual.
  @Test
  void anOrdinaryHitEndsACustomState() {
    fight(puppet("[5000] movetype = H\nVarSet; var(0) = 1"));
    grab();

    p1.hits("pausetime = 0, 5");

    p2.goesThrough("var(0)", 0).shows("Anim is 5000");
  }

  // Measured.
  @Test
  void aTargetThatIsHitAgainOnTheTickItRecoversIsKept() {
    fight();
    p1.hits("ground.hittime = 30");
    Player helper = p1.spawns("id = 1");

    p2.enters(0);
    helper.hits("damage = 1");

    p1.shows("NumTarget is 1");
  }
}
