package dev.hitstop.io.files.rules;

import static dev.hitstop.io.files.rules.Puppet.puppet;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Bodies that overlap. They reach 16 forward, 15 back and 60 up. Measured, unless a test says
 * otherwise.
 */
class PushTest extends Scene {
  @Test
  void eachMovesByHalfOfTheOverlap() {
    fight();

    p2.at(0).goesThrough("Pos X", 3.5, 3.5);

    p1.shows("Pos X is -28.5");
  }

  @Test
  void againstAWallAQuarterOfTheOverlapIsLeftEachTick() {
    fightOnStageWith("Camera", "boundright = 0");
    p2.at(145);

    p1.at(145 - 16).goesThrough("P2BodyDist X", -4, -1, -0.25);
  }

  @Test
  void axesNearerThanTenAreMovedApartByWhatIsMissingOnTopOfTheOverlap() {
    fight();

    p2.at(-21).goesThrough("P2Dist X", 32 + (10 - 4));
  }

  // Described.
  @Test
  void ofTwoInOnePlaceTheOneBeingHitStepsBack() {
    fight();
    p2.enters(400).does("Turn");

    p1.enters(300).at(25).goesThrough("P2Dist X < 0", 1);
  }

  @ParameterizedTest
  @CsvSource({"S, -61, 0", "S, -60, 2", "C, -61, 2", "A, -61, 2"})
  void heightLetsOnePassOnlyOverACharacterThatStands(String below, int y, int pushed) {
    fight(puppet(), puppet().constants("Size", "air.front = 16"));
    p2.waits(below);

    p1.waits("A").does("PosSet; x = 1; y = " + y).goesThrough("1 - Pos X", pushed);
  }

  // Described.
  @Test
  void thereIsNoPushUnlessHurtBoxesMeetToo() {
    fight("[1000] anim = 220");

    p1.enters(1000).at(5).goesThrough("Pos X", 5);
  }

  // Manual.
  @Test
  void playerPushTurnsItOffForOneTick() {
    fight(
        """
        [1000]
        Time < 2 -> PlayerPush; value = 0
        """);

    p1.enters(1000).at(5).goesThrough("Pos X", 5, 5, -1);
  }

  @ParameterizedTest
  @CsvSource({"1.1, -1", "'04,14,2002', 5"})
  void playerPushLapsesInHitPauseUnlessTheFighterIsOld(String version, int x) {
    fight(
        puppet(
                """
        [1000] movetype = A; anim = 200
        PlayerPush; value = 0
        Time = 0 -> HitDef; attr = S, NA; pausetime = 5, 5
        """)
            .version(version));

    p1.enters(1000).at(5).goesThrough("Pos X", 5, x);
  }

  @Test
  void widthAddsToTheBodyButNotToP2BodyDist() {
    fight(
        """
        [1000]
        Time = 0 -> Width; player = 8, 0
        """);

    p1.enters(1000).at(-11).goesThrough("P2Dist X", 40).shows("P2BodyDist X is 8");
    p1.at(-5).goesThrough("P2Dist X", 32);
  }

  @Test
  void widthLapsesInHitPause() {
    fight(
        """
        [1000] movetype = A; anim = 200
        Width; player = 8, 0
        Time = 0 -> HitDef; attr = S, NA; pausetime = 5, 5
        """);
    p1.enters(1000).until("MoveHit");

    p1.at(-11).goesThrough("P2Dist X", 36);
  }

  @ParameterizedTest
  @CsvSource({"65, 32", "67, 33"})
  void widthsAreRoundedToWholeWorldUnits(int front, int distance) {
    fight(puppet(), puppet().scaled(4).constants("Size", "ground.front = " + front));

    p1.at(0).goesThrough("P2Dist X", distance);
  }

  @Test
  void inTheAirTheBodyIsNarrowerUntilTheTickOfLanding() {
    fight("[1000] type = A; physics = A; velset = 0, 6");

    p1.enters(1000).does("PosSet; x = 0; y = -10").goesThrough("P2Dist X", 12 + 16, 16 + 16);
  }

  @Test
  void widthIsAddedBeforeTheRounding() {
    fight(
        puppet(),
        puppet("[1000]\nWidth; player = 5, 0").scaled(4).constants("Size", "ground.front = 65"));
    p2.enters(1000);

    p1.at(0).goesThrough("P2Dist X", 16 + 18);
  }

  @Test
  void inACustomStateWidthIsStillInTheVictimsUnits() {
    fight(puppet("[1000] movetype = H\nWidth; player = 8, 0").scaled(4));
    p1.hits("p2stateno = 1000");

    p1.at(0).goesThrough("P2Dist X", 4 * (16 + 16 + 8));
  }
}
