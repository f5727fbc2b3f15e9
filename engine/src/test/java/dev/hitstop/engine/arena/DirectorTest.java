package dev.hitstop.engine.arena;

import static dev.hitstop.engine.arena.Sparring.bout;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hitstop.engine.event.Event;
import java.util.ArrayList;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectorTest {
  /** Plays three ticks of its bout on each tick of the arena. */
  private static final class Thrice implements Director {
    Bout bout;
    Throwable thrown;

    Thrice(Bout bout) {
      this.bout = bout;
    }

    @Override
    public Bout next(int played) {
      return played < 3 && thrown == null ? bout : null;
    }

    @Override
    public void failed(Throwable what) {
      thrown = what;
    }
  }

  private static Arena lockstep(boolean inline, ArenaMonitor... monitors) {
    return inline ? Arena.inline(monitors) : Arena.start(Clock.LOCKSTEP, 2, monitors);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDirectedSeatPlaysWhatItIsToldBesideAnOrdinaryOne(boolean inline) throws Exception {
    Bout alone = bout(1);
    IntStream.range(0, 30).forEach(tick -> alone.tick());
    try (var arena = lockstep(inline)) {
      var director = new Thrice(bout(1));
      Seat directed = arena.direct(director.bout, director);
      Seat ordinary = arena.join(bout(2));

      arena.step(10);

      assertThat(directed.ask(bout -> bout.match().result()).join())
          .isEqualTo(alone.match().result());
      assertThat(ordinary.ask(bout -> bout.match().ticks()).join()).isEqualTo(10);
      assertThat(arena.seats()).containsExactlyInAnyOrder(directed, ordinary);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMatchThatThrowsIsReportedAndTheSeatGoesOnWithTheNext(boolean inline) throws Exception {
    var ends = new ArrayList<Event.MatchEnded>();
    var monitor =
        new ArenaMonitor() {
          @Override
          public void matchEnded(Event.MatchEnded end) {
            ends.add(end);
          }
        };
    try (var arena = lockstep(inline, monitor)) {
      var director = new Thrice(Sparring.playedBy(bout(1), m -> Math.floorMod(0, 1 - m.ticks())));
      Seat seat = arena.direct(director.bout, director);
      long firstId = seat.matchId();

      arena.step(1);
      assertThat(director.thrown).isInstanceOf(ArithmeticException.class);
      director.thrown = null;
      director.bout = bout(2);
      arena.step(1);

      assertThat(director.bout.match().ticks()).isEqualTo(3);
      assertThat(seat.matchId()).isGreaterThan(firstId);
      assertThat(ends)
          .extracting(Event.MatchEnded::outcome)
          .containsExactly(Event.MatchEnded.Outcome.FAILED);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDirectorThatThrowsLosesItsSeat(boolean inline) throws Exception {
    try (var arena = lockstep(inline)) {
      Seat seat =
          arena.direct(
              bout(1),
              new Director() {
                @Override
                public Bout next(int played) {
                  throw new IllegalStateException("no script");
                }

                @Override
                public void failed(Throwable thrown) {}
              });
      Seat other = arena.join(bout(2));

      arena.step(1);

      assertThatThrownBy(seat.result()::join)
          .isInstanceOf(CompletionException.class)
          .hasRootCauseMessage("no script");
      assertThat(arena.seats()).containsExactly(other);
    }
  }

  @Test
  void anInlineArenaWorksOnTheCallersThreadAndClosesLikeAnyOther() throws Exception {
    var arena = Arena.inline();
    Seat seat = arena.join(bout(1));
    arena.step(5);

    assertThat(seat.ask(bout -> Thread.currentThread()).join()).isSameAs(Thread.currentThread());
    arena.close();
    arena.close();

    assertThat(seat.result().join().ticks()).isEqualTo(5);
    assertThatThrownBy(() -> arena.step(1)).hasMessage("the arena has closed");
  }
}
