package dev.hitstop.io.files.rules;

import static dev.hitstop.io.files.rules.Puppet.puppet;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Places, distances and units. Manual, unless a test says otherwise. */
class SpaceTest extends Scene {
  @Test
  void theScreenIsSeenFromTheCamera() {
    fight(settings(puppet(), puppet()).withCameraX(10));

    p1.shows("Pos X is -35; ScreenPos X is 125; CameraPos X is 10; CameraZoom is 1");
    p1.shows("LeftEdge is -150; RightEdge is 170; FrontEdge is 170; BackEdge is -150");
    p2.shows("FrontEdge is -150; BackEdge is 170");
    p1.shows("ScreenWidth is 320; ScreenHeight is 240; GameWidth is 320; GameHeight is 240");
    p1.at(0).shows("Pos X is 0; ScreenPos X is 160");
  }

  // Measured.
  @Test
  void edgeDistancesAreIntegersAndGoToTheWalls() {
    fight();

    p1.at(-25.5).shows("FrontEdgeDist is 170; BackEdgeDist is 119; FrontEdgeDist / 4 is 42");
  }

  // Measured.
  @ParameterizedTest
  @CsvSource({"S, 170", "C, 170", "A, 169", "L, 169"})
  void edgeBodyDistLosesOneWhenAirborneOrLying(String stateType, int distance) {
    fight();

    p1.waits(stateType).at(-25.5).shows("FrontEdgeBodyDist is " + distance);
  }

  @Test
  void distancesAreAlongTheFacing() {
    fight();
    p2.does("PosSet; y = -30");

    p1.shows("P2Dist X is 50; P2Dist Y is -30; P2BodyDist X is 18; P2BodyDist Y is -30");
    p2.shows("P2Dist X is 50; P2Dist Y is 30").does("Turn").shows("P2Dist X is -50");
  }

  // Measured.
  @Test
  void p2BodyDistGoesToTheOthersRealBack() {
    fight(puppet(), puppet().constants("Size", "ground.back = 5"));

    p2.does("Turn");

    p1.shows("P2BodyDist X is " + (50 - 16 - 5));
  }

  // Measured.
  @Test
  void distancesAreNotTruncatedForOldFighters() {
    fight(puppet().old());

    p1.at(-25.5).shows("P2Dist X is 50.5; P2BodyDist X is 18.5");
  }

  @Test
  void aFighterSeesEveryLengthInItsOwnUnits() {
    fight(puppet().scaled(2));
    p2.does("VelSet; x = 3");

    p1.shows("Pos X is -50; P2Dist X is 100; P2BodyDist X is 36; FrontEdgeDist is 340");
    p1.shows(
        "enemy, Vel X is 6; enemy, Const(size.height) is 120; ScreenWidth is 640; GameHeight is 480");
    p1.shows("Const240p(3) is 6; Const480p(3) is 3; Const720p(3) is 1.5");
    p2.shows("enemy, Pos X is -25; enemy, Const(velocity.walk.fwd.x) is 2; Const720p(3) is 0.75");
  }

  @Test
  void aFightersControllersAndHitsAreInItsOwnUnits() {
    fight(puppet().scaled(4));

    p1.does("PosAdd; x = 40").hits("ground.velocity = -16, -8");

    p2.shows("P2Dist X is 40; HitVel X is -4; HitVel Y is -2; GetHitVar(yaccel) is 0.35");
  }

  // Measured.
  @Test
  void theCutOffOfFrictionIsOneWorldUnit() {
    fight(puppet("[1000] physics = S; velset = 4.016").scaled(4));

    p1.enters(1000).goesThrough("Vel X", 0);
  }

  // Described.
  @Test
  void aCustomStateRunsInItsOwnersUnits() {
    fight(
        puppet(
                """
        [1000] movetype = H; velset = -8
        Time = 1 -> SelfState; value = 400
        """)
            .scaled(4));
    p1.hits("p2stateno = 1000");

    p2.goesThrough("Pos X", 108).shows("Vel X is -8; Const(size.height) is 240");
    p2.goesThrough("Pos X", 29).shows("Vel X is -2");
  }

  // Measured: the sizes are integers. Described: the defaults.
  @Test
  void constantsAreAsWrittenOrElseTheDefaults() {
    fight(
        puppet()
            .constants("Data", "life = 800; attack = 120")
            .constants("Size", "head.pos = 3, -70"));

    p1.shows("Const(data.life) is 800; Const(data.attack) is 120; Const(data.liedown.time) is 60");
    p1.shows(
        "Const(size.head.pos.x) is 3; Const(size.head.pos.y) is -70; Const(size.ground.front) / 3 is 5");
    p1.shows(
        "Const(velocity.jump.y) is -8; Const(velocity.runjump.fwd.x) is 3; Const(velocity.airjump.y) is -8");
    p1.shows("Const(movement.crouch.friction) is 0.82; Const(data.fall.defence_mul) is 0.6667");
  }

  // Measured.
  @Test
  void aDistanceIsTakenBetweenPlacesRoundedToFloats() {
    fight();

    p1.at(68);
    p2.at(100).does("PosAdd; x = 0.000001");

    p1.shows("P2BodyDist X = 0");
  }
}
