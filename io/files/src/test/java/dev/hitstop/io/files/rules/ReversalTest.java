package dev.hitstop.io.files.rules;

import static dev.hitstop.io.files.rules.Puppet.puppet;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ReversalDef and HitOverride. Described, unless a test says otherwise. */
class ReversalTest extends Scene {
  private static final String OVERRIDE = "HitOverride; time = -1; attr = SCA, NA; stateno = ";

  private void parry(String reversal) {
    fight();
    p2.enters(200).does("ReversalDef; " + reversal + "; reversal.attr = S, NA");
  }

  @Test
  void aReversalCatchesTheAttackAndPausesBoth() {
    parry("pausetime = 3, 7; getpower = 25");

    p1.hits("damage = 50")
        .shows("MoveReversed is 1; MoveContact is 0; HitPauseTime is 7; StateNo is 200");

    p2.shows("MoveHit is 1; HitCount is 1; HitPauseTime is 3; Power is 25; NumTarget is 1");
    tick(12);
    p2.shows("Life is 1000; StateNo is 200");
  }

  // Manual.
  @ParameterizedTest
  @ValueSource(strings = {"S, SA", "C, NA"})
  void itCatchesOnlyTheAttributesThatItNames(String attr) {
    parry("id = 0");

    p1.hits("attr = " + attr).shows("MoveHit; !MoveReversed");
  }

  // Manual.
  @Test
  void itCannotCatchAProjectile() {
    parry("reversal.attr = SCA, AP");

    p1.shoots("offset = 40, -20").goesThrough("P2StateNo", 5000);
  }

  // Measured.
  @Test
  void anAttackerSentToP2statenoIsInMoveTypeHAtOnce() {
    parry("pausetime = 5, 5; p1stateno = 300; p2stateno = 400");

    p1.hits("damage = 50")
        .shows("StateNo is 400; PrevStateNo is 200; MoveType = H; P2StateNo is 300");
  }

  @ParameterizedTest
  @CsvSource({"400, 950", "300, 1000"})
  void anOverrideTakesTheDamageOnlyIfItsStateIsInMoveTypeH(int state, int life) {
    fight();
    p2.does(OVERRIDE + state);

    p1.hits("damage = 50; pausetime = 4, 4").shows("MoveHit; HitPauseTime is 4; NumTarget is 0");

    p2.shows("StateNo is " + state + "; PrevStateNo is 5000").goesThrough("Life", life);
  }

  // Manual.
  @Test
  void itOverridesOnlyTheAttributesThatItNames() {
    fight();
    p2.does(OVERRIDE + 400);

    p1.hits("attr = S, SA").shows("P2StateNo is 5000");
  }

  @Test
  void theLowestSlotWins() {
    fight();
    p2.does(OVERRIDE + "400; slot = 2; forceair = 1").does(OVERRIDE + "300; slot = 5");

    p1.hits("damage = 1").shows("P2StateNo is 400; P2StateType = A");
  }

  // Manual.
  @ParameterizedTest
  @CsvSource({"2, 400", "3, 5000"})
  void itLastsForItsTime(int delay, int state) {
    fight(
        puppet(),
        puppet(
            """
        [1000]
        Time = 0 -> HitOverride; attr = SCA, NA; stateno = 400; time = 3
        """));
    p2.enters(1000);
    tick(delay);

    p1.hits("damage = 1").shows("P2StateNo is " + state);
  }

  // Manual.
  @ParameterizedTest
  @ValueSource(strings = {"p1stateno = 300", "p2stateno = 400"})
  void anAttackThatImposesAStatePassesThroughIt(String hitDef) {
    fight();
    p2.does(OVERRIDE + 400);

    p1.hits(hitDef).shows("!MoveContact; P2StateNo is 0");
  }

  // Measured.
  @Test
  void aBlankReversalDefLetsGoOfTheTargetsThatALiveOneKeeps() {
    parry("pausetime = 0, 0");
    p1.hits("damage = 50");
    p2.goesThrough("NumTarget", 1, 1, 1);

    p2.does("ReversalDef; reversal.attr =").goesThrough("NumTarget", 0);
  }

  // Measured.
  @Test
  void anOverriddenAttackIsNeverBlocked() {
    fight();
    p2.does(OVERRIDE + 400).holds("B");

    p1.hits("guardflag = M").shows("MoveHit; P2StateNo is 400");
  }

  // Measured.
  @Test
  void aLaterHitOfTheSameTickTakesTheVictimOutOfItsOverride() {
    fight();
    p2.does(OVERRIDE + 400);

    p1.shoots("offset = 45, -40").hits("damage = 1");

    p2.shows("StateNo is 5000; PrevStateNo is 400");
  }
}
