package dev.hitstop.io.files.rules;

import static dev.hitstop.io.files.rules.Puppet.puppet;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Helpers. Described, unless a test says otherwise. */
class HelperTest extends Scene {
  @Test
  void aHelperTakesAFullTurnOnTheTickOfItsCreation() {
    fight(
        """
        [1000]
        Time = 0 -> Helper; id = 5; stateno = 1001
        [1001] velset = 3
        """);

    p1.enters(1000)
        .goesThrough("NumHelper(5)", 1)
        .shows("helper(5), Time is 1; helper(5), Pos X is -22");
  }

  @Test
  void itStartsAfreshWithItsPlayersConstantsAndPower() {
    fight(puppet("[1000]").constants("Data", "life = 700"));
    p1.does("VarSet; var(0) = 4").does("LifeSet; value = 9").does("PowerSet; value = 50");

    Player helper =
        p1.spawns("id = 5; stateno = 1000; size.ground.front = 3; size.head.pos = 1, 2");

    helper.shows(
        "var(0) is 0; Life is 700; Ctrl; Anim is 0; PrevStateNo is 0; Power is 50; ID is 58");
    helper.shows(
        "Const(size.ground.front) is 3; Const(size.head.pos.y) is 2; Const(size.height) is 60");
    helper.shows("IsHelper; IsHelper(5); !IsHelper(6); root, IsHelper is 0; TeamSide is 1");
  }

  // Measured.
  @Test
  void itStartsWithPhysicsS() {
    fight("[1000] physics = U; velset = 10");

    p1.spawns("stateno = 1000").shows("Vel X is 8.5");
  }

  // Measured: the right edge, and that y counts from the floor. Player 2 makes it, 30 above the
  // floor.
  @ParameterizedTest
  @CsvSource({
    "p1, 5, -40, -1",
    "p2, -5, -10, 1",
    "front, -180, -10, -1",
    "back, 139, -10, -1",
    "left, -140, -10, 1",
    "right, 179, -10, 1",
    "none, 20, -10, 1"
  })
  void postypeSaysWhereItsPositionCountsFrom(String postype, int x, int y, int facing) {
    fight();
    p2.waits("A").does("PosSet; y = -30");

    Player helper = p2.spawns("pos = 20, -10; postype = " + postype);

    helper.shows("Pos X is " + x + "; Pos Y is " + y + "; Facing is " + facing);
  }

  // Manual.
  @Test
  void aNegativeFacingTurnsItRound() {
    fight();

    p1.spawns("facing = -1; pos = 10, 0").shows("Facing is -1; Pos X is -15");
  }

  // Measured: helpertype. Manual: keyctrl.
  @ParameterizedTest
  @CsvSource({"keyctrl = 0, 0", "keyctrl = 1, 1", "helpertype = player, 320"})
  void whichNegativeStatesItRunsDependsOnItsKind(String kind, int ran) {
    fight(
        """
        [-3]
        VarAdd; var(0) = 300
        [-2]
        VarAdd; var(0) = 20
        [-1]
        VarAdd; var(0) = 1
        """);

    p1.spawns(kind).shows("var(0) is " + ran);
  }

  // Measured.
  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1"})
  void itGuardsOnlyWithKeyctrl(int keyctrl, int guarded) {
    fight();
    Player helper = p2.spawns("stateno = 0; keyctrl = " + keyctrl);
    p2.holds("B");

    p1.hits("guardflag = M");

    helper.shows("MoveType = H; GetHitVar(guarded) is " + guarded);
  }

  @ParameterizedTest
  @CsvSource({"normal, 50, -15", "player, 32, -26"})
  void onlyAHelperOfTypePlayerPushesAndCountsAsP2(String type, int distance, int x) {
    fight();
    p1.at(-15).enters(300);
    p2.at(35);

    p2.spawns("pos = 40, 0; helpertype = " + type);

    p1.goesThrough("P2Dist X", distance)
        .shows("Pos X is " + x + "; NumEnemy is 1; enemynear, ID is 57");
  }

  // Measured.
  @Test
  void helpersRunInTheOrderOfTheirSlotsNotOfTheirAge() {
    fight(
        """
        [-2]
        VarSet; var(0) = 0
        [1000]
        ParentVarSet; var(0) = (parent, var(0)) * 100 + ID
        """);
    Player first = p1.spawns("stateno = 1000");
    p1.spawns("stateno = 1000");
    first.does("DestroySelf");
    tick();

    p1.spawns("stateno = 1000");

    p1.goesThrough("var(0)", 6059).shows("helper, ID is 60");
  }

  // Measured.
  @ParameterizedTest
  @CsvSource({"0, 0, 0", "1, 40, 0", "2, 0, 40"})
  void thePowerOfItsHitGoesToTheSideThatLastUsedItsSlot(int lastUser, int power1, int power2) {
    fight();
    if (lastUser != 0) {
      (lastUser == 1 ? p1 : p2).spawns("id = 1").does("DestroySelf");
      tick();
    }

    p1.spawns("id = 2").hits("getpower = 40; givepower = 0");

    p1.shows("Power is " + power1 + "; enemy, Power is " + power2);
  }

  @Test
  void itsHitsAndTargetsAreItsOwn() {
    fight();

    p1.spawns("id = 1").hits("pausetime = 5, 5").shows("MoveHit; NumTarget; HitPauseTime is 5");

    p1.shows("!MoveHit; !NumTarget; !HitPauseTime; !HitCount");
  }

  @Test
  void aHelperWithoutLifeIsDeadButStays() {
    fight();
    Player helper = p2.spawns("id = 1");
    p2.at(90);

    p1.hits("damage = 1000; ground.velocity = -4");

    helper.shows("HitVel X is -4").goesThrough("Alive", 0);
    p2.shows("NumHelper is 1; Power is 0; RoundState is 2");
  }

  // Manual.
  @Test
  void parentVarSetAndAddEvaluateInTheHelperAndWriteToItsParent() {
    fight();
    Player parent = p1.spawns("id = 1");
    Player child = parent.spawns("id = 2").does("VarSet; var(0) = 4");

    child.does("ParentVarSet; var(1) = var(0)").does("ParentVarAdd; v = 1; value = 3");

    parent.shows("var(1) is 7; root, var(1) is 0");
    child.shows("var(1) is 0");
  }

  @Test
  void destroySelfSkipsTheRestOfAHelpersStateButNotOfAPlayers() {
    fight(
        """
        [1000]
        DestroySelf
        PowerAdd; value = 1
        """);

    p1.spawns("stateno = 1000");
    p1.shows("NumHelper is 0; Power is 0; !PlayerIDExist(58)");

    p1.enters(1000).goesThrough("Power", 1);
  }

  // Manual.
  @ParameterizedTest
  @CsvSource({"0, 3", "1, 1"})
  void aRecursiveDestroySelfTakesItsDescendants(int recursive, int left) {
    fight();
    Player parent = p1.spawns("id = 1");
    parent.spawns("id = 2").spawns("id = 3");
    p1.spawns("id = 4");

    parent.does("DestroySelf; recursive = " + recursive);

    p1.shows("NumHelper is " + left + "; NumHelper(4) is 1");
  }

  @Test
  void theTargetThatADestroyedHelperHeldFalls() {
    fight();

    p1.spawns("id = 1").hits("p2stateno = 400").does("TargetBind; time = -1").does("DestroySelf");

    p2.goesThrough("StateNo", 5050);
  }

  // Manual.
  @ParameterizedTest
  @CsvSource({"BindToParent, 65", "BindToRoot, -15"})
  void aBoundHelperStaysAtItsOffsetForItsTime(String bind, int x) {
    fight();
    Player child = p1.spawns("pos = 80, 0").spawns("id = 2").does("VelSet; y = -1");

    child.does(bind + "; time = 2; pos = 10, -30; facing = -1");

    child.goesThrough("Pos Y", -30, -30, -31).shows("Pos X is " + x + "; Facing is -1");
  }

  // Measured.
  @Test
  void aDestroyedParentStillGivesItsLastValues() {
    fight();
    Player parent = p1.spawns("id = 1").does("VarSet; var(1) = 7");
    Player child = parent.spawns("id = 2");

    parent.does("DestroySelf");

    child.goesThrough("parent, var(1)", 7, 7);
  }

  @Test
  void anOrphanDoesNotWriteToTheHelperThatTakesItsParentsSlot() {
    fight();
    Player parent = p1.spawns("id = 1");
    Player orphan = parent.spawns("id = 2");
    parent.does("DestroySelf");
    tick();
    Player stranger = p2.spawns("id = 3");

    orphan.does("ParentVarSet; var(0) = 9");

    stranger.shows("var(0) is 0");
  }

  @Test
  void bindToParentDoesNothingOnceTheParentIsGone() {
    fight(
        """
        [1000] velset = 0, -1
        BindToParent
        """);
    Player parent = p1.spawns("id = 1");
    Player orphan = parent.spawns("stateno = 1000");
    parent.does("DestroySelf");
    tick();

    orphan.goesThrough("Pos Y", orphan.read("Pos Y") - 1);
  }

  @Test
  void bothSidesShareALimitOf56() {
    fight(
        """
        [1000]
        Helper; stateno = 300
        """);
    p2.spawns("id = 1");

    p1.enters(1000).until("Time = 60");

    p1.shows("NumHelper is 55");
    assertThat(match.result().warnings()).isEqualTo(5);
  }

  // Manual.
  @Test
  void itsBodyHasItsOwnSizeFromItsFirstTick() {
    fight();

    p1.spawns("size.ground.front = 3").shows("P2BodyDist X is " + (50 - 3 - 16));
  }

  // Manual.
  @Test
  void helpersAndExplodsAreFoundByExactlyTheirIds() {
    fight(
        """
        [1000]
        Time < 50 -> Helper; id = 1 + Time * 3; stateno = 300
        Time < 50 -> Explod; id = 1 + Time * 3; anim = 0
        """);

    p1.enters(1000).until("Time = 50");

    for (int id = 1; id < 150; id++) {
      int count = id % 3 == 1 ? 1 : 0;
      p1.shows(
          "NumHelper(%1$d) is %2$d; NumExplod(%1$d) is %2$d; (helper(%1$d), IsHelper(%1$d)) + 0 is %2$d"
              .formatted(id, count));
    }
  }

  // Measured.
  @Test
  void aSlotIsFreeAsSoonAsItsHelperHasEnded() {
    fight(
        """
        [1000]
        Root, var(0) -> DestroySelf
        [1001]
        Root, var(0) -> Helper; id = 9; stateno = 300
        """);
    p1.spawns("stateno = 1000");
    p1.spawns("stateno = 1001");
    while (p1.isTrue("NumHelper < 56")) {
      p1.spawns("id = 1");
    }

    p1.does("VarSet; var(0) = 1").goesThrough("NumHelper(9)", 1);
  }
}
