package dev.hitstop.io.server.viewer;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Origin;
import dev.hitstop.expr.syntax.Spelling;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.replay.Change;
import dev.hitstop.io.files.replay.Replay;
import dev.hitstop.io.server.Library;
import dev.hitstop.io.server.telemetry.Refusal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Opens the replays that pages send, with the library's fighters. For one thread at a time. */
final class Screenings {
  private static final int KEPT = 4;
  private static final int MOST_STEPS = 16;

  private final Library library;
  private final Recent<ByteBuffer, Screening> recent = new Recent<>(KEPT);

  Screenings(Library library) {
    this.library = library;
  }

  /**
   * @param name what a message calls the file
   */
  Screening of(byte[] file, String name) {
    return recent.get(ByteBuffer.wrap(file), () -> open(Replay.fromBytes(file, name)));
  }

  private Screening open(Replay replay) {
    return new Screening(replay, replay.settings(this::find), library::nameOf);
  }

  /** Of the fighters that the recorded path may mean here, the one that has changed least. */
  private Fighter find(Origin origin) {
    var found = new ArrayList<Fighter>();
    RuntimeException failure =
        new Refusal(
            404,
            "its fighter "
                + Spelling.quoted(origin.place())
                + " is not here; serve with --chars and the folder that holds it");
    for (String name : endings(origin.place())) {
      try {
        found.add(library.fighter(name, origin.dialect()));
      } catch (Library.NotFound absent) {
        // A shorter ending may be there.
      } catch (ContentException broken) {
        failure = broken;
      }
    }
    if (found.isEmpty()) {
      throw failure;
    }
    return found.stream()
        .min(
            Comparator.comparingInt(fighter -> Change.between("", origin, fighter.origin()).size()))
        .orElseThrow();
  }

  /** For {@code /a/b}: itself, {@code a/b} and {@code b}. It may have either slash. */
  private static List<String> endings(String place) {
    List<String> steps = List.of(place.split("[/\\\\]"));
    return IntStream.range(Math.max(0, steps.size() - MOST_STEPS), steps.size())
        .mapToObj(first -> String.join("/", steps.subList(first, steps.size())))
        .toList();
  }
}
