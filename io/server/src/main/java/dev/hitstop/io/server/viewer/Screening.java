package dev.hitstop.io.server.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.Event.MatchEnded.Outcome;
import dev.hitstop.engine.event.Narrator;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.replay.Playback;
import dev.hitstop.io.files.replay.Replay;
import dev.hitstop.io.files.replay.Verification;
import dev.hitstop.io.server.telemetry.EventJson;
import dev.hitstop.io.server.telemetry.Json;
import dev.hitstop.io.server.telemetry.MatchJson;
import dev.hitstop.io.server.telemetry.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A replay, played through once for its outline. Its frames would be hundreds of times its size, so
 * they are made on request, a reel of a few seconds at a time. It belongs to one thread at a time.
 */
final class Screening {
  static final int TICKS_PER_REEL = 120;

  /** Of hits, guards and combos; and as many again of state changes, spawns and warnings. */
  private static final int MOST_EVENTS = 10_000;

  private static final int MOST_REEL_MEGABYTES = 16;

  private static final long MATCH_ID = 0;

  private final Playback playback;
  private final int ticks;
  private final byte[] outline;

  /**
   * @param names gives the name by which the page can ask for a fighter's sprites
   */
  Screening(Replay replay, MatchSettings settings, Function<Fighter, String> names) {
    playback = replay.play(settings);
    Story story = playThrough();
    ticks = playback.match().ticks();
    if (ticks == 0) {
      throw new ContentException("the replay ends before its first tick");
    }
    Verification verification = replay.compare(playback.match());
    var notes =
        new ArrayList<String>(verification.verified() ? List.of() : verification.differences());
    if (story.isCut) {
      notes.add("The log leaves out events past its limit of " + MOST_EVENTS + " of a kind");
    }
    outline =
        Json.object(
            json -> {
              json.writeObjectFieldStart("match");
              List<String> agents = List.of(replay.agent(1), replay.agent(2));
              MatchJson.write(json, settings, replay.seed(), agents, names);
              json.writeEndObject();
              json.writeBooleanField("verified", verification.verified());
              writeCourse(json, notes, story.events);
            });
  }

  /** The match, its length, its events but for frames, and whether it verifies, as JSON. */
  byte[] outline() {
    return outline;
  }

  /** The frames of a reel, counted from 0, as a JSON array. */
  byte[] reel(int number) {
    int start = number * TICKS_PER_REEL;
    if (start >= ticks) {
      throw new Refusal(404, "the replay has only " + ticks + " ticks");
    }
    playback.seek(start);
    var frames = new ByteArrayOutputStream();
    for (int tick = start; tick < Math.min(ticks, start + TICKS_PER_REEL); tick++) {
      playback.tick();
      frames.write(tick == start ? '[' : ',');
      frames.writeBytes(EventJson.of(Event.Frame.of(MATCH_ID, playback.match())));
      if (frames.size() > MOST_REEL_MEGABYTES << 20) {
        throw new Refusal(
            422, "two seconds of its frames are over the limit of " + MOST_REEL_MEGABYTES + " MB");
      }
    }
    frames.write(']');
    return frames.toByteArray();
  }

  private Story playThrough() {
    var deadline = new Deadline("playing the replay");
    var story = new Story();
    var narrator = new Narrator();
    Match match = playback.match();
    match.observe(narrator);
    while (!playback.isDone()) {
      deadline.check();
      narrator.begin(MATCH_ID, match);
      playback.tick();
      narrator.end().forEach(story::add);
    }
    match.observe(null);
    MatchResult result = match.result();
    Outcome outcome =
        !match.isOver()
            ? Outcome.STOPPED
            : result.failure() == null ? Outcome.FINISHED : Outcome.FAILED;
    story.events.add(new Event.MatchEnded(MATCH_ID, match.ticks(), outcome, result));
    return story;
  }

  private void writeCourse(JsonGenerator json, List<String> notes, List<Event> events)
      throws IOException {
    json.writeNumberField("ticks", ticks);
    json.writeNumberField("ticks_per_reel", TICKS_PER_REEL);
    json.writeFieldName("notes");
    json.writeArray(notes.toArray(String[]::new), 0, notes.size());
    json.writeArrayFieldStart("events");
    for (Event event : events) {
      EventJson.write(json, event);
    }
    json.writeEndArray();
  }

  /** The events to tell. Details have a limit of their own, so they cannot crowd out the hits. */
  private static final class Story {
    private final List<Event> events = new ArrayList<>();
    private int details;
    private int others;
    private boolean isCut;

    void add(Event event) {
      boolean isDetail =
          event instanceof Event.StateChanged
              || event instanceof Event.Spawned
              || event instanceof Event.Warned;
      if ((isDetail ? ++details : ++others) <= MOST_EVENTS) {
        events.add(event);
      } else {
        isCut = true;
      }
    }
  }
}
