package dev.hitstop.io.server.training;

import dev.hitstop.io.server.Library;
import dev.hitstop.io.server.wire.Batch;
import dev.hitstop.io.server.wire.Open;
import dev.hitstop.io.server.wire.Opened;
import dev.hitstop.io.server.wire.Request;
import dev.hitstop.io.server.wire.Reset;
import dev.hitstop.io.server.wire.Response;
import io.grpc.Status;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Answers the requests of one client, one at a time. It checks each whole before it acts. */
final class Session implements AutoCloseable {
  private static final int MOST_MEGABYTES = 64;

  private final Quotas quotas;
  private final Rules rules;
  private final List<Actions> actions;
  private final Observer observer;
  private final Slots slots;
  private final Map<Long, Episode> snapshots = new HashMap<>();
  private long lastHandle;

  /** What closing has to undo, the latest first. */
  private final Deque<Runnable> cleanUp = new ArrayDeque<>();

  Session(Open open, Library library, Quotas quotas, TrainingServer.Host host) {
    this.quotas = quotas;
    rules = new Rules(open, library);
    var formulas = new Formulas(open, rules);
    actions = rules.clients.stream().map(client -> Actions.of(open.getActions(), client)).toList();
    if (open.hasPixels() && open.getFeaturesCount() > 0) {
      throw Refused.invalid("features are part of the vector, so they cannot go with pixels");
    }
    observer =
        open.hasPixels()
            ? new PixelObserver(open.getPixels())
            : new VectorObserver(rules, formulas.features);
    long bytes = (long) rules.matches * actions.size() * observer.bytes();
    int megabytes =
        Refused.unlessWithin(
            "the MB of one batch's observations", (int) (bytes >> 20), 0, MOST_MEGABYTES);
    try {
      take(quotas.matches(), rules.matches);
      take(quotas.observationMegabytes(), megabytes);
      slots = new Slots(rules, formulas, actions, observer, host.monitors());
      cleanUp.push(slots::close);
      cleanUp.push(host.opened(slots.arena()));
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  private void take(Quota quota, int count) {
    quota.take(count);
    cleanUp.push(() -> quota.giveBack(count));
  }

  Opened describe() {
    Opened.Builder opened = Opened.newBuilder().addAllInfo(Info.names());
    for (int i = 0; i < actions.size(); i++) {
      opened
          .addPlayersBuilder()
          .setSide(rules.clients.get(i).side())
          .addAllActions(actions.get(i).names());
    }
    observer.describe(opened);
    return opened.build();
  }

  /** Whether a step waits for no other thread. */
  boolean stepsInline() {
    return slots.isInline();
  }

  Response answer(Request request) throws InterruptedException {
    Response.Builder response = Response.newBuilder();
    switch (request.getKindCase()) {
      case STEP -> response.setBatch(step(request.getStep().getActions().toByteArray()));
      case RESET -> response.setBatch(reset(request.getReset()));
      case SNAPSHOT -> response.setHandle(snapshot(request.getSnapshot().getSlot()));
      case RESTORE ->
          response.setBatch(
              begin(request.getRestore().getSlot(), kept(request.getRestore().getHandle()).copy()));
      case RELEASE -> release(request.getRelease());
      case SAVE ->
          response.setData(ask(request.getSave().getSlot(), it -> SavedEpisodes.save(it, rules)));
      case LOAD ->
          response.setBatch(
              begin(
                  request.getLoad().getSlot(),
                  SavedEpisodes.load(request.getLoad().getData(), rules)));
      case REPLAY ->
          response.setData(
              ask(request.getReplay().getSlot(), it -> SavedEpisodes.replay(it, rules)));
      case RENDER ->
          response.setData(
              Pictures.render(
                  ask(request.getRender().getSlot(), it -> it.match.copy()), request.getRender()));
      case CHECKSUM ->
          response.setChecksum(ask(request.getChecksum().getSlot(), it -> it.match.checksum()));
      case OPEN -> throw Refused.untimely("this stream has its session already");
      case KIND_NOT_SET ->
          throw new Refused(
              Status.Code.UNIMPLEMENTED,
              "the request is empty, or of a kind that this server lacks");
    }
    return response.build();
  }

  private Batch step(byte[] packed) throws InterruptedException {
    int players = actions.size();
    if (packed.length != rules.matches * players * Integer.BYTES) {
      throw Refused.invalid(
          "actions must be int32 [%d, %d], which is %d bytes, not %d"
              .formatted(
                  rules.matches, players, rules.matches * players * Integer.BYTES, packed.length));
    }
    for (int index = 0; index < rules.matches; index++) {
      if (begun(index).episode().ended && rules.autoReset == Open.AutoReset.AUTO_RESET_DISABLED) {
        throw Refused.untimely(
            "the episode of slot " + index + " has ended; reset it before the next step");
      }
      for (int i = 0; i < players; i++) {
        int action = Packed.getInt(packed, (index * players + i) * Integer.BYTES);
        if (action < 0 || action >= actions.get(i).count()) {
          throw Refused.invalid(
              "slot %d, p%d: an action is from 0 to %d, not %d"
                  .formatted(
                      index, rules.clients.get(i).side(), actions.get(i).count() - 1, action));
        }
      }
    }
    return slots.step(packed);
  }

  private Batch reset(Reset reset) throws InterruptedException {
    var episodes = new HashMap<Integer, Episode>();
    for (Reset.Start start : reset.getStartsList()) {
      Slot slot = slot(start.getSlot());
      if (episodes.containsKey(start.getSlot())) {
        throw Refused.invalid("slot " + start.getSlot() + " is reset twice");
      }
      long seed = start.hasSeed() ? start.getSeed() : slot.episode().nextSeed();
      episodes.put(start.getSlot(), Episode.begin(rules, seed));
    }
    return slots.begin(episodes);
  }

  private Batch begin(int index, Episode episode) throws InterruptedException {
    slot(index);
    return slots.begin(Map.of(index, episode));
  }

  private long snapshot(int index) {
    Episode copy = ask(index, Episode::copy);
    quotas.snapshots().take(1);
    snapshots.put(++lastHandle, copy);
    return lastHandle;
  }

  private Episode kept(long handle) {
    Episode episode = snapshots.get(handle);
    if (episode == null) {
      throw new Refused(
          Status.Code.NOT_FOUND, "this session has no snapshot " + Long.toUnsignedString(handle));
    }
    return episode;
  }

  private void release(long handle) {
    kept(handle);
    snapshots.remove(handle);
    quotas.snapshots().giveBack(1);
  }

  private <T> T ask(int index, Function<Episode, T> question) {
    begun(index);
    return slots.ask(index, question);
  }

  private Slot begun(int index) {
    if (!slot(index).hasBegun()) {
      throw Refused.untimely("slot " + index + " has no episode yet; reset it first");
    }
    return slot(index);
  }

  private Slot slot(int index) {
    if (index < 0 || index >= rules.matches) {
      throw new Refused(
          Status.Code.OUT_OF_RANGE,
          "the slots are 0 to "
              + (rules.matches - 1)
              + ", so there is no "
              + Integer.toUnsignedString(index));
    }
    return slots.get(index);
  }

  @Override
  public void close() {
    quotas.snapshots().giveBack(snapshots.size());
    snapshots.clear();
    while (!cleanUp.isEmpty()) {
      cleanUp.pop().run();
    }
  }
}
