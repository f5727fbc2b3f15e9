package dev.hitstop.io.server.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.ByteString;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.server.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EpisodeTest {
  @Test
  void theFirstObservationIsOfALiveRoundUnlessIntrosAreAskedFor() {
    try (var skipping = new Client("").reset(1);
        var patient = new Client("play_intros: true").reset(1)) {
      assertThat(skipping.feature("live")).isEqualTo(1);
      assertThat(skipping.feature("my_ctrl")).isEqualTo(1);
      assertThat(patient.feature("live")).isZero();
      assertThat(patient.info("tick")).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 9})
  void aStepPlaysTheFrameSkip(int skip) {
    try (var client = new Client("frame_skip: " + skip).reset(1)) {
      int before = client.info("tick");
      client.step(0);
      assertThat(client.info("tick")).isEqualTo(before + skip);
    }
  }

  @Test
  void aKnockOutTerminatesAndTheRewardsAddUpToTheLeadInLifeAndTheLoss() {
    try (var client = new Client("").reset(3)) {
      int full = client.info("life");
      int foeFull = client.info("foe_life");

      double total = client.playOut().stream().mapToDouble(reward -> reward).sum();

      assertThat(client.isTerminated()).isTrue();
      assertThat(client.isTruncated()).isFalse();
      assertThat(client.info("outcome")).isEqualTo(-1);
      double lead =
          (double) client.info("life") / full - (double) client.info("foe_life") / foeFull;
      assertThat(total).isCloseTo(lead - 1, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 450, 600})
  void aMatchEpisodeKeepsEachRoundsFirstAndLastHitsAndSkipsTheTimeBetweenRounds(int skip) {
    String rules =
        "episode: EPISODE_MATCH reward {text: 'my_life_lost + 100000 * foe_won'}"
            + " features {text: 'foe_won'}";
    try (var client = new Client(rules + " frame_skip: " + skip).reset(3)) {
      int full = client.info("life");
      double total = 0;
      float winsSeen = 0;
      while (!client.hasEnded()) {
        assertThat(client.feature("live")).isEqualTo(1);
        client.step("neutral");
        total += client.reward(0);
        winsSeen += client.feature("foe_won");
      }
      assertThat(client.info("foe_wins")).isEqualTo(2);
      assertThat(winsSeen).isEqualTo(2);
      assertThat(total).isEqualTo(2 * (full + 100_000));
    }
  }

  @Test
  void theTimerTerminatesADraw() {
    try (var client = new Client("round_seconds: 1 p2 {agent: 'idle'}").reset(1)) {
      while (!client.hasEnded()) {
        client.step("neutral");
      }
      assertThat(client.isTerminated()).isTrue();
      assertThat(client.info("outcome")).isZero();
      assertThat(client.reward(0)).isZero();
    }
  }

  @Test
  void theStepLimitTruncatesAndAConditionTerminates() {
    try (var limited = new Client("step_limit: 5").reset(1);
        var watched =
            new Client("end_when {text: 'my_life < my_life_max' dialect: 'mindcode'}").reset(1)) {
      assertThat(limited.playOut()).hasSize(5);
      assertThat(limited.isTerminated()).isFalse();
      watched.playOut();
      assertThat(watched.isTerminated()).isTrue();
      assertThat(watched.feature("my_life")).isBetween(0.5f, 0.999f);
    }
  }

  @Test
  void theThreeModesOfResetPlayTheSameEpisodes() {
    try (var next = new Client("step_limit: 3").reset(7);
        var same = new Client("step_limit: 3 auto_reset: AUTO_RESET_SAME_STEP").reset(7);
        var never = new Client("step_limit: 3 auto_reset: AUTO_RESET_DISABLED").reset(7)) {
      Stream.of(next, same, never).forEach(Client::playOut);

      assertThat(same.batch.getFinalObservations()).isEqualTo(next.batch.getObservations());
      assertThat(same.batch.getFinalInfo()).isEqualTo(next.batch.getInfo());
      assertThatThrownBy(() -> never.step(0)).hasMessageContaining("reset it before the next step");
      next.step(1);
      assertThat(next.hasEnded()).isFalse();
      assertThat(next.checksum(0)).isEqualTo(same.checksum(0));
      assertThat(next.batch.getObservations()).isEqualTo(same.batch.getObservations());
    }
  }

  @Test
  void aSlotOfALargeBatchEqualsASessionOfItsOwn() {
    String rules = "step_limit: 40 p2 {fighters: ['ember', 'anvil']} ";
    long[] seeds = IntStream.range(0, 48).asLongStream().toArray();
    try (var batch = new Client(rules + "matches: 48").reset(seeds);
        var alone = new Client(rules).reset(47)) {
      var foes = new HashSet<Integer>();
      for (int step = 0; step < 300; step++) {
        int[] actions = new int[48];
        Arrays.fill(actions, alone.anyAction(step));
        ByteString all = batch.step(actions).getObservations();
        ByteString own = alone.step(actions[0]).getObservations();

        assertThat(all.endsWith(own)).as("step %d", step).isTrue();
        foes.add(alone.info("foe_fighter"));
      }
      assertThat(batch.checksum(47)).isEqualTo(alone.checksum(0)).isNotEqualTo(batch.checksum(46));
      assertThat(foes).containsExactlyInAnyOrder(0, 1);
    }
  }

  @Test
  void lifePowerAndPlacesAreSetAtTheStart() {
    try (var client =
        new Client(
                "p1 {life: 10 power: 1500 x: 200} p2 {agent: 'idle' x: 140} features {text: 'my_pos.x'}")
            .reset(1)) {
      assertThat(client.info("life")).isEqualTo(10);
      assertThat(client.info("power")).isEqualTo(1500);
      assertThat(client.feature("my_pos.x")).isEqualTo(200);
      assertThat(client.feature("facing_right")).isZero();
      assertThat(client.feature("foe_ahead")).isEqualTo(60f / 320);
    }
  }

  @Test
  void aLoopWithoutEndTruncatesItsEpisodeAndSaysWhy(@TempDir Path folder) throws IOException {
    String loop =
        "\n[State 0]\ntype = ChangeState\ntrigger1 = RoundState = 2 && GameTime > 200\nvalue = 7\n";
    Files.writeString(
        folder.resolve("loop.def"),
        "[Info]\nname = Loop\n[Files]\ncmd = a\ncns = a\nst = a\nanim = a");
    Files.writeString(
        folder.resolve("a"),
        "[Data]\nlife = 9\n[Begin Action 0]\n0,0,0,0,1\n[Statedef -2]"
            + loop
            + "[Statedef 7]"
            + loop);
    var library = new Library(List.of(folder), new FighterLoader());
    try (var client = new Client("p2 {fighters: 'loop.def' agent: 'idle'}", library).reset(1)) {
      client.playOut();

      assertThat(client.isTruncated()).isTrue();
      assertThat(client.batch.getFailuresOrThrow(0)).contains("Loop", "7");
      assertThat(client.step(0).getFailuresMap()).isEmpty();
      assertThat(client.hasEnded()).isFalse();
    }
  }

  @Test
  void inRealTimeALateClientKeepsItsKeysAndLosesNoReward() {
    try (var client =
        new Client("rate: 1000 round_seconds: 0 p2 {agent: 'idle'} features {text: 'my_pos.x'}")
            .reset(1)) {
      client.step("back");
      float x = client.feature("my_pos.x");
      int tick = client.info("tick");
      var ticksPassed = new HashSet<Long>();
      await()
          .pollInterval(Duration.ofMillis(2))
          .until(() -> ticksPassed.add(client.checksum(0)) && ticksPassed.size() > 20);

      client.step("neutral");

      assertThat(client.info("tick")).isGreaterThan(tick + 20);
      assertThat(client.feature("my_pos.x")).isLessThan(x - 25);
    }
    try (var client =
        new Client("rate: 1000 p1 {life: 50} reward {text: 'my_life_lost'}").reset(1)) {
      var last = new long[1];
      // The match stands still once it is decided.
      await().until(() -> last[0] == (last[0] = client.checksum(0)));

      assertThat(client.playOut().stream().mapToDouble(reward -> reward).sum()).isEqualTo(50);
    }
  }
}
