package dev.hitstop.io.server.training;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.hitstop.engine.agent.Agent;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Origin;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.expr.syntax.Spelling;
import dev.hitstop.io.files.Bundled;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.replay.Change;
import dev.hitstop.io.files.replay.Replay;
import dev.hitstop.io.files.replay.Verification;
import dev.hitstop.io.server.wire.SavedEpisode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An episode as bytes: its replay, from which all else is reached again, and the coming keys. */
final class SavedEpisodes {
  private static final int VERSION = 1;
  private static final String NAME = "the saved episode";

  private SavedEpisodes() {}

  /** It names the fighters as the client did, and so tells nothing of the server's folders. */
  static ByteString replay(Episode episode, Rules rules) {
    Replay replay =
        Replay.of(
            episode.match,
            rules.corner(1).agentName(),
            rules.corner(2).agentName(),
            fighter -> {
              Corner corner = rules.corner(rules.corner(1).fighters().contains(fighter) ? 1 : 2);
              return fighter
                  .origin()
                  .knownAs(corner.names().get(corner.fighters().indexOf(fighter)));
            });
    return ByteString.copyFrom(replay.toBytes());
  }

  static ByteString save(Episode episode, Rules rules) {
    var saved =
        SavedEpisode.newBuilder()
            .setVersion(VERSION)
            .setReplay(replay(episode, rules))
            .setSteps(episode.steps)
            .setEnded(episode.ended);
    for (Corner corner : rules.corners) {
      saved.addTapes((corner.agent() == null ? episode.tape(corner.side()) : new Tape()).save());
    }
    return saved.build().toByteString();
  }

  static Episode load(ByteString data, Rules rules) {
    SavedEpisode saved = parse(data);
    Replay replay = replayOf(saved);
    List<Fighter> fighters = replay.settings(origin -> find(origin, rules)).fighters();
    MatchSettings settings =
        rules.settings(
            ownOf(rules.corner(1), fighters.get(0)),
            ownOf(rules.corner(2), fighters.get(fighters.size() - 1)));
    if (!replay.fits(settings)) {
      throw Refused.untimely(
          NAME
              + " has another stage, kind of episode, timer, key mode, AI level or start than this session");
    }
    Match match = Episode.recorded(settings, replay.seed());
    Agent[] agents = Episode.agentsFor(rules, match);
    playAgain(replay, match, agents);
    for (Corner client : rules.clients) {
      agents[client.side() - 1] = Tape.load(saved.getTapes(client.side() - 1));
    }
    var episode = new Episode(rules, match, agents);
    episode.steps =
        Refused.unlessWithin("the saved steps", saved.getSteps(), 0, Integer.MAX_VALUE - 1);
    episode.ended = saved.getEnded();
    return episode;
  }

  /** The built-in agents are asked on every tick, which brings their own state back too. */
  private static void playAgain(Replay replay, Match match, Agent[] agents) {
    for (int tick = 0; tick < replay.ticks() && !match.isOver(); tick++) {
      agents[0].keys(match, 1);
      agents[1].keys(match, 2);
      replay.press(match);
      match.tick();
    }
    Verification verification = replay.compare(match);
    if (verification.firstBadTick() != 0) {
      throw Refused.untimely(
          NAME + " no longer plays as it did, from tick " + verification.firstBadTick() + " on");
    }
  }

  private static SavedEpisode parse(ByteString data) {
    SavedEpisode saved;
    try {
      saved = SavedEpisode.parseFrom(data);
    } catch (InvalidProtocolBufferException e) {
      saved = SavedEpisode.getDefaultInstance();
    }
    if (saved.getVersion() > VERSION) {
      throw Refused.untimely(
          NAME + " has version " + saved.getVersion() + ", which needs a later Hitstop");
    }
    if (saved.getVersion() != VERSION || saved.getTapesCount() != 2) {
      throw Refused.invalid("these bytes are no saved episode, or are cut short");
    }
    return saved;
  }

  private static Replay replayOf(SavedEpisode saved) {
    try {
      return Replay.fromBytes(saved.getReplay().toByteArray(), NAME);
    } catch (ContentException e) {
      throw Refused.invalid(String.valueOf(e.getMessage()));
    }
  }

  private static Fighter find(Origin origin, Rules rules) {
    List<Fighter> fighters =
        rules.corners.stream().flatMap(corner -> corner.fighters().stream()).toList();
    return among(fighters, origin)
        .orElseThrow(
            () ->
                Refused.untimely(
                    "%s needs the fighter %s as it was then, and this session has none such"
                        .formatted(NAME, Spelling.quoted(origin.place()))));
  }

  /** A side's actions and expressions are made for its own fighters alone. */
  private static Fighter ownOf(Corner corner, Fighter fighter) {
    return among(corner.fighters(), fighter.origin())
        .orElseThrow(
            () ->
                Refused.untimely(
                    "%s has %s as p%d, and this session has it only on the other side"
                        .formatted(NAME, Spelling.quoted(fighter.name()), corner.side())));
  }

  /** Hitstop's own files may be of another release; playing the keys shows whether that matters. */
  private static Optional<Fighter> among(List<Fighter> fighters, Origin origin) {
    Predicate<Fighter> isSame = fighter -> Change.between("", origin, fighter.origin()).isEmpty();
    Predicate<Fighter> isSameButForBuiltIns =
        fighter ->
            Change.between("", origin, fighter.origin()).stream().allMatch(Change::builtIn)
                && (!Bundled.FIGHTERS.contains(origin.place())
                    || fighter.origin().place().equals(origin.place()));
    return Stream.concat(
            fighters.stream().filter(isSame), fighters.stream().filter(isSameButForBuiltIns))
        .findFirst();
  }
}
