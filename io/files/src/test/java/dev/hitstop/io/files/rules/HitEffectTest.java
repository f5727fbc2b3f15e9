package dev.hitstop.io.files.rules;

import static dev.hitstop.io.files.rules.Puppet.puppet;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a hit does to both sides. Measured, unless a test says otherwise. */
class HitEffectTest extends Scene {
  @Test
  void theVictimShakesThenSlidesThenRecovers() {
    fight();
    p1.hits("pausetime = 8, 8; ground.hittime = 11; ground.slidetime = 9; ground.velocity = -4");

    assertThat(p2.until("StateNo = 5001")).isEqualTo(9);
    p2.shows("Pos X is 29; HitShakeOver; !HitOver");
    assertThat(p2.until("StateNo = 0")).isEqualTo(11);
    p2.shows("Ctrl; HitOver");
  }

  @ParameterizedTest
  @CsvSource({"1.1, 4", "1.0, 4", "'04,14,2002', 3"})
  void anOldAttackersHitPauseIsATickShorter(String version, int ticks) {
    fight(puppet().version(version));

    p1.hits("pausetime = 4, 4").shows("HitPauseTime is " + ticks);

    assertThat(p1.until("Time = 2")).isEqualTo(ticks + 1);
  }

  // Described.
  @Test
  void moveHitReadsOneThroughTheHitPauseAndThenCounts() {
    fight();

    p1.attacks("pausetime = 2, 2").goesThrough("MoveHit", 1, 1, 1, 2, 3);

    p1.shows("MoveContact is 3; MoveGuarded is 0; MoveReversed is 0");
    p1.does("MoveHitReset").shows("MoveHit is 0; MoveContact is 0");
  }

  // Manual.
  @ParameterizedTest
  @CsvSource({"movehitpersist, 2, 0", "hitcountpersist, 0, 1"})
  void aStatedefForgetsTheHitUnlessToldOtherwise(String flag, int moveHit, int hitCount) {
    fight("[1000] " + flag + " = 1");

    p1.hits("damage = 1")
        .enters(1000)
        .goesThrough("MoveHit", moveHit)
        .shows("HitCount is " + hitCount);
  }

  @Test
  void numhitsAndHitAddCountForTheAttackerOnly() {
    fight();

    p1.hits("numhits = 2").shows("HitCount is 2; UniqHitCount is 2");
    p1.does("HitAdd; value = 3").shows("HitCount is 5; UniqHitCount is 5");

    p2.shows("GetHitVar(hitcount) is 1");
  }

  // Described.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      S | damage = 1                  | 5000
      C | damage = 1                  | 5010
      A | damage = 1                  | 5020
      L | hitflag = D                 | 5080
      S | ground.type = Trip          | 5070
      A | ground.type = Trip          | 5070
      C | forcestand = 1              | 5000
      C | ground.velocity = 0, -3     | 5000
      """)
  void theGetHitStateDependsOnTheStance(String stateType, String hitDef, int state) {
    fight();
    p2.waits(stateType);

    p1.hits(hitDef).shows("P2StateNo is " + state);

    p2.shows("MoveType = H; PrevStateNo is 300");
  }

  @Test
  void twoHitsOnOneTickLeavePrevStateNoAtTheHitState() {
    fight();
    p1.spawns("id = 1").attacks("damage = 5");

    p1.hits("damage = 10");

    p2.shows(
        "StateNo is 5000; PrevStateNo is 5000; GetHitVar(damage) is 15; GetHitVar(hitcount) is 2");
  }

  @Test
  void aHitOfTypeNoneDoesNothingToTheDefender() {
    fight();

    p1.hits("ground.type = None; damage = 50").goesThrough("Power", 0);

    p2.shows("StateNo is 0; Life is 1000; Ctrl");
  }

  @Test
  void forcestandAppliesWithP2stateno() {
    fight();
    p2.waits("C");

    p1.hits("p2stateno = 400; forcestand = 1");

    p2.shows("StateNo is 400; StateType = S; !Ctrl");
  }

  @Test
  void p1statenoLeavesCtrlAlone() {
    fight(
        """
        [1000] movetype = A; anim = 200; ctrl = 1
        HitDef; attr = S, NA; p1stateno = 1001
        [1001]
        """);

    p1.enters(1000).goesThrough("StateNo", 1001, 1001).shows("Ctrl");
  }

  // Described.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p1facing = -1       | -1 | -1
      p1getp2facing = 1   | -1 | -1
      p1getp2facing = -1  |  1 | -1
      p2facing = 1        |  1 | -1
      p2facing = -1       |  1 |  1
      """)
  void aHitTurnsEachSideInItsNextTurn(String hitDef, int attacker, int defender) {
    fight();

    p1.hits(hitDef + "; pausetime = 0, 9").shows("Facing is 1").goesThrough("Facing", attacker);

    p2.shows("Facing is " + defender);
  }

  // Manual.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      snap = 70, -10  | 45 | -10
      mindist = 60    | 35 | 0
      mindist = 40    | 25 | 0
      maxdist = 40    | 15 | 0
      maxdist = 60    | 25 | 0
      """)
  void snapAndItsLimitsMoveTheDefenderOnTheNextTick(String hitDef, int x, int y) {
    fight();
    p1.hits(hitDef + "; pausetime = 9, 9");
    p2.shows("Pos X is 25; GetHitVar(xoff) is " + (x - 25) + "; GetHitVar(yoff) is " + y);

    p2.goesThrough("Pos X", x, x).shows("Pos Y is " + y);
  }

  @ParameterizedTest
  @CsvSource({"0, 10", "4.5, 10", "5.5, 0"})
  void theAttackerIsPushedBackIfItsVictimIsWithinFiveOfAWall(double gap, int push) {
    fightOnStageWith("Camera", "boundright = 0");
    p2.at(145 - gap);

    p1.at(90).hits("ground.hittime = 20; ground.velocity = -1; ground.cornerpush.veloff = -10");

    p1.goesThrough("90 - Pos X", push, push * 1.7, push * 2.19).shows("Vel X is 0");
  }

  // Manual.
  @ParameterizedTest
  @CsvSource({"S, 13", "A, 0"})
  void theCornerPushIsByDefault13TenthsOfTheGuardVelocityButNoneFromTheAir(
      String letter, int push) {
    fightOnStageWith("Camera", "boundright = 0");
    p2.at(145);

    p1.at(90).hits("ground.hittime = 20; guard.velocity = -10; attr = " + letter + ", NA");

    p1.goesThrough("90 - Pos X", push);
  }

  // Manual.
  @ParameterizedTest
  @CsvSource({"S, false, 2", "A, false, 3", "L, false, 4", "S, true, 5", "A, true, 6"})
  void eachKindOfContactHasItsOwnCornerPush(String stateType, boolean blocks, int push) {
    fightOnStageWith("Camera", "boundright = 0");
    p2.waits(stateType).at(145);
    tick();
    p2.does("CtrlSet; value = 1").holds(blocks ? "B" : ".");

    p1.at(90)
        .hits(
            """
        hitflag = MAD; guardflag = MA; pausetime = 0, 9; ground.cornerpush.veloff = -2; \
        air.cornerpush.veloff = -3; down.cornerpush.veloff = -4; guard.cornerpush.veloff = -5; \
        airguard.cornerpush.veloff = -6""");

    p1.goesThrough("90 - Pos X", push);
  }

  @Test
  void theCornerPushOutlastsTheVictimsReeling() {
    fightOnStageWith("Camera", "boundright = 0");
    p2.at(145);
    p1.at(90).hits("ground.cornerpush.veloff = -10");

    p2.enters(300);

    p1.goesThrough("90 - Pos X", 10, 17, 21.9);
  }
}
