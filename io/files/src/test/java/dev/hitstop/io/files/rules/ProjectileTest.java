package dev.hitstop.io.files.rules;

import static dev.hitstop.io.files.rules.Puppet.puppet;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Projectiles. Described, unless a test says otherwise. */
class ProjectileTest extends Scene {
  /** On player 2's body from the first tick. */
  private static final String POINT_BLANK = "offset = 50, -20; ";

  /** Above both players' heads. */
  private static final String ALOFT = "offset = 0, -150; ";

  // Its front has 25 to go to the hurt box.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      velocity = 5                                  | 5
      velocity = 0; accel = 2                       | 6
      velocity = 2; velmul = 2                      | 4
      velocity = 5; offset = 10, -20                | 3
      velocity = 0, 10; offset = 50, -125           | 4
      velocity = -5; postype = p2; offset = -45, -9 | 4
      """)
  void itMovesOnTheTickOfItsCreationAndThenGainsSpeed(String flight, int ticks) {
    fight();

    assertThat(p1.shoots(flight + "; offset = 0, -20").until("P2MoveType = H")).isEqualTo(ticks);
  }

  @Test
  void itsHitEarnsPowerAndATargetButNoPauseOrMoveHit() {
    fight();

    p1.shoots(POINT_BLANK + "damage = 100; pausetime = 9, 9; ground.velocity = -4")
        .goesThrough("Power", 70);

    p1.shows("NumTarget is 1; !HitPauseTime; !MoveContact; !HitCount; NumProj is 0");
    p2.shows("HitVel X is -4").goesThrough("Life", 900);
  }

  @Test
  void itKeepsTheAttackFactorThatItWasMadeWith() {
    fight();

    p1.does("AttackMulSet; value = 2")
        .shoots(POINT_BLANK + "damage = 10")
        .does("AttackMulSet; value = 5");

    p2.goesThrough("Life", 1000, 980);
  }

  // Manual.
  @Test
  void aHelpersProjectileBelongsToItsPlayer() {
    fight();

    p1.spawns("id = 1").shoots(ALOFT + "projid = 7").shows("NumProj is 0");

    p1.shows("NumProj is 1; NumProjID(7) is 1; NumProjID(8) is 0");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1", "0, 4, 4", "3, 4, 7", "3, 0, 3"})
  void itHitsAgainAfterItsPauseAndItsMissTime(int pause, int miss, int gap) {
    fight();

    p1.shoots(POINT_BLANK + "projhits = 3; pausetime = " + pause + ", 30; projmisstime = " + miss);

    assertThat(p1.ticksWith("ProjHitTime(0) = 0", 25)).containsExactly(1, 1 + gap, 1 + 2 * gap);
  }

  // Measured.
  @Test
  void withoutProjremoveItFliesOnAfterItsLastHit() {
    fight();

    p1.shoots(POINT_BLANK + "projremove = 0; damage = 10").goesThrough("NumProj", 1, 1, 1);

    p2.shows("Life is 990");
  }

  // Measured.
  @Test
  void theContactTriggersCountFromZeroForTheirKindAndId() {
    fight();
    p1.shows("ProjContactTime(0) is -1; ProjHit = 0");

    p1.shoots(POINT_BLANK + "projid = 2").goesThrough("ProjHitTime(2)", 0);

    p1.shows("ProjHit2 = 1; ProjHit = 1; ProjHit3 = 0; ProjContact2 = 1; ProjGuarded = 0");
    p1.shows(
        "ProjContactTime(2) is 0; ProjHitTime(3) is -1; ProjGuardedTime(2) is -1; ProjCancelTime(0) is -1");
    assertThat(p1.ticksWith("ProjContact2 = 1, < 4", 9)).containsExactly(1, 2, 3);
    p1.shows("ProjHit2 = 0; ProjHitTime(0) is 9");
  }

  @Test
  void itThreatensWithinItsReachAndCanBeBlocked() {
    fight();
    p1.shoots("offset = -45, -20; velocity = 5; guardflag = M; projid = 2");
    p2.shows("!InGuardDist").goesThrough("InGuardDist", 1);

    p2.holds("B").until("MoveType = H");

    p1.shows("ProjGuarded2 = 1; ProjGuardedTime(2) is 0; ProjHitTime(2) is -1; P2StateNo is 150");
  }

  // Measured: the bounds. It starts at -25, and the screen's edge is at 160.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      projremovetime = 3                                       | 4
      projremovetime = -2; projanim = 220                      | 5
      velocity = 25                                            | 10
      velocity = 25; projedgebound = 0                         | 8
      velocity = 25; projedgebound = 999; projstagebound = 20  | 13
      velocity = 0, -30                                        | 4
      velocity = 0, 10; projheightbound = -999, -125           | 3
      """)
  void itIsRemovedByTimeOrByItsBounds(String projectile, int ticks) {
    fight();

    assertThat(p1.shoots(ALOFT + projectile).until("!NumProj")).isEqualTo(ticks);
  }

  @Test
  void oneRemovedByTimeCanStillHitWithItsLastAnimation() {
    fight(puppet().air("[Begin Action 1000]\nClsn1: 1\nClsn1[0] = -5, -5, 5, 5\n0,0, 0,0, 9"));

    p1.shoots("offset = 0, -20; projremovetime = 1; projremanim = 1000; remvelocity = 10");

    p1.goesThrough("NumProj", 1, 0).goesThrough("P2MoveType = H", 0, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "projid = 0, 14",
    "pausemovetime = 9, 4",
    "pausemovetime = -1, 4",
    "supermovetime = 9, 14"
  })
  void aPauseStopsItUnlessItHasMovetime(String moveTime, int ticks) {
    fight();
    p1.shoots(ALOFT + "projremovetime = 3; " + moveTime).does("Pause; time = 10");

    assertThat(p1.until("!NumProj")).isEqualTo(ticks);
  }

  // Manual.
  @ParameterizedTest
  @CsvSource({"projpriority = 1, 0, 0", "projpriority = 2, 1, 0", "projhits = 2, 1, 0"})
  void inAClashTheWeakerIsCancelled(String stamina, int left1, int left2) {
    fight();
    p2.shoots("offset = 25, -150");

    p1.shoots("offset = 25, -150; " + stamina).goesThrough("NumProj", left1);

    p2.shows("NumProj is " + left2 + "; ProjCancelTime(0) is 0; ProjContactTime(0) is 0");
  }

  // Manual.
  @Test
  void eachClashThatItWinsCostsAPointOfPriority() {
    fight();
    p1.shoots("offset = 25, -150; projpriority = 2");
    p2.shoots("offset = 25, -150").goesThrough("enemy, NumProj", 1);

    p2.shoots("offset = 25, -150").goesThrough("enemy, NumProj", 0);
  }

  @Test
  void onePlayersProjectilesPassThroughEachOther() {
    fight();

    p1.shoots(ALOFT).shoots(ALOFT).goesThrough("NumProj", 2, 2);
  }

  // Measured.
  @Test
  void projCancelTimeKeepsTheIdOfTheLastHit() {
    fight();
    p1.shoots(POINT_BLANK + "projid = 2").until("ProjHit2 = 1");
    p2.shoots("offset = 25, -150");

    p1.shoots("offset = 25, -150; projid = 3")
        .goesThrough("ProjCancelTime(2)", 0)
        .shows("ProjCancelTime(3) is -1");
  }

  @Test
  void anAttackWithHitflagPKnocksItDown() {
    fight();
    p2.attacks("hitflag = P");

    p1.shoots("offset = 10, -20").goesThrough("NumProj", 0).shows("ProjCancelTime(0) is 0");

    p2.shows("!MoveContact");
  }

  @Test
  void knockingItDownSendsTheAttackerToP1stateno() {
    fight();
    p2.attacks("hitflag = P; p1stateno = 300");

    p1.shoots("offset = 10, -20").goesThrough("P2StateNo", 300);
  }

  @Test
  void aPlayerHasAtMost32() {
    fight("[1000]\nProjectile; projanim = 220");

    p1.enters(1000).until("Time = 40");

    p1.shows("NumProj is 32");
  }

  // Manual.
  @ParameterizedTest
  @CsvSource({
    "projhitanim = 220, 5",
    "projhitanim = 1000; projcancelanim = 220, 5",
    "projhitanim = 1000, 10"
  })
  void aCancelledOnePlaysItsLastAnimationThrough(String animations, int ticks) {
    fight(puppet().action(1000, 9));
    p2.shoots("offset = 25, -150");
    p1.shoots("offset = 25, -150; " + animations).until("!NumProj");
    var projectile = match.player(1).family.projectiles.get(0);

    tick(ticks - 1);
    assertThat(projectile.exists()).isTrue();
    tick();
    assertThat(projectile.exists()).isFalse();
  }

  // Measured.
  @Test
  void twoCanHitOnOneTick() {
    fight();

    p1.shoots("offset = 45, -40; damage = 10").shoots("offset = 45, -50; damage = 20");

    p2.goesThrough("Life", 1000, 970);
  }
}
