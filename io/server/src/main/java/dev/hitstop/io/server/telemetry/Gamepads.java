package dev.hitstop.io.server.telemetry;

import dev.hitstop.engine.content.Keys;
import java.time.Duration;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The people who play one match, if any do, and whether they are still there. */
final class Gamepads {
  private final SortedMap<Integer, Person> people;
  private final AtomicInteger streams = new AtomicInteger();
  private volatile long lastSeen = System.nanoTime();

  Gamepads(Map<Integer, Person> byPlayer) {
    people = new TreeMap<>(byPlayer);
  }

  boolean isEmpty() {
    return people.isEmpty();
  }

  /** Takes a message of held keys, and gives the person whose they are. */
  Person press(byte[] message) {
    var fields = new Fields(message, "keys", "player");
    if (!fields.has("keys")) {
      throw new Refusal(400, "keys is missing; \"\" holds none");
    }
    long player = fields.whole("player", people.isEmpty() ? 1 : people.firstKey());
    Person person = player == (int) player ? people.get((int) player) : null;
    if (person == null) {
      throw new Refusal(409, "player " + player + " of this match is not a person");
    }
    try {
      person.hold(Keys.parse(fields.text("keys", "")));
    } catch (IllegalArgumentException e) {
      throw new Refusal(400, String.valueOf(e.getMessage()));
    }
    lastSeen = System.nanoTime();
    return person;
  }

  void streamOpened() {
    streams.incrementAndGet();
  }

  void streamClosed() {
    lastSeen = System.nanoTime();
    streams.decrementAndGet();
  }

  boolean areAbandonedFor(Duration patience) {
    return !isEmpty() && streams.get() == 0 && System.nanoTime() - lastSeen > patience.toNanos();
  }
}
