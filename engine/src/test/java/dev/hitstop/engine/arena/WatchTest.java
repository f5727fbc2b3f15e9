package dev.hitstop.engine.arena;

import static dev.hitstop.engine.arena.Sparring.bout;
import static dev.hitstop.engine.arena.Sparring.endless;
import static dev.hitstop.engine.arena.Sparring.play;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.event.Report;
import dev.hitstop.engine.event.Watch;
import dev.hitstop.engine.fight.Match;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WatchTest {
  private static final Watch.Topic FRAMES = new Watch.Topic(Set.of(Event.Frame.class), 1, false);

  private final AtomicLong lost = new AtomicLong();
  private final Arena arena =
      Arena.inline(
          new ArenaMonitor() {
            @Override
            public void eventsLost(int count) {
              lost.addAndGet(count);
            }
          });

  /** Reads only when it is told to. */
  private static final class Watcher {
    final List<Report> reports = new ArrayList<>();
    final Queue<Runnable> courier = new ArrayDeque<>();
    final Disposable subscription;
    boolean complete;

    Watcher(Function<Watch, Flux<List<Report>>> source, Watch.Topic topic, int buffer) {
      subscription =
          source
              .apply(new Watch(topic, buffer, courier::add))
              .subscribe(reports::addAll, null, () -> complete = true);
    }

    List<Event> read() {
      while (!courier.isEmpty()) {
        courier.remove().run();
      }
      return reports.stream().map(Report::event).toList();
    }
  }

  private static Watcher watch(Seat seat, Watch.Topic topic, int buffer) {
    return new Watcher(watch -> seat.watch(seat.matchId(), watch), topic, buffer);
  }

  @AfterEach
  void close() {
    arena.close();
  }

  @Test
  void aMatchsWatcherGetsEachOfItsFramesAndNoOthersUntilItEnds() throws InterruptedException {
    int ticks = play(bout(1)).ticks();
    arena.join(endless());
    Seat seat = arena.join(bout(1), result -> bout(2));
    long id = seat.matchId();
    Watcher watcher = watch(seat, FRAMES, 100_000);

    arena.step(ticks + 10);

    assertThat(watcher.read()).allMatch(event -> event.matchId() == id);
    assertThat(watcher.read().stream().map(Event::tick))
        .isEqualTo(IntStream.rangeClosed(1, ticks).boxed().toList());
    assertThat(watcher.complete).isTrue();
  }

  @Test
  void theStreamOfAMatchThatHasEndedCompletesAtOnce() throws InterruptedException {
    Seat seat = arena.join(bout(1), result -> endless());
    long first = seat.matchId();
    arena.step(play(bout(1)).ticks());

    var watcher = new Watcher(watch -> seat.watch(first, watch), FRAMES, 100);

    assertThat(watcher.read()).isEmpty();
    assertThat(watcher.complete).isTrue();
  }

  @Test
  void aTopicChoosesTypesAndEveryNthFrame() throws InterruptedException {
    var topic = new Watch.Topic(Set.of(Event.Frame.class, Event.RoundStarted.class), 25, false);
    Seat seat = arena.join(endless());
    Watcher watcher = watch(seat, topic, 100);
    watch(seat, FRAMES, 1000);

    arena.step(60);

    assertThat(watcher.read().stream().map(Event::tick)).containsExactly(1, 25, 50);
  }

  @Test
  void aWatcherThatStopsReadingKeepsOneBatchAndLearnsExactlyWhatItLost()
      throws InterruptedException {
    Stream.generate(Sparring::endless).limit(3).forEach(arena::join);
    var watcher = new Watcher(arena::watch, FRAMES, 4096);

    arena.step(5000);
    List<Event> first = watcher.read();
    arena.step(1);

    assertThat(first).hasSize(512 + 1);
    assertThat(((Event.Gap) first.get(512)).lost()).isEqualTo(3 * 5000 - 512).isEqualTo(lost.get());
    assertThat(watcher.read().stream().skip(513).map(Event::tick))
        .containsExactly(5001, 5001, 5001);
  }

  @Test
  void whileNobodyHasRoomEventsAreCountedWithoutBeingMade() throws InterruptedException {
    var types = new HashSet<Class<? extends Event>>();
    Stream.of(Event.class.getPermittedSubclasses())
        .forEach(type -> types.add(type.asSubclass(Event.class)));
    types.remove(Event.Combo.class);
    var topic = new Watch.Topic(types, 3, false);
    String busy =
        """
        [Statedef -2]
        [State 0]
        type = Projectile
        trigger1 = GameTime % 50 = 0
        [State 0]
        type = ChangeAnim
        trigger1 = GameTime % 70 = 0
        value = 77
        """;
    var heard = new ArrayList<List<Event>>();

    for (int buffer : List.of(100_000, 10)) {
      var watcher = new Watcher(arena::watch, topic, buffer);
      watch(arena.join(bout(1)), FRAMES, 100_000);
      arena.join(new Bout(new Match(Sparring.settings(busy), 2)));
      while (arena.matches() > 0) {
        arena.step(1);
      }
      assertThat(arena.bus.audience().isFull()).isEqualTo(buffer == 10);
      heard.add(watcher.read());
      watcher.subscription.dispose();
    }

    assertThat(heard.get(0)).hasSize((int) lost.get() + heard.get(1).size() - 1);
    assertThat(heard.get(1)).last().extracting("lost").isEqualTo(lost.get());
  }

  @Test
  void aWatcherThatFellBehindStillLearnsHowItsMatchEnded() throws InterruptedException {
    var topic = new Watch.Topic(Set.of(Event.Frame.class, Event.MatchEnded.class), 1, false);
    Seat seat = arena.join(bout(1));
    long id = seat.matchId();
    Watcher watcher = watch(seat, topic, 10);
    int ticks = play(bout(1)).ticks();

    arena.step(ticks);

    assertThat(watcher.read().subList(5, 7))
        .containsExactly(
            new Event.Gap(id, 6, ticks - 5),
            new Event.MatchEnded(id, ticks, Event.MatchEnded.Outcome.FINISHED, play(bout(1))));
  }

  @Test
  void framesAreBuiltOnlyOfWatchedMatchesAndOnlyWhileThereIsRoom() throws InterruptedException {
    Seat watched = arena.join(endless());
    Seat other = arena.join(endless());
    Watcher stalled = watch(watched, FRAMES, 10);
    Disposable withoutFrames = arena.events().lossy(10).subscribe();

    assertThat(arena.bus.audience().interestIn(other.matchId()).frameOf(0, endless().match()))
        .isNull();
    withoutFrames.dispose();
    assertThat(arena.bus.audience().interestIn(other.matchId())).isNull();

    arena.step(10);
    var interest = arena.bus.audience().interestIn(watched.matchId());
    assertThat(interest.frameOf(0, endless().match())).isInstanceOf(Event.Gap.class);
    stalled.read();
    assertThat(interest.frameOf(0, endless().match())).isInstanceOf(Event.Frame.class);

    stalled.subscription.dispose();
    assertThat(arena.bus.hasSubscribers()).isFalse();
  }

  @Test
  void watchersShareEachReportAndItsEncoding() throws InterruptedException {
    Seat seat = arena.join(endless());
    List<Watcher> watchers =
        List.of(watch(seat, FRAMES, 99), new Watcher(arena::watch, FRAMES, 99));
    var encodings = new AtomicInteger();

    arena.step(7);
    for (Watcher watcher : watchers) {
      assertThat(watcher.read()).hasSize(7);
      watcher.reports.forEach(
          report -> report.encoded(event -> new byte[encodings.incrementAndGet()]));
    }

    assertThat(encodings).hasValue(7);
  }

  @Test
  void valuesAreThoseOfTheEventsOwnTick() throws InterruptedException {
    Watcher watcher = watch(arena.join(bout(1)), new Watch.Topic(FRAMES.types(), 1, true), 100_000);

    arena.step(play(bout(1)).ticks());
    watcher.read();

    assertThat(watcher.reports)
        .allMatch(report -> report.values().now().tick() == report.event().tick());
    int loser = 3 - play(bout(1)).winner();
    assertThat(watcher.reports.stream().mapToInt(report -> report.values().lifeLost(loser)).sum())
        .isEqualTo(300);
  }

  @Test
  void onlyAStreamWithFramesCarriesThem() throws InterruptedException {
    var plain = arena.events().lossy(100_000).collectList().toFuture();
    var framed = arena.events().withFrames().lossless(2).collectList().toFuture();
    arena.join(bout(1));
    int ticks = play(bout(1)).ticks();

    arena.step(ticks);
    arena.close();

    assertThat(framed.join().stream().filter(Event.Frame.class::isInstance)).hasSize(ticks);
    assertThat(framed.join().stream().filter(event -> !(event instanceof Event.Frame)))
        .isEqualTo(plain.join());
  }
}
