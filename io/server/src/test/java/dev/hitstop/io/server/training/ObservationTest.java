package dev.hitstop.io.server.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.fight.Chance;
import dev.hitstop.expr.Dialect;
import dev.hitstop.io.server.wire.Opened;
import dev.hitstop.io.server.wire.Render;
import dev.hitstop.io.server.wire.Request;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ObservationTest {
  @Test
  void everyFeatureStaysInItsBoundsAndNoneIsConstant() {
    try (var client =
        new Client(
                "episode: EPISODE_MATCH play_intros: true actions: ACTIONS_KEYS p1 {power: 3000} p2 {fighters: 'ember' agent: 'ai:8' power: 3000}")
            .reset(1)) {
      List<Opened.Feature> features = client.opened.getFeaturesList();
      var constant = new LinkedHashMap<Integer, Float>();
      for (int step = 0; step < 20_000; step++) {
        ByteBuffer row =
            Client.littleEndian(
                client
                    .step((int) Chance.mix(step / 2) & Keys.ALL & (int) Chance.mix(~step / 3))
                    .getObservations());
        for (int i = 0; i < features.size(); i++) {
          float value = row.getFloat();
          if (!(value >= features.get(i).getLow() && value <= features.get(i).getHigh())) {
            throw new AssertionError(features.get(i).getName() + " is " + value);
          }
          if (step == 0) {
            constant.put(i, value);
          } else if (constant.getOrDefault(i, value) != value) {
            constant.remove(i);
          }
        }
      }
      // A masher never wins, and these fighters always have a body and shoot level.
      assertThat(constant.keySet().stream().map(i -> features.get(i).getName()))
          .allMatch(name -> name.matches("busy|my_wins|my_special|.*_hurt_box|.*_shot2?_vy"));
    }
  }

  @Test
  void inAMirrorMatchBothSidesSeeTheSame() {
    try (var client = new Client("p2 {fighters: 'ember' agent: 'client'}").reset(1)) {
      for (String action : List.of("back", "up-back", "neutral", "neutral+x")) {
        int index = client.opened.getPlayers(0).getActionsList().indexOf(action);
        client.step(index, index);
        for (String name : client.featureNames()) {
          if (!name.equals("facing_right")) {
            assertThat(client.feature(1, name))
                .as(name)
                .isCloseTo(client.feature(0, name), within(1e-6f));
          }
        }
      }
    }
  }

  @Test
  void theManualNamesEveryFeatureAndColumn() throws IOException {
    String manual = Files.readString(Path.of("../../docs/training.md"));
    try (var client = new Client("")) {
      Stream<String> stems =
          client.featureNames().stream()
              .filter(name -> !name.startsWith("key_"))
              .map(
                  name ->
                      name.replaceFirst("^(my|foe)_(shot2?_)?(?!above)", "")
                          .replaceFirst("(?<=box)_.*", ""));
      assertThat(Stream.concat(stems, client.opened.getInfoList().stream()))
          .allSatisfy(stem -> assertThat(manual).contains("`" + stem + "`"));
    }
  }

  @Test
  void furtherFeaturesMixTriggersAndNamesAndChangeNothing() {
    String features =
        "features {text: 'P2Life - foe_life + (enemy, Life)'} features {text: 'foe_pos.x - my_pos.x' dialect: 'tombstone'}"
            + " features {text: 'Random'} features {text: '1.0 / (tick - tick)' dialect: 'tombstone'}";
    try (var curious = new Client(features).reset(5);
        var plain = new Client("").reset(5)) {
      assertThat(curious.feature("P2Life - foe_life + (enemy, Life)"))
          .isEqualTo(curious.info("foe_life"));
      assertThat(curious.feature("foe_pos.x - my_pos.x"))
          .isEqualTo(320 * curious.feature("foe_ahead"));
      assertThat(curious.feature("1.0 / (tick - tick)")).isZero();
      assertThat(curious.playOut()).isEqualTo(plain.playOut());
      assertThat(curious.checksum(0)).isEqualTo(plain.checksum(0));
    }
  }

  @Test
  void aRewardIsTheSameInEveryDialect() {
    var episodes = new HashSet<List<Float>>();
    for (Dialect dialect : Dialect.values()) {
      String reward =
          "reward {text: 'foe_life_lost - 2 * my_life_lost + 500 * foe_won' dialect: '%s'}";
      try (var client = new Client(reward.formatted(dialect.id())).reset(2)) {
        episodes.add(client.playOut());
      }
    }
    assertThat(episodes)
        .singleElement()
        .satisfies(rewards -> assertThat(rewards).anyMatch(reward -> reward < 0));
  }

  @Test
  void anExpressionThatFailsAtRunTimeTruncatesWithItsPlace() {
    try (var client =
        new Client("reward {text: 'var a[] = (1, 2); a[tick]' dialect: 'mindcode'}").reset(1)) {
      assertThat(client.step(0).getFailuresOrThrow(0)).startsWith("reward:1:");
      assertThat(client.isTruncated()).isTrue();
    }
  }

  @Test
  void pixelsAndPicturesHaveTheShapeAskedFor() {
    try (var client =
        new Client("matches: 2 pixels {width: 84 height: 64 gray: true}").reset(1, 2)) {
      var first = client.batch.getObservations();
      var render = Request.newBuilder().setRender(Render.newBuilder().setWidth(64).setHeight(48));

      assertThat(client.opened.getShapeList()).containsExactly(64, 84, 1);
      assertThat(client.step(1, 1).getObservations()).hasSize(2 * 84 * 64).isNotEqualTo(first);
      assertThat(client.send(render.build()).getData()).hasSize(64 * 48 * 3);
    }
  }
}
