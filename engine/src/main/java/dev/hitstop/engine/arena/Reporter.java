package dev.hitstop.engine.arena;

import dev.hitstop.engine.event.Audience;
import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.EventBus;
import dev.hitstop.engine.event.Interest;
import dev.hitstop.engine.event.Narrator;
import dev.hitstop.engine.event.Report;
import dev.hitstop.engine.event.Tally;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.values.MatchValues;
import dev.hitstop.engine.values.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reports on the watched matches of one shard. */
final class Reporter {
  /** Observes a match whenever its narrator does not. */
  final Tally tally = new Tally();

  private final EventBus bus;
  private Audience audience = Audience.NOBODY;
  private boolean audienceIsFull;
  private List<Report> reports = new ArrayList<>();
  private int warnings;

  // Of the match that is playing its tick.
  private int ticksBefore;
  private @Nullable Standing before;

  Reporter(EventBus bus) {
    this.bus = bus;
  }

  /** Says whether their interests have changed. They then stay so for the rest of the pulse. */
  boolean noticeSubscribers() {
    Audience last = audience;
    boolean wasFull = audienceIsFull;
    audience = bus.audience();
    audienceIsFull = audience.isFull();
    return audience != last || audienceIsFull != wasFull;
  }

  @Nullable Interest interestIn(Seat seat) {
    return audienceIsFull
        ? audience.ownInterestIn(seat.matchId)
        : audience.interestIn(seat.matchId);
  }

  /** To be told of each whole tick that is not reported. */
  void passOver(Seat seat, Bout bout) {
    if (audienceIsFull) {
      if (!tally.hasTicks()) {
        tally.beginWith(seat.matchId);
      }
      tally.played(bout.match().ticks());
    }
  }

  void begin(Seat seat, Interest interest) {
    Match match = seat.bout.match();
    if (seat.narrator == null) {
      seat.narrator = new Narrator();
    }
    seat.narrator.begin(seat.matchId, match);
    match.observe(seat.narrator);
    ticksBefore = match.ticks();
    before = interest.needsValues() ? Standing.of(match) : null;
  }

  /** Called even if the tick threw. */
  void end(Seat seat, Interest interest) {
    Match match = seat.bout.match();
    match.observe(tally);
    List<Event> events = Objects.requireNonNull(seat.narrator).end();
    // A tick that was cut short is not counted, and has no frame.
    Event frame = match.ticks() > ticksBefore ? interest.frameOf(seat.matchId, match) : null;
    boolean hasNews = !events.isEmpty() || frame instanceof Event.Frame;
    MatchValues values =
        before != null && hasNews ? new MatchValues(Standing.of(match), before, 1) : null;
    for (int i = 0; i < events.size(); i++) {
      warnings += events.get(i) instanceof Event.Warned ? 1 : 0;
      reports.add(new Report(events.get(i), values));
    }
    if (frame != null) {
      reports.add(new Report(frame, values));
    }
  }

  void matchEnded(Event.MatchEnded end, Match match) {
    // A match may be stopped before this pulse's subscribers are known.
    if (bus.hasSubscribers()) {
      Standing last = Standing.of(match);
      reports.add(new Report(end, new MatchValues(last, last, 1)));
    }
  }

  void handOver(Pulse.Lane lane) {
    lane.warnings = warnings + tally.warnings();
    if (!reports.isEmpty() || tally.hasTicks()) {
      lane.dispatch =
          new Pulse.Dispatch(audience, reports, tally.hasTicks() ? tally.missed() : null);
      reports = new ArrayList<>(reports.size());
    }
    warnings = 0;
    tally.clear();
  }
}
