package dev.hitstop.io.files.rules;

import static dev.hitstop.io.files.rules.Puppet.puppet;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Velocity, friction and gravity. Manual, unless a test says otherwise. */
class PhysicsTest extends Scene {
  @Test
  void velocityIsAlongTheFacing() {
    fight();

    p2.enters(300).does("VelSet; x = -3; y = -1").goesThrough("Pos X", 28, 31).shows("Pos Y is -2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      VelSet; y = 5            | Vel X is 2; Vel Y is 5
      VelAdd; x = 1; y = -4    | Vel X is 3; Vel Y is -1
      VelMul; x = 0.5          | Vel X is 1; Vel Y is 3
      VelMul; y = -2           | Vel X is 2; Vel Y is -6
      VelSet; x = 7; y = Vel X | Vel Y is 7
      Gravity                  | Vel Y is 3.5
      PosAdd; x = 5; y = -6    | Pos X is 20; Pos Y is -6
      PosSet; y = -6           | Pos X is 25; Pos Y is -6
      PosSet; x = 70           | Pos X is 70; Pos Y is 0
      Turn                     | Facing is 1; Vel X is -2
      """)
  void controllersChangeMotionAtOnce(String controller, String result) {
    fight();
    p2.does("VelSet; x = 2; y = 3");

    p2.does(controller).shows(result);
  }

  // Measured.
  @Test
  void standingFrictionStopsWhatIsSlowerThanOneUnit() {
    fight(puppet("[1000] physics = S; velset = -5").constants("Movement", "stand.friction = 0.5"));

    p1.enters(1000).goesThrough("Vel X", -2.5, -1.25, 0).shows("Pos X is -33.75");
  }

  // Described.
  @Test
  void crouchingFrictionHasNoCutOff() {
    fight(puppet("[1000] physics = C; velset = 2").constants("Movement", "crouch.friction = 0.5"));

    p1.enters(1000).goesThrough("Vel X", 1, 0.5, 0.25);
  }

  // Described.
  @Test
  void aCharacterMovesBeforeGravityActs() {
    fight("[1000] type = A; physics = A; velset = 0, -2");

    p1.enters(1000).goesThrough("Pos Y", -2, -3.5, -4.5, -5, -5, -4.5);
  }

  // Measured.
  @Test
  void landingRunsState52AtOnceAndMovesASecondTime() {
    fight("[1000] type = A; physics = A; velset = 2.5, 2");
    p2.at(90);

    p1.does("PosSet; x = 27.5; y = -1").enters(1000).goesThrough("StateNo", 52);

    p1.shows("Pos X is 32.5; Pos Y is 0; Vel X is 2.125; Time is 1");
  }

  @Test
  void onlyAirPhysicsLands() {
    fight();

    p1.waits("A").does("VelSet; y = 5").goesThrough("Pos Y", 5, 10);
  }

  // Described.
  @Test
  void posFreezeStopsMotionAndGravityForOneTick() {
    fight(
        """
        [1000] type = A; physics = A; velset = 0, -2
        Time = 1 -> PosFreeze
        Time = 1 -> PosFreeze; value = 0
        """);

    p1.enters(1000).goesThrough("Pos Y", -2, -2, -3.5);
  }

  // Measured.
  @Test
  void posFreezeDoesNotStopFriction() {
    fight(
        """
        [1000] type = S; physics = S; velset = 4
        PosFreeze
        """);

    p1.enters(1000).goesThrough("Vel X", 3.4, 2.89).shows("Pos X is -25");
  }
}
