package dev.hitstop.engine.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import reactor.core.Disposable;
import reactor.test.StepVerifier;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EventBusTest {
  private final EventBus bus = new EventBus(true);

  private static List<Event> ticks(int from, int to) {
    return IntStream.rangeClosed(from, to)
        .<Event>mapToObj(t -> new Event.KnockedOut(7, t, 1))
        .toList();
  }

  private int publish(List<Event> events) {
    return bus.audience().publish(events.stream().map(event -> new Report(event, null)).toList());
  }

  @Test
  void theOldestEventsGiveWayToOneGap() {
    StepVerifier.create(bus.lossy(3), 0)
        .then(() -> assertThat(publish(ticks(1, 10))).isEqualTo(7))
        .then(bus::complete)
        .thenRequest(1)
        .expectNext(new Event.Gap(7, 1, 7))
        .expectNoEvent(Duration.ofMillis(20))
        .thenRequest(3)
        .expectNextSequence(ticks(8, 10))
        .verifyComplete();
  }

  @Test
  void whatAFilterRejectsTakesNoRoom() {
    StepVerifier.create(bus.lossy(2, event -> event.tick() <= 2), 0)
        .then(() -> publish(ticks(1, 100)))
        .then(bus::complete)
        .thenRequest(9)
        .expectNextSequence(ticks(1, 2))
        .verifyComplete();
  }

  @Test
  void aFilterThatThrowsEndsOnlyItsOwnStream() {
    var other = bus.lossless(1).collectList().toFuture();

    StepVerifier.create(bus.lossy(9, event -> 1 / (3 - event.tick()) >= 0))
        .then(() -> publish(ticks(1, 5)))
        .expectNextSequence(ticks(1, 2))
        .verifyError(ArithmeticException.class);

    bus.complete();
    assertThat(other.join()).isEqualTo(ticks(1, 5));
  }

  @Test
  void aLosslessSubscriberThatAsksForOneAtATimeGetsEverything() {
    var heard = bus.lossless(5).limitRate(1).collectList().toFuture();

    publish(ticks(1, 20_000));
    bus.complete();

    assertThat(heard.join()).isEqualTo(ticks(1, 20_000));
  }

  @Test
  void cancellingReleasesAPublisherThatWaits() {
    var gate = new CompletableFuture<Boolean>();
    var heard = new AtomicInteger();
    Disposable stuck =
        bus.lossless(1).doOnNext(e -> heard.incrementAndGet()).subscribe(e -> gate.join());
    var publishing = CompletableFuture.supplyAsync(() -> publish(ticks(1, 9)));
    await().until(() -> heard.get() == 1);
    assertThat(publishing).isNotDone();

    stuck.dispose();

    assertThat(publishing.join()).isZero();
    assertThat(bus.hasSubscribers()).isFalse();
    gate.complete(true);
  }

  @Test
  void manyBlockedSubscribersStarveNoOther() {
    var gate = new CompletableFuture<Boolean>();
    for (int i = 0; i < 50; i++) {
      var unused = bus.lossy(1).subscribe(event -> gate.join());
    }
    var heard = bus.lossy(9).collectList().toFuture();

    publish(ticks(1, 9));
    bus.complete();

    assertThat(heard.join()).isEqualTo(ticks(1, 9));
    gate.complete(true);
  }

  @Test
  void aLateSubscriberCompletesAtOnce() {
    bus.complete();

    StepVerifier.create(bus.lossless(1), 0).verifyComplete();
  }
}
