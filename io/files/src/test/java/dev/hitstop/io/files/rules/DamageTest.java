package dev.hitstop.io.files.rules;

import static dev.hitstop.io.files.rules.Puppet.puppet;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The life and power that hits move. Measured, unless a test says otherwise. */
class DamageTest extends Scene {
  // Described.
  @Test
  void damageIsTakenAfterTheVictimsStatesOnTheNextTick() {
    fight(
        puppet(),
        puppet(
            """
        [-2]
        GetHitVar(damage) -> VarAdd; var(0) = Life + GetHitVar(damage)
        """));

    p1.hits("damage = 30");

    p2.shows("Life is 1000").goesThrough("Life", 970, 970).shows("var(0) is 1030");
  }

  // Manual.
  @Test
  void attackAndDefenceScaleIt() {
    fight(puppet().constants("Data", "attack = 150"), puppet().constants("Data", "defence = 200"));

    p1.hits("damage = 100");

    p2.goesThrough("Life", 925);
  }

  @ParameterizedTest
  @CsvSource({"GameTime = 0, 920", "1, 940"})
  void defenceMulSetLastsOnlyWhileTheCharacterIsBeingHit(String trigger, int life) {
    fight(puppet(), puppet("[-2]\n" + trigger + " -> DefenceMulSet; value = 0.5"));

    p1.hits("damage = 40; ground.hittime = 20").hits("damage = 40; ground.hittime = 20");

    p2.goesThrough("Life", life);
  }

  // Manual.
  @ParameterizedTest
  @CsvSource({"1, 0", "0, 1"})
  void onlyAHitThatKillsTakesTheLastOfTheLife(int kill, int life) {
    fight();

    p1.hits("damage = 5000; kill = " + kill);

    p2.goesThrough("Life", life).shows("Alive is " + life + "; HitFall is " + kill);
  }

  // Measured: the first row. Described: the others.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      S | ground.velocity = -4      | -5.14 | -6
      S | ground.velocity = -4, -5  | -6.5  | -7
      S | ground.velocity = 0       | 0     | -6
      A | air.velocity = -4, -0.5   | -6    | -3
      A | air.velocity = -4, 5      | -6    | 5
      """)
  void aLethalHitThrowsItsVictimFurther(String stateType, String velocity, double x, double y) {
    fight();
    p2.waits(stateType);

    p1.hits("damage = 1000; air.hittime = 33; " + velocity);

    p2.shows("HitVel X is " + x + "; HitVel Y is " + y + "; GetHitVar(hittime) is 33");
  }

  // Described.
  @Test
  void noKoKeepsEverybodyAliveWithoutLife() {
    fight(
        """
        [-2]
        !var(0) -> AssertSpecial; flag = NoKO
        """);

    p2.does("LifeSet; value = 0").goesThrough("Alive", 1, 1);
    p1.does("VarSet; var(0) = 1");

    p2.goesThrough("Alive", 0);
  }

  // Described.
  @Test
  void aPlayerThatDiesOutsideAHitFallsWhereItIs() {
    fight();

    p2.does("LifeSet; value = 0")
        .goesThrough("StateNo", 5030)
        .shows("Time is 1; HitFall; !Ctrl; !Alive");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      damage = 100; attr = S, HA                   | 70 | 60
      damage = 35                                  | 24 | 21
      damage = 100; getpower = 5; givepower = 7    | 5  | 7
      """)
  void powerFollowsTheDamageUnlessItIsGiven(String hitDef, int gained, int given) {
    fight();

    p1.hits(hitDef).shows("Power is " + gained + "; enemy, Power is " + given);
  }

  @Test
  void itIsRoundedBetweenAttackAndDefence() {
    fight(puppet().constants("Data", "attack = 105"), puppet().constants("Data", "defence = 113"));

    p1.hits("damage = 30");

    p2.goesThrough("Life", 973);
  }

  @Test
  void attackMulSetDoesNotChangeAHitDefThatIsOut() {
    fight();

    p1.attacks("damage = 10").does("AttackMulSet; value = 2");

    p2.goesThrough("Life", 1000, 990);
  }

  @Test
  void theDefenceThatASuperPauseGivesSoftensHitsButNotLifeAdd() {
    fight();
    p1.hits("ground.hittime = 30").does("SuperPause; time = 1; p2defmul = 2");
    tick(3);

    p2.does("LifeAdd; value = -40").shows("Life is 960");
    p1.hits("damage = 40");
    p2.goesThrough("Life", 940);
  }
}
