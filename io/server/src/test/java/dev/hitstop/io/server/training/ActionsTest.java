package dev.hitstop.io.server.training;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.fight.States;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Shared;
import dev.hitstop.io.server.Library;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActionsTest {
  private static final String IDLE = " p2 {agent: 'idle'} ";

  @Test
  void forwardIsTowardTheFoeFromEitherSide() {
    try (var client = new Client("p2 {agent: 'client'}").reset(1)) {
      float start = client.feature("foe_ahead");
      client.step(1, 1);

      assertThat(client.feature(0, "my_vx")).isPositive();
      assertThat(client.feature(1, "my_vx")).isPositive();
      assertThat(client.feature(0, "foe_vx")).isEqualTo(-client.feature(1, "my_vx"));
      assertThat(client.feature(1, "foe_ahead"))
          .isEqualTo(client.feature(0, "foe_ahead"))
          .isLessThan(start);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7})
  void anActionArrivesAfterTheReactionDelay(int delay) {
    try (var client = new Client(IDLE + "frame_skip: 1 reaction_delay: " + delay).reset(1)) {
      var walking = new ArrayList<Boolean>();
      for (int tick = 0; tick < 12; tick++) {
        client.step(tick < 2 ? "forward" : "neutral");
        walking.add(client.info("state") == States.WALK);
      }
      assertThat(walking.indexOf(true)).isEqualTo(delay);
      assertThat(walking.lastIndexOf(true)).isEqualTo(delay + 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"KEY_MODE_DIRECT, 1", "KEY_MODE_QUEUED, 4"})
  void onlyTheQueueMakesAChordWaitForEachOfItsKeys(String mode, int ticks) {
    try (var client =
        new Client(IDLE + "frame_skip: 1 actions: ACTIONS_KEYS key_mode: " + mode).reset(1)) {
      int waited = 0;
      while (client.feature("my_attacking") == 0 && waited++ < 10) {
        client.step(Keys.DOWN | Keys.X | Keys.Z);
      }
      assertThat(waited).isEqualTo(ticks);
    }
  }

  @Test
  void theSameDiscreteActionPressesItsButtonAgain() {
    try (var client = new Client(IDLE + "frame_skip: 2").reset(1)) {
      int attacks = 0;
      for (int step = 0; step < 50; step++) {
        float before = client.feature("my_attacking");
        client.step("neutral+x");
        attacks += client.feature("my_attacking") > before ? 1 : 0;
      }
      assertThat(attacks).isGreaterThan(3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ember, KEY_MODE_DIRECT",
    "ember, KEY_MODE_QUEUED",
    "anvil, KEY_MODE_DIRECT",
    "anvil, KEY_MODE_QUEUED"
  })
  void everyCommandComesTrueWhenItIsKeyedIn(String fighter, String mode) {
    keyInEveryCommand(fighter, mode, Client.BUNDLED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"KEY_MODE_DIRECT", "KEY_MODE_QUEUED"})
  void soDoesEveryCommandOfKungFuMan(String mode) {
    var library = new Library(List.of(Shared.path("content/elecbyte/chars")), new FighterLoader());
    keyInEveryCommand("kfm", mode, library);
  }

  private static void keyInEveryCommand(String fighter, String mode, Library library) {
    String rules =
        IDLE
            + "p1 {fighters: '%s'} frame_skip: 1 actions: ACTIONS_COMMANDS key_mode: %s "
                .formatted(fighter, mode);
    List<String> names;
    try (var client = new Client(rules, library)) {
      names = client.opened.getPlayers(0).getActionsList();
    }
    assertThat(names).hasSizeGreaterThan(Actions.DIRECTIONS.size() + 8);
    for (String name : names.subList(Actions.DIRECTIONS.size(), names.size())) {
      String isTrue = "reward {text: 'command = \"%s\"'}".formatted(name.replace("command ", ""));
      try (var client = new Client(rules + isTrue, library).reset(1)) {
        client.step("down-back");
        client.step(name);
        float seen = client.reward(0);
        while (client.feature("busy") > 0) {
          client.step("up");
          seen += client.reward(0);
        }
        assertThat(seen).as(name).isPositive();
      }
    }
  }
}
