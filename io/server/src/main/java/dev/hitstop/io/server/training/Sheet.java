package dev.hitstop.io.server.training;

import com.google.protobuf.ByteString;
import dev.hitstop.engine.values.MatchValues;
import dev.hitstop.engine.values.Standing;
import dev.hitstop.io.server.wire.Batch;
import dev.hitstop.io.server.wire.Open;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The arrays of a session's next batch. Each slot writes its own rows, on its shard, and they stand
 * until it writes them again.
 */
final class Sheet {
  private final Rules rules;
  private final Observer observer;
  private final int players;
  private final Rows current;

  /** The last of each episode, where a step shows the first of the next. */
  private final @Nullable Rows finals;

  private final byte[] rewards;
  private final byte[] terminated;
  private final byte[] truncated;
  private final @Nullable String[] failures;

  private record Rows(byte[] observations, byte[] info) {}

  Sheet(Rules rules, Observer observer) {
    this.rules = rules;
    this.observer = observer;
    players = rules.clients.size();
    current = newRows();
    finals = rules.autoReset == Open.AutoReset.AUTO_RESET_SAME_STEP ? newRows() : null;
    rewards = new byte[rules.matches * players * Float.BYTES];
    terminated = new byte[rules.matches];
    truncated = new byte[rules.matches];
    failures = new String[rules.matches];
  }

  private Rows newRows() {
    int rows = rules.matches * players;
    return new Rows(new byte[rows * observer.bytes()], new byte[rows * Info.BYTES]);
  }

  void observe(int slot, Episode episode, Standing now, Standing before) {
    for (int i = 0; i < players; i++) {
      int side = rules.clients.get(i).side();
      int row = slot * players + i;
      observer.write(
          episode,
          new MatchValues(now, before, side),
          current.observations,
          row * observer.bytes());
      Info.write(episode, rules, side, current.info, row * Info.BYTES);
    }
  }

  /** Keeps the slot's rows as the last of its episode. */
  void keepAsFinal(int slot) {
    Rows kept = Objects.requireNonNull(finals);
    copyRows(slot, current.observations, kept.observations);
    copyRows(slot, current.info, kept.info);
  }

  private void copyRows(int slot, byte[] from, byte[] to) {
    int length = from.length / rules.matches;
    System.arraycopy(from, slot * length, to, slot * length, length);
  }

  void judge(int slot, Score score) {
    for (int i = 0; i < players; i++) {
      Packed.putFloat(rewards, (slot * players + i) * Float.BYTES, score.reward(i));
    }
    terminated[slot] = (byte) (score.isTerminated() ? 1 : 0);
    truncated[slot] = (byte) (score.isTruncated() ? 1 : 0);
    failures[slot] = score.failure();
  }

  /** Sets every reward and flag to nothing, as before a reset. */
  void clearScores() {
    Arrays.fill(rewards, (byte) 0);
    Arrays.fill(terminated, (byte) 0);
    Arrays.fill(truncated, (byte) 0);
    Arrays.fill(failures, null);
  }

  Batch toBatch() {
    Batch.Builder batch =
        Batch.newBuilder()
            .setObservations(ByteString.copyFrom(current.observations))
            .setInfo(ByteString.copyFrom(current.info))
            .setRewards(ByteString.copyFrom(rewards))
            .setTerminated(ByteString.copyFrom(terminated))
            .setTruncated(ByteString.copyFrom(truncated));
    if (finals != null) {
      batch.setFinalObservations(ofEnded(finals.observations)).setFinalInfo(ofEnded(finals.info));
    }
    for (int slot = 0; slot < failures.length; slot++) {
      if (failures[slot] != null) {
        batch.putFailures(slot, failures[slot]);
      }
    }
    return batch.build();
  }

  private ByteString ofEnded(byte[] rows) {
    int length = rows.length / rules.matches;
    ByteString ended = ByteString.EMPTY;
    for (int slot = 0; slot < rules.matches; slot++) {
      if (terminated[slot] != 0 || truncated[slot] != 0) {
        ended = ended.concat(ByteString.copyFrom(rows, slot * length, length));
      }
    }
    return ended;
  }
}
