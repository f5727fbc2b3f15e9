package dev.hitstop.io.files.replay;

import static dev.hitstop.io.files.replay.Recordings.FINDER;
import static dev.hitstop.io.files.replay.Recordings.PLAIN;
import static dev.hitstop.io.files.replay.Recordings.UNUSUAL;
import static dev.hitstop.io.files.replay.Recordings.play;
import static dev.hitstop.io.files.replay.Recordings.replayOf;
import static dev.hitstop.io.files.replay.Recordings.start;
import static dev.hitstop.io.files.replay.Recordings.throughBytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Snapshot;
import dev.hitstop.engine.program.Linking;
import dev.hitstop.engine.replay.KeyLog;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReplayTest {
  private static final int WHOLE = Integer.MAX_VALUE;

  @Test
  void aWholeMatchIsPlayedAgainFromItsBytes() {
    Match match = play(start(PLAIN, 7), WHOLE);
    Replay replay = throughBytes(replayOf(match));

    Playback playback = replay.play(replay.settings(FINDER));
    playback.seek(WHOLE);

    assertThat(playback.match().result()).isEqualTo(match.result()).isEqualTo(replay.result());
    assertThat(replay.compare(playback.match()).verified()).isTrue();
    assertThat(replay.toBytes().length).isLessThan(1000 + 3 * match.ticks());
  }

  @Test
  void everySettingIsKept() {
    Match match = play(start(UNUSUAL, -5), 1500);
    Replay replay = throughBytes(replayOf(match));

    MatchSettings settings = replay.settings(FINDER);

    assertThat(settings)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a.origin().equals(b.origin()), Fighter.class)
        .isEqualTo(UNUSUAL);
    assertThat(replay.fits(UNUSUAL)).isTrue();
    assertThat(replay.fits(UNUSUAL.withRoundsToWin(1))).isFalse();
    assertThat(replay.isOver()).isFalse();
    assertThat(replay.verify(settings).verified()).isTrue();
  }

  // A new setting needs a new version of the format. Linking changes no result.
  @Test
  void aReplayKnowsOfEverySetting() {
    Stream<String> settings =
        Stream.of(MatchSettings.class.getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .map(Field::getName)
            .filter(name -> !name.equals("linking"));

    assertThat(Stream.of(Setup.class.getRecordComponents()).map(RecordComponent::getName))
        .containsExactlyInAnyOrderElementsOf(settings.toList());
  }

  @Test
  void aMatchThatFailedOrNeverBeganVerifies() {
    Replay failed = throughBytes(replayOf(play(start(PLAIN.withMaxTicks(200), 1), WHOLE)));
    Replay empty = throughBytes(replayOf(start(PLAIN, 1).match()));

    assertThat(failed.result().failure()).contains("limit of 200 ticks");
    assertThat(failed.verify(failed.settings(FINDER)).verified()).isTrue();
    assertThat(empty.verify(PLAIN).verified()).isTrue();
  }

  @Test
  void theVeryTickOnWhichAMatchDepartsIsNamed() {
    Replay replay = replayOf(play(start(PLAIN, 3), 900));

    for (int tick : new int[] {1, 301, 777, 900}) {
      Playback playback = replay.play(PLAIN);
      playback.seek(tick - 1);
      playback.match().player(2).life -= 1;
      playback.seek(WHOLE);

      assertThat(playback.firstBadTick()).isEqualTo(tick);
      assertThat(replay.compare(playback.match()).verified()).isFalse();
    }
  }

  @Test
  void aMatchThatEndsEarlyDoesNotVerify() {
    Replay replay = replayOf(play(start(PLAIN, 3), 400));

    assertThat(replay.verify(PLAIN.withMaxTicks(250)).firstBadTick()).isEqualTo(250);
    assertThat(replay.verify(PLAIN.withMaxTicks(400)).firstBadTick()).isEqualTo(400);
  }

  @Test
  void seekingEitherWayReachesTheSameMatchAsPlaying() {
    Bout bout = start(PLAIN, 2);
    var checksums = new long[1001];
    for (int tick = 0; tick < checksums.length; tick++) {
      checksums[tick] = play(bout, tick == 0 ? 0 : 1).checksum();
    }
    Playback playback = replayOf(bout.match()).play(PLAIN);

    for (int tick : new int[] {700, 299, 300, 1000, 0, 901, 900, 899, 1}) {
      playback.seek(tick);

      assertThat(playback.match().checksum()).as("tick %d", tick).isEqualTo(checksums[tick]);
    }
  }

  @Test
  void theLogFollowsAMatchIntoAnotherPast() {
    Snapshot elsewhere = play(start(PLAIN, 1), 500).snapshot();
    Match match = play(start(PLAIN, 2), 800);

    match.restore(elsewhere);
    match.setKeys(1, Keys.UP);
    Replay replay = replayOf(play(new Bout(match), 100));

    assertThat(replay.ticks()).isEqualTo(600);
    assertThat(replay.verify(PLAIN).verified()).isTrue();
  }

  @Test
  void recordingAllocatesNothingOnceTheLogHasGrown() {
    MatchSettings unlinked = PLAIN.withLinking(Linking.NEVER);
    Replay replay = replayOf(play(start(unlinked, 4), 2000));
    Match match = start(unlinked, 4).match();
    Snapshot beginning = match.snapshot();
    Snapshot latest = match.snapshot();
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;

    for (int pass = 0; pass < 4; pass++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      match.restore(beginning);
      while (match.ticks() < replay.ticks()) {
        replay.press(match);
        match.tick();
      }
      match.saveTo(latest);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }

    assertThat(least).isLessThan(replay.ticks() / 2);
  }

  @Test
  void aLogWithAGapIsRefused() {
    var unrecorded = new Match(PLAIN, 1);
    Match recorded = play(start(PLAIN, 2), 10);
    recorded.copyFrom(unrecorded);
    unrecorded.tick();

    assertThat(recorded.log().ticks()).isZero();
    assertThatThrownBy(() -> unrecorded.record(new KeyLog())).hasMessageContaining("played 1");
    assertThatThrownBy(() -> recorded.copyFrom(unrecorded)).hasMessageContaining("being recorded");
  }
}
