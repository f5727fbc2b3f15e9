package dev.hitstop.io.files.replay;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.hitstop.engine.content.Origin;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.engine.fight.RoundResult;
import dev.hitstop.engine.replay.KeyLog;

/** Writes the newest version of the format. {@link ReplayReader} has the same methods. */
final class ReplayWriter {
  static final String MAGIC = "Hitstop replay\n";
  static final int VERSION = 1;

  private final Encoder out = new Encoder();

  private ReplayWriter() {}

  static byte[] write(Replay replay) {
    return new ReplayWriter().replay(replay);
  }

  private byte[] replay(Replay replay) {
    out.raw(MAGIC.getBytes(US_ASCII));
    out.number(VERSION);
    setup(replay.setup);
    out.wide(replay.seed());
    out.text(replay.agent(1));
    out.text(replay.agent(2));
    log(replay.log);
    result(replay.result());
    out.flag(replay.isOver());
    return out.seal();
  }

  private void setup(Setup setup) {
    side(setup.first());
    side(setup.second());
    stage(setup.stage());
    out.number(setup.roundTime());
    out.number(setup.roundsToWin());
    out.number(setup.maxTicks());
    out.reals(setup.cameraX());
    out.number(setup.gameSpeed());
    out.choice(setup.keyMode());
  }

  private void side(Setup.Side side) {
    out.choice(side.mode());
    out.list(side.members(), this::member);
  }

  private void member(Setup.Member member) {
    out.text(member.name());
    origin(member.origin());
    out.number(member.aiLevel());
    out.optional(member.life(), out::number);
    out.number(member.power());
    out.optional(member.start(), this::start);
  }

  private void origin(Origin origin) {
    out.text(origin.place());
    out.text(origin.content());
    out.flag(origin.builtInCommon());
    out.text(origin.dialect().id());
    out.list(origin.texts(), this::text);
  }

  private void text(Origin.Text text) {
    out.text(text.name());
    out.wide(text.digest());
    out.flag(text.builtIn());
  }

  private void stage(Stage stage) {
    out.text(stage.info().displayName());
    out.text(stage.info().nameKey());
    out.text(stage.info().displayNameKey());
    out.text(stage.info().authorKey());
    Stage.View view = stage.camera();
    out.reals(view.startX(), view.startY(), view.left(), view.right(), view.high(), view.low());
    out.reals(view.tension(), view.verticalFollow(), view.floorTension());
    out.list(stage.starts(), this::start);
    out.reals(stage.leftBound(), stage.rightBound(), stage.screenLeft(), stage.screenRight());
    out.reals(stage.floor());
    out.flag(stage.autoTurn());
  }

  private void start(Stage.Start start) {
    out.reals(start.x(), start.y());
    out.flag(start.facing() >= 0);
  }

  private void log(KeyLog log) {
    var checks = new byte[log.ticks()];
    for (int tick = 1; tick <= checks.length; tick++) {
      checks[tick - 1] = log.check(tick);
    }
    out.bytes(checks);
    out.wide(log.checksum());
    for (int player = 1; player <= KeyLog.PLAYERS; player++) {
      keys(log, player);
    }
  }

  private void keys(KeyLog log, int player) {
    int last = 0;
    for (int tick = log.nextChange(player, 0); tick != 0; tick = log.nextChange(player, tick)) {
      out.number(tick - last);
      out.number(log.keys(player, tick));
      last = tick;
    }
    out.number(0);
  }

  private void result(MatchResult result) {
    out.number(result.winner());
    out.number(result.ticks());
    out.list(result.rounds(), this::round);
    out.number(result.hits1());
    out.number(result.hits2());
    out.number(result.warnings());
    out.wide(result.checksum());
    out.optional(result.failure(), out::text);
  }

  private void round(RoundResult round) {
    out.number(round.round());
    out.number(round.winner());
    out.choice(round.ending());
    out.number(round.ticks());
    out.number(round.life1());
    out.number(round.life2());
  }
}
