package dev.hitstop.io.server.training;

import dev.hitstop.engine.arena.Clock;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.fight.Camera;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.KeyMode;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.expr.mugen.MugenDialect;
import dev.hitstop.expr.syntax.Spelling;
import dev.hitstop.io.server.Library;
import dev.hitstop.io.server.wire.Open;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a client asked for in {@code Open}, checked and with its defaults. Immutable. */
final class Rules {
  static final int MOST_MATCHES = 8192;
  static final int LONGEST_DELAY = 120;
  private static final int LONGEST_STEP = 600;
  private static final int LONGEST_ROUND = 300;
  private static final int HIGHEST_RATE = 1000;

  /**
   * The bounds of the screen would move a player that started further than this from its middle.
   */
  private static final double WIDEST_START = Camera.HALF_WIDTH;

  final int matches;
  final boolean wholeMatch;
  final int frameSkip;
  final int reactionDelay;
  final int stepLimit;
  final boolean skipsIntros;
  final Open.AutoReset autoReset;
  final KeyMode keyMode;

  /** Null for lockstep. */
  final Clock.@Nullable FixedRate rate;

  final List<Corner> corners;

  /** Those that the client plays. */
  final List<Corner> clients;

  private final Stage stage;
  private final int roundSeconds;

  Rules(Open open, Library library) {
    refuseUnknownChoices(open);
    matches =
        open.hasMatches() ? Refused.unlessWithin("matches", open.getMatches(), 1, MOST_MATCHES) : 1;
    wholeMatch = open.getEpisode() == Open.Episode.EPISODE_MATCH;
    frameSkip =
        open.hasFrameSkip()
            ? Refused.unlessWithin("frame_skip", open.getFrameSkip(), 1, LONGEST_STEP)
            : 4;
    reactionDelay =
        Refused.unlessWithin("reaction_delay", open.getReactionDelay(), 0, LONGEST_DELAY);
    stepLimit = Refused.unlessWithin("step_limit", open.getStepLimit(), 0, Integer.MAX_VALUE);
    roundSeconds =
        open.hasRoundSeconds()
            ? Refused.unlessWithin("round_seconds", open.getRoundSeconds(), 0, LONGEST_ROUND)
            : 99;
    skipsIntros = !open.getPlayIntros();
    autoReset = open.getAutoReset();
    keyMode = open.getKeyMode() == Open.KeyMode.KEY_MODE_QUEUED ? KeyMode.QUEUED : KeyMode.DIRECT;
    rate = rate(open.getRate());
    stage = library.stage(open.getStage());
    MugenDialect dialect = dialect(open.getFighterDialect());
    corners =
        List.of(
            Corner.read(1, open.getP1(), library, dialect, stage),
            Corner.read(2, open.getP2(), library, dialect, stage));
    clients = corners.stream().filter(corner -> corner.agent() == null).toList();
    if (clients.isEmpty()) {
      throw Refused.invalid("p1.agent or p2.agent must be \"client\"");
    }
    if (isPlaced() && Math.abs(gap()) > 2 * WIDEST_START) {
      throw Refused.invalid("p1.x and p2.x must fit on one screen, which is 320 wide");
    }
  }

  Corner corner(int side) {
    return corners.get(side - 1);
  }

  MatchSettings settings(Fighter first, Fighter second) {
    Entrant one = corner(1).entrant(first);
    Entrant two = corner(2).entrant(second);
    double cameraX = stage.camera().startX();
    if (isPlaced()) {
      int facing = gap() >= 0 ? 1 : -1;
      one = one.at(corner(1).startX(stage), facing);
      two = two.at(corner(2).startX(stage), -facing);
      double middle = corner(1).startX(stage) + gap() / 2;
      cameraX = Math.max(stage.camera().left(), Math.min(stage.camera().right(), middle));
    }
    return MatchSettings.of(Team.single(one), Team.single(two), stage)
        .withCameraX(cameraX)
        .withRoundsToWin(wholeMatch ? 2 : 1)
        .withRoundTime(
            roundSeconds == 0
                ? MatchSettings.NO_LIMIT
                : roundSeconds * MatchSettings.TICKS_PER_SECOND)
        .withKeyMode(keyMode);
  }

  private boolean isPlaced() {
    return corner(1).x() != null || corner(2).x() != null;
  }

  private double gap() {
    return corner(2).startX(stage) - corner(1).startX(stage);
  }

  private static void refuseUnknownChoices(Open open) {
    Map.of(
            "episode", open.getEpisode() == Open.Episode.UNRECOGNIZED,
            "actions", open.getActions() == Open.Actions.UNRECOGNIZED,
            "key_mode", open.getKeyMode() == Open.KeyMode.UNRECOGNIZED,
            "auto_reset", open.getAutoReset() == Open.AutoReset.UNRECOGNIZED)
        .forEach(
            (field, unknown) -> {
              if (unknown) {
                throw Refused.invalid(field + " has a value that this server does not know");
              }
            });
  }

  private static Clock.@Nullable FixedRate rate(double hertz) {
    if (hertz != 0 && !(hertz >= 1 && hertz <= HIGHEST_RATE)) {
      throw Refused.invalid("rate must be 0, or from 1 to " + HIGHEST_RATE + ", not " + hertz);
    }
    return hertz == 0 ? null : new Clock.FixedRate(hertz);
  }

  private static MugenDialect dialect(String id) {
    for (MugenDialect dialect : MugenDialect.values()) {
      if (dialect.id().equalsIgnoreCase(id.isEmpty() ? MugenDialect.MUGEN_B1.id() : id)) {
        return dialect;
      }
    }
    throw Refused.invalid(
        "fighter_dialect must be mugen-b1, mugen or mugen2002, not " + Spelling.quoted(id));
  }
}
