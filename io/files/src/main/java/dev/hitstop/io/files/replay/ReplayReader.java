package dev.hitstop.io.files.replay;

import static dev.hitstop.io.files.replay.ReplayWriter.MAGIC;
import static dev.hitstop.io.files.replay.ReplayWriter.VERSION;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.hitstop.engine.content.Origin;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.fight.KeyMode;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.engine.fight.RoundResult;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.engine.replay.KeyLog;
import dev.hitstop.expr.mugen.MugenDialect;
import dev.hitstop.io.files.ContentException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;

/** Reads every released version of the format. Java evaluates arguments in the file's order. */
final class ReplayReader {
  private static final int MOST_MEMBERS = 4;
  private static final int MOST_TEXTS = 10_000;

  private final Decoder in;

  private ReplayReader(Decoder in) {
    this.in = in;
  }

  static Replay read(byte[] bytes, String name) {
    var in = new Decoder(unseal(bytes, name), name);
    int version = in.number("the version", 1, Integer.MAX_VALUE);
    if (version > VERSION) {
      throw new ContentException(
          name + ": a replay of format " + version + ", which needs a later release of Hitstop");
    }
    return new ReplayReader(in).replay();
  }

  /** Every version begins with the same words and ends with a CRC-32. */
  private static ByteBuffer unseal(byte[] bytes, String name) {
    if (!new String(bytes, 0, Math.min(bytes.length, MAGIC.length()), US_ASCII).equals(MAGIC)) {
      throw new ContentException(name + ": not a Hitstop replay, or damaged at its start");
    }
    int end = bytes.length - Integer.BYTES;
    var crc = new CRC32();
    crc.update(bytes, 0, end);
    if (end < MAGIC.length() || ByteBuffer.wrap(bytes).getInt(end) != (int) crc.getValue()) {
      throw new ContentException(
          name + ": the replay is damaged: it was cut short or altered, and fails its CRC");
    }
    return ByteBuffer.wrap(bytes, MAGIC.length(), end - MAGIC.length());
  }

  private Replay replay() {
    var replay =
        new Replay(setup(), in.wide(), List.of(in.text(), in.text()), log(), result(), in.flag());
    in.end();
    return replay;
  }

  private Setup setup() {
    return new Setup(
        side(),
        side(),
        stage(),
        in.number(),
        in.number(),
        in.number(),
        in.real(),
        in.number(),
        in.choice("key mode", KeyMode.values()));
  }

  private Setup.Side side() {
    return new Setup.Side(
        in.choice("team mode", Team.Mode.values()),
        in.list("fighters", 1, MOST_MEMBERS, this::member));
  }

  private Setup.Member member() {
    return new Setup.Member(
        in.text(),
        origin(),
        in.number(),
        in.optional(in::number),
        in.number(),
        in.optional(this::start));
  }

  private Origin origin() {
    return new Origin(
        in.text(),
        in.text(),
        in.flag(),
        in.choice("dialect", MugenDialect.values(), MugenDialect::id),
        in.list("files", 0, MOST_TEXTS, this::text));
  }

  private Origin.Text text() {
    return new Origin.Text(in.text(), in.wide(), in.flag());
  }

  private Stage stage() {
    return new Stage(
        new Stage.Info(in.text(), in.text(), in.text(), in.text()),
        new Stage.View(
            in.real(), in.real(), in.real(), in.real(), in.real(), in.real(), in.real(), in.real(),
            in.real()),
        in.list("starting places", KeyLog.PLAYERS, KeyLog.PLAYERS, this::start),
        in.real(),
        in.real(),
        in.real(),
        in.real(),
        in.real(),
        in.flag());
  }

  private Stage.Start start() {
    return new Stage.Start(in.real(), in.real(), in.flag() ? 1 : -1);
  }

  private KeyLog log() {
    var log = new KeyLog(in.bytes(), in.wide());
    for (int player = 1; player <= KeyLog.PLAYERS; player++) {
      keys(log, player);
    }
    return log;
  }

  private void keys(KeyLog log, int player) {
    int tick = 0;
    for (int gap = gap(log, tick); gap != 0; gap = gap(log, tick)) {
      tick += gap;
      log.hold(player, tick, in.number());
    }
  }

  private int gap(KeyLog log, int tick) {
    return in.number("the ticks to the next keys", 0, log.ticks() - tick);
  }

  private MatchResult result() {
    return new MatchResult(
        winner(),
        in.number(),
        in.list("rounds", 0, Integer.MAX_VALUE, this::round),
        in.number(),
        in.number(),
        in.number(),
        in.wide(),
        in.optional(in::text));
  }

  private RoundResult round() {
    return new RoundResult(
        in.number(),
        winner(),
        in.choice("ending", RoundResult.Ending.values()),
        in.number(),
        in.number(),
        in.number());
  }

  private int winner() {
    return in.number("the winner", 0, 2);
  }
}
