package dev.hitstop.io.server.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import dev.hitstop.engine.fight.KeyMode;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.io.files.replay.Replay;
import dev.hitstop.io.server.Library;
import dev.hitstop.io.server.wire.Batch;
import dev.hitstop.io.server.wire.Request;
import dev.hitstop.io.server.wire.SavedEpisode;
import dev.hitstop.io.server.wire.Slot;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class SavedEpisodeTest {
  private static final String RULES =
      "actions: ACTIONS_COMMANDS reaction_delay: 9 step_limit: 150 p2 {fighters: ['ember', 'anvil']}";

  @Test
  void aSnapshotRestoredAtEveryStepChangesNothingAcrossEpisodes() {
    try (var unbroken = new Client(RULES).reset(4);
        var rewound = new Client(RULES).reset(4)) {
      for (int step = 0; step < 400; step++) {
        long handle = rewound.snapshot();
        rewound.step(rewound.anyAction(~step));
        rewound.restore(handle);
        rewound.send(Request.newBuilder().setRelease(handle).build());

        assertThat(rewound.step(rewound.anyAction(step)))
            .isEqualTo(unbroken.step(unbroken.anyAction(step)));
        assertThat(rewound.checksum(0)).isEqualTo(unbroken.checksum(0));
      }
    }
  }

  @Test
  void savedBytesGoOnInAnotherSessionWithTheBotAndThePendingKeys() {
    try (var first = new Client(RULES).reset(4);
        var second = new Client(RULES, Library.bundled())) {
      for (int step = 0; step < 330; step++) {
        if (step % 30 == 0) {
          second.load(first.save());
        }
        Batch expected = first.step(first.anyAction(step));

        assertThat(second.step(first.anyAction(step))).isEqualTo(expected);
        assertThat(second.checksum(0)).isEqualTo(first.checksum(0));
      }
    }
  }

  @Test
  void theSampleOfVersionOneStillLoads() throws IOException {
    try (var client = new Client(RULES);
        InputStream sample = getClass().getResourceAsStream("saved-episode-v1.bin")) {
      client.load(ByteString.readFrom(sample));

      assertThat(List.of(client.info("tick"), client.info("life"), client.info("foe_life")))
          .containsExactly(556, 560, 1030);
      assertThat(client.playOut()).hasSize(150 - 100);
    }
  }

  @Test
  void theReplayOfAnEpisodeVerifiesAndHasItsKeyMode() {
    try (var client = new Client("").reset(4)) {
      client.playOut();
      ByteString data =
          client.send(Request.newBuilder().setReplay(Slot.getDefaultInstance()).build()).getData();

      Replay replay = Replay.fromBytes(data.toByteArray(), "episode");
      MatchSettings settings = replay.settings(origin -> Client.BUNDLED.fighter(origin.place()));
      assertThat(replay.verify(settings).verified()).isTrue();
      assertThat(replay.ticks()).isEqualTo(client.info("tick"));
      assertThat(settings.keyMode()).isEqualTo(KeyMode.DIRECT);
    }
  }

  @Test
  void bytesThatDoNotFitAreRefusedAndTheEpisodeStays() throws IOException {
    ByteString saved;
    try (var client = new Client("").reset(1)) {
      saved = client.save();
    }
    ByteString later =
        SavedEpisode.parseFrom(saved).toBuilder().setVersion(2).build().toByteString();
    try (var timed = new Client("round_seconds: 30").reset(1);
        var mirror = new Client("p2 {fighters: 'ember'}").reset(1);
        var swapped = new Client("p1 {fighters: 'anvil'} p2 {fighters: 'ember'}")) {
      long before = timed.checksum(0);

      assertThatThrownBy(() -> timed.load(saved))
          .hasMessageContaining("another stage, kind of episode, timer");
      assertThatThrownBy(() -> timed.load(saved.substring(0, 40)))
          .hasMessageContaining("cut short");
      assertThatThrownBy(() -> timed.load(later)).hasMessageContaining("needs a later Hitstop");
      assertThatThrownBy(() -> mirror.load(saved))
          .hasMessageContaining("needs the fighter \"anvil\"");
      assertThatThrownBy(() -> swapped.load(saved)).hasMessageContaining("only on the other side");
      assertThat(timed.checksum(0)).isEqualTo(before);
    }
  }
}
