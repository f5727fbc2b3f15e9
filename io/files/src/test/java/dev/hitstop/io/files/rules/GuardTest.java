package dev.hitstop.io.files.rules;

import static dev.hitstop.io.files.rules.Puppet.puppet;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starting to guard, and blocking. Measured, unless a test says otherwise. */
class GuardTest extends Scene {
  /** Player 1 attacks, with no HitDef. */
  private void threaten() {
    p1.enters(200);
    tick();
  }

  // Manual.
  @ParameterizedTest
  @CsvSource({
    "B, H, 150",
    "B, L, 5000",
    "B, M, 150",
    "DB, H, 5010",
    "DB, L, 152",
    "F, M, 5000",
    "B, A, 5000"
  })
  void aBlockNeedsBackAndTheStanceOfTheGuardflag(String keys, String flags, int state) {
    fight();
    p2.holds(keys);

    p1.hits("guardflag = " + flags).shows("P2StateNo is " + state);
  }

  // Manual.
  @Test
  void anAirBlockTakesItsOwnVelocityAndTime() {
    fight();
    p2.holds("U").until("StateType = A");
    p2.holds("B");

    p1.hits("guardflag = A; air.velocity = -2, -4; airguard.ctrltime = 7");

    p2.shows("StateNo is 154; HitVel X is -3; HitVel Y is -2; GetHitVar(ctrltime) is 7");
  }

  @Test
  void aBlockHasItsOwnDamageTimesAndPower() {
    fight();
    p2.holds("B");

    p1.hits(
        "guardflag = M; damage = 100, 7; pausetime = 9, 9; guard.pausetime = 3; guard.hittime = 15; ground.slidetime = 6; ground.velocity = -4; animtype = Hard");

    p1.shows("MoveGuarded; MoveContact; !MoveHit; HitCount is 0; HitPauseTime is 3; Power is 35");
    p2.shows(
        "GetHitVar(guarded); GetHitVar(hitshaketime) is 9; GetHitVar(hittime) is 15; HitVel X is -4");
    p2.shows(
        "GetHitVar(slidetime) is 6; GetHitVar(ctrltime) is 6; GetHitVar(animtype) is 0; Power is 30");
    p2.goesThrough("Life", 993);
  }

  @Test
  void aBlockLeavesPrevStateNoAsItWas() {
    fight();
    threaten();
    p2.holds("B").until("StateNo = 130");

    p1.hits("guardflag = M");

    p2.shows("StateNo is 150; PrevStateNo is 120");
  }

  @Test
  void aBlockIsNotSnapped() {
    fight();
    threaten();
    p2.holds("B");

    p1.hits("guardflag = M; snap = 70, 0; pausetime = 9, 9");

    p2.shows("StateNo is 150").goesThrough("Pos X", 25, 25);
  }

  // Described.
  @ParameterizedTest
  @CsvSource({"1, 5000, 0", "0, 150, 1"})
  void chipDamageThatKillsBreaksTheGuard(int guardKill, int state, int life) {
    fight();
    p2.holds("B").does("LifeSet; value = 5");

    p1.hits("guardflag = M; damage = 50, 5; guard.kill = " + guardKill);

    p2.shows("StateNo is " + state).goesThrough("Life", life);
  }

  // Manual.
  @Test
  void anUnguardableAttackerCannotBeBlocked() {
    fight(
        """
        [-2]
        AssertSpecial; flag = Unguardable
        """);
    p2.holds("B");

    p1.hits("guardflag = M").shows("MoveHit");
  }

  // Manual.
  @ParameterizedTest
  @CsvSource({
    "NoStandGuard, B, 1",
    "NoStandGuard, DB, 0",
    "NoCrouchGuard, DB, 1",
    "NoAirGuard, B, 0"
  })
  void aNoGuardFlagBansItsOwnStance(String flag, String keys, int hit) {
    fight(puppet(), puppet("[-2]\nAssertSpecial; flag = " + flag));
    p2.holds(keys);

    p1.hits("guardflag = M").shows("MoveContact; MoveHit is " + hit);
  }

  @Test
  void inGuardDistFollowsTheAttackersMoveTypeWithOrWithoutAHitDef() {
    fight();
    p2.shows("!InGuardDist");

    threaten();
    p2.shows("InGuardDist").at(135).shows("InGuardDist").at(136).shows("!InGuardDist");
    p2.at(-26).shows("!InGuardDist");
  }

  @Test
  void guardDistAndAttackDistSetTheReachOfAThreat() {
    fight();
    p1.at(-90).hits("guard.dist = 100");
    p2.shows("!InGuardDist");

    p1.does("AttackDist; value = 120");

    p2.goesThrough("InGuardDist", 1, 1);
  }

  @ParameterizedTest
  @CsvSource({"B, 120", "DB, 120", "UB, 40", "D, 10"})
  void guardStartsOnBackWithoutUp(String keys, int state) {
    fight();
    threaten();

    p2.holds(keys).goesThrough("StateNo", state);
  }

  @Test
  void backWithUpStartsNoGuardInTheAirEither() {
    fight();
    p2.holds("U").until("StateType = A");
    threaten();

    p2.presses("UB*2 B").goesThrough("StateNo", 50, 50, 120);
  }

  @ParameterizedTest
  @CsvSource({"I, 120", "H, 120", "A, 20"})
  void guardDoesNotStartInMoveTypeA(String moveType, int state) {
    fight();
    threaten();

    p2.does("StateTypeSet; movetype = " + moveType).holds("B").goesThrough("StateNo", state);
  }

  @ParameterizedTest
  @CsvSource({"20, 0", "100, 4.25"})
  void guardStartStopsACharacterDeadUnlessItIsRunning(int from, double speed) {
    fight();
    threaten();
    p2.does("ChangeState; value = " + from).does("VelSet; x = 5");

    p2.holds("B").goesThrough("Vel X", speed).shows("StateNo is 120");
  }

  @Test
  void guardStartsDuringAPause() {
    fight();
    threaten();
    p1.does("Pause; time = 9");

    p2.holds("B").goesThrough("StateNo", 120);
  }

  @Test
  void lettingGoOfDownInAGuardDoesNotPassThroughState12() {
    fight();
    threaten();
    p2.holds("DB").until("StateNo = 131");

    p2.holds("B").goesThrough("StateNo", 130).shows("PrevStateNo is 131");
  }

  // Described.
  @ParameterizedTest
  @CsvSource({"B, ., 0", "DB, D, 11"})
  void theGuardIsLoweredForTheLengthOfItsAction(String guard, String after, int state) {
    fight();
    threaten();
    p2.holds(guard).until("StateNo = [130, 131]");

    p2.holds(after).goesThrough("StateNo", 140, 140, 140, state);
  }

  // Manual.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      S | guard.slidetime = 4; guard.velocity = -7 | GetHitVar(slidetime) is 4; HitVel X is -7
      S | guard.ctrltime = 5; ground.hittime = 8 | GetHitVar(ctrltime) is 5; GetHitVar(hittime) is 8
      S | getpower = 40, 3; givepower = 40, 4 | Power is 4; enemy, Power is 3
      A | airguard.velocity = -5, -1 | HitVel X is -5; HitVel Y is -1
      """)
  void whatIsGivenForABlockReplacesTheDefault(String stateType, String hitDef, String values) {
    fight();
    p2.waits(stateType).does("PosSet; y = -20 * (StateType = A)");
    threaten();
    p2.does("CtrlSet; value = 1").holds("B");

    p1.hits("guardflag = MA; " + hitDef).shows("MoveGuarded");

    p2.shows(values);
  }

  // Manual.
  @Test
  void noAirGuardBansGuardingInTheAir() {
    fight(puppet(), puppet("[-2]\nAssertSpecial; flag = Invisible; flag3 = NoAirGuard"));
    p2.holds("U").until("StateType = A");
    p2.holds("B");

    p1.hits("guardflag = A").shows("MoveHit");
  }

  // Measured.
  @Test
  void aHelperIsNoThreatOnceItHasDestroyedItself() {
    fight(
        puppet(
            """
            [1000] movetype = A
            Time = 2 -> DestroySelf
            """),
        puppet(
            """
            [-2]
            VarSet; var(0) = InGuardDist
            """));
    p1.spawns("stateno = 1000");

    p2.goesThrough("var(0)", 1, 0);
  }

  // Measured.
  @Test
  void aProjectileThatFadesAwayIsNoThreat() {
    fight(puppet().action(77, 30));
    p1.shoots("projremovetime = 3; projremanim = 77; velocity = 0; offset = 0, -200");
    p2.goesThrough("InGuardDist", 1);

    p1.until("NumProj = 0");

    p2.shows("!InGuardDist");
  }

  @ParameterizedTest
  @CsvSource({"I, B, 150", "I, UB, 5000", "H, B, 5000"})
  void regainingControlAllowsABlockAtOnceButNotAfterAHitNorWithUpHeld(
      String moveType, String keys, int state) {
    fight(
        puppet(),
        puppet("[1000] movetype = " + moveType + "\nTime = 1 -> ChangeState; value = 0; ctrl = 1"));
    p2.enters(1000).holds(keys);
    tick();

    p1.hits("guardflag = M").shows("P2StateNo is " + state);
  }

  @ParameterizedTest
  @CsvSource({"damage = 1, 0", "guard.dist = 100, 1"})
  void aHitDefKeepsAnEarlierAttackDistUnlessItHasItsOwn(String hitDef, int threatened) {
    fight();
    threaten();

    p1.does("AttackDist; value = 10").does("HitDef; attr = S, NA; " + hitDef);

    p2.shows("InGuardDist is " + threatened);
  }

  @Test
  void aSpentProjectileThreatensUntilItsHitAnimationEnds() {
    fight();

    p1.shoots("offset = 45, -40; projhitanim = 220");
    tick(3);

    p1.shows("ProjHitTime(0) >= 0; NumProj is 0");
    p2.shows("InGuardDist");
    tick(4);
    p2.shows("!InGuardDist");
  }
}
