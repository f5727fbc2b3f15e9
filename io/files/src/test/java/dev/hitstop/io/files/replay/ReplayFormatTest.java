package dev.hitstop.io.files.replay;

import static dev.hitstop.io.files.replay.Recordings.FINDER;
import static dev.hitstop.io.files.replay.Recordings.PLAIN;
import static dev.hitstop.io.files.replay.Recordings.UNUSUAL;
import static dev.hitstop.io.files.replay.Recordings.play;
import static dev.hitstop.io.files.replay.Recordings.replayOf;
import static dev.hitstop.io.files.replay.Recordings.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import dev.hitstop.engine.content.Origin;
import dev.hitstop.engine.fight.KeyMode;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.RoundResult;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.expr.mugen.MugenDialect;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.Digests;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplayFormatTest {
  private static final Match MATCH = play(start(UNUSUAL, 1), 300);
  private static final byte[] BYTES = replayOf(MATCH).toBytes();

  @Test
  void aReplayWithAnyOneByteChangedIsRefused() {
    for (int i = 0; i < BYTES.length; i++) {
      byte[] altered = BYTES.clone();
      altered[i] ^= (byte) (1 << i % 8);

      assertThatThrownBy(() -> Replay.fromBytes(altered, "a.replay"))
          .isInstanceOf(ContentException.class)
          .hasMessageMatching("a.replay: .*damaged.*");
    }
  }

  @Test
  void aReplayThatIsCutAnywhereIsRefusedEvenIfSealedAgain() {
    for (int length = 0; length < BYTES.length; length++) {
      byte[] cut = Arrays.copyOf(BYTES, length);

      assertThatThrownBy(() -> Replay.fromBytes(cut, "")).isInstanceOf(ContentException.class);
      if (length >= Integer.BYTES) {
        assertThatThrownBy(() -> Replay.fromBytes(resealed(cut), ""))
            .isInstanceOf(ContentException.class);
      }
    }
  }

  @Test
  void noByteBehindAGoodSealLeadsToAnythingButARefusalOrAVerdict() {
    int refused = 0;
    for (int i = ReplayWriter.MAGIC.length(); i < BYTES.length - Integer.BYTES; i += 3) {
      byte[] altered = BYTES.clone();
      altered[i] ^= (byte) 0xC1;

      Throwable thrown =
          catchThrowable(
              () -> {
                Replay replay = Replay.fromBytes(resealed(altered), "");
                replay.verify(replay.settings(origin -> Recordings.EMBER));
              });

      if (thrown != null) {
        assertThat(thrown).as("byte %d", i).isInstanceOf(ContentException.class);
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void aLaterFormatAsksForALaterRelease() {
    byte[] later = BYTES.clone();
    later[ReplayWriter.MAGIC.length()] = ReplayWriter.VERSION + 1;

    assertThatThrownBy(() -> Replay.fromBytes(resealed(later), "a.replay"))
        .hasMessageContaining("needs a later release");
  }

  @Test
  void builtInFilesOfAnotherReleaseAreNamedAndJudgedByTheMatch() {
    Replay old = Replay.of(MATCH, "", "", fighter -> withOtherCommonStates(fighter.origin()));

    Verification verification = old.verify(old.settings(FINDER));

    assertThat(verification.verified()).isTrue();
    assertThat(verification.differences())
        .contains("Hitstop's own common1.cns, which Ember uses, is that of another release");
  }

  @Test
  void aUsersChangeIsNotLaidOnABuiltInFileThatChangedToo() {
    List<Change> changes = Change.between("A", ownAndBuiltIn(1, 2), ownAndBuiltIn(3, 4));

    assertThat(changes)
        .extracting(Change::what, Change::builtIn)
        .containsExactly(tuple("a.cns", false), tuple("common1.cns", true));
  }

  // A constant that is renamed in Java must still be read and written by its name here.
  @Test
  void theWordsOfFormat1AreStillThoseOfTheEngine() {
    assertThat(Team.Mode.values()).extracting(Enum::name).contains("SINGLE", "SIMUL", "TURNS");
    assertThat(KeyMode.values()).extracting(Enum::name).contains("QUEUED", "DIRECT");
    assertThat(RoundResult.Ending.values()).extracting(Enum::name).contains("KO", "TIME");
    assertThat(MugenDialect.values())
        .extracting(MugenDialect::id)
        .contains("mugen-b1", "mugen", "mugen2002");
  }

  // The start of the published SHA-256 of "abc".
  @Test
  void aDigestIsTheStartOfTheSha256() {
    assertThat(Digests.of("abc")).isEqualTo(0xba7816bf8f01cfeaL);
  }

  // The samples were written by the first release, and are never to be written again.
  @Test
  void aWholeMatchOfFormat1StillVerifies() throws IOException {
    Replay replay = sample("format-1-whole.replay");

    assertThat(replay.fits(PLAIN)).isTrue();
    assertThat(replay.names(1)).containsExactly("Ember");
    assertThat(List.of(replay.agent(1), replay.agent(2))).containsExactly("bot", "bot");
    assertThat(replay.seed()).isEqualTo(7);
    assertThat(replay.isOver()).isTrue();
    assertThat(replay.verify(replay.settings(FINDER)).firstBadTick()).isZero();
  }

  @Test
  void anUnfinishedTeamMatchOfFormat1StillVerifies() throws IOException {
    Replay replay = sample("format-1-teams.replay");

    assertThat(replay.fits(UNUSUAL)).isTrue();
    assertThat(replay.ticks()).isEqualTo(1500);
    assertThat(replay.verify(replay.settings(FINDER)).firstBadTick()).isZero();
  }

  private static Replay sample(String name) throws IOException {
    try (InputStream in = ReplayFormatTest.class.getResourceAsStream(name)) {
      return Replay.fromBytes(in.readAllBytes(), name);
    }
  }

  private static Origin ownAndBuiltIn(long own, long builtIn) {
    List<Origin.Text> texts =
        List.of(
            new Origin.Text("a.cns", own, false), new Origin.Text("common1.cns", builtIn, true));
    return new Origin("/a", "", true, MugenDialect.MUGEN_B1, texts);
  }

  private static Origin withOtherCommonStates(Origin origin) {
    return new Origin(
        origin.place(),
        origin.content(),
        origin.builtInCommon(),
        origin.dialect(),
        origin.texts().stream()
            .map(
                text ->
                    text.name().equals("common1.cns")
                        ? new Origin.Text(text.name(), 1, text.builtIn())
                        : text)
            .toList());
  }

  private static byte[] resealed(byte[] bytes) {
    var out = new Encoder();
    out.raw(Arrays.copyOf(bytes, bytes.length - Integer.BYTES));
    return out.seal();
  }
}
