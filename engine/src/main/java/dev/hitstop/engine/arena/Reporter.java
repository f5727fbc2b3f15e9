package dev.hitstop.engine.arena;

import dev.hitstop.engine.event.Audience;
import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.EventBus;
import dev.hitstop.engine.event.Interest;
import dev.hitstop.engine.event.Narrator;
import dev.hitstop.engine.event.Report;
import dev.hitstop.engine.fight.Actor;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchObserver;
import dev.hitstop.engine.fight.Warning;
import dev.hitstop.engine.values.MatchValues;
import dev.hitstop.engine.values.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reports on the watched matches of one shard. Of the others, it only counts the warnings. */
final class Reporter implements MatchObserver {
  private final EventBus bus;
  private Audience audience = Audience.NOBODY;
  private List<Report> reports = new ArrayList<>();
  private int warnings;

  // Of the match that is playing its tick.
  private int ticksBefore;
  private @Nullable Standing before;

  Reporter(EventBus bus) {
    this.bus = bus;
  }

  /** Says whether any have come or gone. They then stay the same for the rest of the pulse. */
  boolean noticeSubscribers() {
    Audience last = audience;
    audience = bus.audience();
    return audience != last;
  }

  @Nullable Interest interestIn(Seat seat) {
    return audience.interestIn(seat.matchId);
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
    match.observe(this);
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
    lane.warnings = warnings;
    warnings = 0;
    if (!reports.isEmpty()) {
      lane.dispatch = new Pulse.Dispatch(reports, audience);
      reports = new ArrayList<>(reports.size());
    }
  }

  @Override
  public void warned(Actor actor, Warning warning, int number) {
    warnings++;
  }
}
