package dev.hitstop.io.files.rules;

import static dev.hitstop.io.files.rules.Puppet.puppet;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whom a HitDef reaches. Manual, unless a test says otherwise. */
class HitDetectionTest extends Scene {
  private void expectHit(boolean hit) {
    p1.shows("MoveHit is " + (hit ? 1 : 0));
  }

  // Measured. The attack reaches 60, and the hurt box 20.
  @ParameterizedTest
  @CsvSource({"80, true", "80.9, true", "81, false"})
  void boxesThatTouchOverlapOnceTheDistanceIsTruncated(double distance, boolean hit) {
    fight();
    p2.at(distance - 25);

    p1.hits("damage = 1");

    expectHit(hit);
  }

  // Measured. The attack reaches 60 * 1.01, which is 60.
  @ParameterizedTest
  @CsvSource({"1.01, 81, false", "1.02, 81, true", "0.5, 50, true", "0.5, 51, false"})
  void boxesAreScaledToWholeWorldUnits(String scale, int distance, boolean hit) {
    fight(puppet().constants("Size", "xscale = " + scale));
    p2.at(distance - 25);

    p1.hits("damage = 1");

    expectHit(hit);
  }

  @Test
  void anAttackReachesOnlyTheWayThatItFaces() {
    fight();

    p1.enters(300).does("Turn").hits("damage = 1");

    expectHit(false);
  }

  // Measured.
  @Test
  void offsetMovesTheBoxesForOneTick() {
    fight(
        puppet(),
        puppet(
            """
        [1000]
        Time < 2 -> Offset; x = 40
        """));
    p2.enters(1000);

    p1.attacks("damage = 1").goesThrough("MoveHit", 0, 0, 1);
  }

  // Described.
  @Test
  void aHitDefConnectsOnceWithEachDefenderAndWaitsForNewcomers() {
    fight();
    p1.hits("damage = 10; ground.hittime = 30");
    tick(3);

    Player newcomer = p2.spawns("id = 1");

    p2.shows("Life is 990");
    newcomer.shows("MoveType = H");
    p1.shows("HitCount is 2; UniqHitCount is 2; NumTarget is 2");
  }

  @ParameterizedTest
  @CsvSource({"hitonce = 0, 2", "hitonce = 1, 1", "'attr = S, NT', 1"})
  void hitonceAndThrowsStopAtOneDefender(String hitDef, int targets) {
    fight();
    p2.spawns("id = 1");

    p1.hits(hitDef).shows("NumTarget is " + targets);
  }

  // Described.
  @ParameterizedTest
  @ValueSource(strings = {"movetype = I", "movetype = A; type = L"})
  void aHitDefWaitsWhileItsOwnerIsIdleOrLying(String types) {
    fight(
        "[1000] anim = 200; "
            + types
            + """

        Time = 0 -> HitDef; attr = S, NA
        Time = 2 -> StateTypeSet; statetype = S; movetype = A
        """);

    p1.enters(1000).goesThrough("MoveHit", 0, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "H, S, true",
    "H, C, false",
    "L, C, true",
    "L, S, false",
    "M, C, true",
    "M, A, false",
    "A, A, true",
    "MAF, L, false",
    "D, L, true",
    "M-, S, true",
    "M+, S, false"
  })
  void theHitflagMustHaveTheDefendersStance(String flags, String stateType, boolean hit) {
    fight();
    p2.waits(stateType);

    p1.hits("hitflag = " + flags);

    expectHit(hit);
  }

  @ParameterizedTest
  @CsvSource({"0, MA+, true", "0, MA-, false", "1, MA, false", "1, MAF, true"})
  void theHitflagMayAskWhetherTheDefenderIsBeingHitOrFalling(int fall, String flags, boolean hit) {
    fight();
    p1.hits("pausetime = 0, 20; fall = " + fall);

    p1.hits("hitflag = " + flags);

    expectHit(hit);
  }

  @ParameterizedTest
  @CsvSource({"E, 1, 0", "F, 0, 1", "B, 1, 1"})
  void affectteamChoosesAmongEnemiesAndFriends(String team, int enemy, int friend) {
    fight();
    Player helper = p1.spawns("pos = 40, 0");

    p1.hits("affectteam = " + team);

    p2.shows("MoveType = H is " + enemy);
    helper.shows("MoveType = H is " + friend);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      chainid = 7      | true
      chainid = 8      | false
      nochainid = 7    | false
      nochainid = 8, 7 | false
      nochainid = 8    | true
      """)
  void aChainDependsOnTheIdOfTheLastHit(String chain, boolean hit) {
    fight();
    p1.hits("id = 7; ground.hittime = 20");

    p1.hits(chain);

    expectHit(hit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      NotHitBy; value = SCA        | S, NA | false
      NotHitBy; value = , NA, SA   | S, SA | false
      NotHitBy; value = , NA, SA   | S, HA | true
      NotHitBy; value2 = , AT      | S, HT | false
      HitBy; value = SCA, NA       | S, NA | true
      HitBy; value = SCA, NA       | S, NP | false
      HitBy; value = CA, NA        | S, NA | false
      # Measured: the letter tested is the attacker's StateType, not that of its attr.
      NotHitBy; value = C          | C, NA | true
      NotHitBy; value = S          | C, NA | false
      """)
  void hitByAndNotHitByFilterAttacks(String filter, String attr, boolean hit) {
    fight();
    p2.does(filter + "; time = -1");

    p1.hits("attr = " + attr);

    expectHit(hit);
  }

  @Test
  void bothFiltersMustAgreeAndEachLastsForItsTime() {
    fight(
        puppet(),
        puppet(
            """
        [1000]
        Time = 0 -> NotHitBy; value = SCA; time = 3
        Time = 0 -> HitBy; value2 = SCA, NA; time = 9
        """));
    p2.enters(1000);

    p1.attacks("damage = 1").goesThrough("MoveHit", 0, 0, 0, 1);
  }

  @Test
  void hitDefAttrSeesTheAttackUntilTheStateEnds() {
    fight();

    p1.hits("attr = S, SA")
        .shows("HitDefAttr = SC, NA, SA; HitDefAttr != A, SA; HitDefAttr != S, HA, ST");

    p1.enters(300).goesThrough("HitDefAttr = SCA, AA", 0);
  }

  // Measured.
  @Test
  void aContactReplacesTheLetterOfTheAttrByTheAttackersStateType() {
    fight();
    p1.at(-90).hits("attr = C, NA").shows("HitDefAttr = C, NA");

    p1.at(-25).goesThrough("HitDefAttr = C, NA", 0).shows("HitDefAttr = S, NA");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1"})
  void onlyHitdefpersistCarriesAHitDefIntoTheNextState(int persist, int hit) {
    fight("[1000] movetype = A; hitdefpersist = " + persist);
    p1.at(-90).hits("damage = 1");

    p1.at(-25).enters(1000).goesThrough("MoveHit", hit);
  }

  // Described.
  @ParameterizedTest
  @CsvSource({"1.1, 2", "'04,14,2002', 1"})
  void anOldFightersThrowIsNotRenewedJustAfterItConnects(String version, int hits) {
    fight(
        puppet(
                """
        [1000] movetype = A; anim = 200
        Time < 2 -> HitDef; attr = S, NT; pausetime = 2, 20
        """)
            .version(version));

    p1.enters(1000).until("Time = 4");

    p1.shows("HitCount is " + hits);
  }

  // Measured.
  @ParameterizedTest
  @CsvSource({"1, 61, 1", "1, 62, 0", "7, 62, 1", "7, 63, 0"})
  void aBoxIsTruncatedAfterItsScaleHasBeenRoundedToAFloat(int scale, int distance, int hits) {
    // As floats, 0.7 is a little less than that, and 0.7 / 7 a little more than 0.1.
    fight(puppet().scaled(scale).constants("Size", "xscale = 0.7"));
    p2.at(distance - 25);

    p1.hits("damage = 1").shows("MoveHit is " + hits);
  }
}
