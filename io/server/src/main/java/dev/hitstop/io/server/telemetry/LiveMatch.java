package dev.hitstop.io.server.telemetry;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hitstop.engine.arena.Seat;
import dev.hitstop.engine.content.Fighter;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** A match as it was when it was looked up. Its seat may since have gone on to another. */
record LiveMatch(Seat seat, Seat.Glance glance, Billing billing) {
  static Optional<LiveMatch> at(Seat seat, Billing billing) {
    return Optional.ofNullable(seat.glance()).map(glance -> new LiveMatch(seat, glance, billing));
  }

  long id() {
    return glance.matchId();
  }

  void write(JsonGenerator json, Function<Fighter, String> names) throws IOException {
    json.writeStartObject();
    json.writeNumberField("id", id());
    json.writeStringField("kind", billing.kind().name().toLowerCase(Locale.ROOT));
    if (billing.kind() == Billing.Kind.TRAINING) {
      json.writeNumberField("session", billing.session());
    }
    json.writeNumberField("tick", glance.tick());
    MatchJson.write(json, glance.settings(), glance.seed(), billing.agents(), names);
    json.writeEndObject();
  }
}
