package dev.hitstop.io.files.rules;

import org.junit.jupiter.api.Test;

/** The parameters persistent and ignorehitpause. Measured, unless a test says otherwise. */
class PersistenceTest extends Scene {
  @Test
  void aControllerThatHasFiredSitsOutVisitsWhateverItsTriggersSay() {
    fight(
        """
        [1000]
        Time % 2 -> VarSet; var(0) = Time; persistent = 3
        """);

    p1.enters(1000).goesThrough("var(0)", 0, 1, 1, 1, 1, 5, 5, 5, 5, 9);
  }

  // Manual.
  @Test
  void withPersistentZeroItFiresOnceForEachEntryIntoTheState() {
    fight(
        """
        [1000]
        VarAdd; var(0) = 1; persistent = 0
        """);

    p1.enters(1000).goesThrough("var(0)", 1, 1, 1);
    p1.enters(1000).goesThrough("var(0)", 2, 2);
  }

  // Described.
  @Test
  void eachCharacterKeepsItsOwnCount() {
    fight(
        """
        [1000]
        PowerAdd; value = 1; persistent = 0
        """);
    p1.enters(1000).goesThrough("Power", 1);

    p1.spawns("stateno = 1000").goesThrough("Power", 2, 2);
  }

  @Test
  void persistentIsIgnoredInNegativeStates() {
    fight(
        """
        [-2]
        StateNo = 300 -> VarAdd; var(0) = 1; persistent = 4
        """);

    p1.enters(300).goesThrough("var(0)", 1, 2, 3);
  }

  @Test
  void inHitPauseOnlyControllersThatIgnoreItRun() {
    fight(
        """
        [1000] movetype = A; anim = 200
        Time = 0 -> HitDef; attr = S, NA; pausetime = 3, 3
        VarAdd; var(0) = 1
        VarAdd; var(1) = 1; ignorehitpause = 1
        """);

    p1.enters(1000).goesThrough("var(0)", 1, 1, 1, 1, 2).shows("var(1) is 5; Time is 2");
  }

  @Test
  void aChangeInHitPauseLeavesTheStatedefUntilThePauseEnds() {
    fight(
        """
        [1000] movetype = A; anim = 200
        Time = 0 -> HitDef; attr = S, NA; pausetime = 5, 5
        HitPauseTime = 3 -> ChangeState; value = 1001; ignorehitpause = 1
        [1001] type = C
        HitPauseTime -> VarAdd; var(0) = 1; ignorehitpause = 1
        """);

    p1.enters(1000).goesThrough("var(0)", 0, 0, 0, 1, 2, 3);

    p1.shows("StateNo is 1001; Time is 0; StateType = S; MoveType = A");
    p1.goesThrough("StateType = C", 1);
  }

  // Described.
  @Test
  void hitPauseIsNoVisitForAControllerThatItExcludes() {
    fight(
        """
        [1000] movetype = A; anim = 200
        Time = 0 -> HitDef; attr = S, NA; pausetime = 3, 3
        VarAdd; var(0) = 1; persistent = 3
        """);

    p1.enters(1000).goesThrough("var(0)", 1, 1, 1, 1, 1, 1, 2);
  }

  // Measured.
  @Test
  void aBlankPersistentIsZero() {
    fight(
        """
        [1000]
        VarAdd; var(0) = 1; persistent =
        """);

    p1.enters(1000).goesThrough("var(0)", 1, 1, 1);
  }
}
