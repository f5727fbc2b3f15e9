package dev.hitstop.io.server.training;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.TextFormat;
import dev.hitstop.engine.fight.Chance;
import dev.hitstop.io.server.Library;
import dev.hitstop.io.server.wire.Batch;
import dev.hitstop.io.server.wire.Load;
import dev.hitstop.io.server.wire.Open;
import dev.hitstop.io.server.wire.Opened;
import dev.hitstop.io.server.wire.Request;
import dev.hitstop.io.server.wire.Reset;
import dev.hitstop.io.server.wire.Response;
import dev.hitstop.io.server.wire.Restore;
import dev.hitstop.io.server.wire.Slot;
import dev.hitstop.io.server.wire.Step;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** A session without a network, and readers of its packed arrays. */
final class Client implements AutoCloseable {
  static final Library BUNDLED = Library.bundled();

  final Opened opened;
  Batch batch;
  private final Session session;

  /** The settings are an Open in protobuf's text format. */
  Client(String open) {
    this(open, BUNDLED);
  }

  Client(String open, Library library) {
    session = new Session(open(open), library, Quotas.forHeap(1L << 32), TrainingServer.Host.NONE);
    opened = session.describe();
  }

  static Open open(String text) {
    try {
      return TextFormat.parse(text, Open.class);
    } catch (TextFormat.ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Slot i gets the i-th seed. */
  static Request resetRequest(long... seeds) {
    Reset.Builder reset = Reset.newBuilder();
    for (int slot = 0; slot < seeds.length; slot++) {
      reset.addStartsBuilder().setSlot(slot).setSeed(seeds[slot]);
    }
    return Request.newBuilder().setReset(reset).build();
  }

  static Request stepRequest(int... actions) {
    ByteBuffer packed = ByteBuffer.allocate(4 * actions.length).order(ByteOrder.LITTLE_ENDIAN);
    packed.asIntBuffer().put(actions);
    return Request.newBuilder()
        .setStep(Step.newBuilder().setActions(ByteString.copyFrom(packed)))
        .build();
  }

  Response send(Request request) {
    try {
      Response response = session.answer(request);
      batch = response.hasBatch() ? response.getBatch() : batch;
      return response;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  Client reset(long... seeds) {
    send(resetRequest(seeds));
    return this;
  }

  Batch step(int... actions) {
    return send(stepRequest(actions)).getBatch();
  }

  Batch step(String action) {
    return step(opened.getPlayers(0).getActionsList().indexOf(action));
  }

  /** Some action that depends on the number alone. */
  int anyAction(int number) {
    return Math.floorMod(Chance.mix(number), opened.getPlayers(0).getActionsCount());
  }

  /** Plays slot 0 to the end of its episode, and gives the rewards. */
  List<Float> playOut() {
    var rewards = new ArrayList<Float>();
    do {
      step(anyAction(rewards.size()));
      rewards.add(reward(0));
    } while (!hasEnded());
    return rewards;
  }

  long snapshot() {
    return send(Request.newBuilder().setSnapshot(Slot.getDefaultInstance()).build()).getHandle();
  }

  void restore(long handle) {
    send(Request.newBuilder().setRestore(Restore.newBuilder().setHandle(handle)).build());
  }

  ByteString save() {
    return send(Request.newBuilder().setSave(Slot.getDefaultInstance()).build()).getData();
  }

  void load(ByteString data) {
    send(Request.newBuilder().setLoad(Load.newBuilder().setData(data)).build());
  }

  long checksum(int slot) {
    return send(Request.newBuilder().setChecksum(Slot.newBuilder().setSlot(slot)).build())
        .getChecksum();
  }

  boolean isTerminated() {
    return batch.getTerminated().byteAt(0) != 0;
  }

  boolean isTruncated() {
    return batch.getTruncated().byteAt(0) != 0;
  }

  boolean hasEnded() {
    return isTerminated() || isTruncated();
  }

  float reward(int row) {
    return littleEndian(batch.getRewards()).getFloat(4 * row);
  }

  int info(String column) {
    return info(0, column);
  }

  int info(int row, String column) {
    assertThat(opened.getInfoList()).contains(column);
    return littleEndian(batch.getInfo())
        .getInt(4 * (row * opened.getInfoCount() + opened.getInfoList().indexOf(column)));
  }

  List<String> featureNames() {
    return opened.getFeaturesList().stream().map(Opened.Feature::getName).toList();
  }

  float feature(String name) {
    return feature(0, name);
  }

  float feature(int row, String name) {
    List<String> names = featureNames();
    if (!names.contains(name)) {
      throw new AssertionError("no feature " + name);
    }
    return littleEndian(batch.getObservations())
        .getFloat(4 * (row * names.size() + names.indexOf(name)));
  }

  static ByteBuffer littleEndian(ByteString bytes) {
    return ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public void close() {
    session.close();
  }
}
