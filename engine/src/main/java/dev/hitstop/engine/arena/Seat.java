package dev.hitstop.engine.arena;

import dev.hitstop.engine.event.Narrator;
import dev.hitstop.engine.event.Report;
import dev.hitstop.engine.event.Watch;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.engine.fight.MatchSettings;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/**
 * A match's place in an arena, and then that of its successors. Any thread may use it. Requests
 * take effect between two ticks, in the order in which they were made.
 */
public final class Seat {
  private final Arena arena;
  final Shard shard;
  final Function<MatchResult, @Nullable Bout> successor;
  final CompletableFuture<MatchResult> result = new CompletableFuture<>();
  volatile long matchId;

  /** Null once the seat is vacant. */
  private volatile @Nullable Tenant tenant;

  // The shard's own, once the seat has been handed to it.
  Bout bout;
  @Nullable Director director;

  /** What the match of a seat with a director threw, until the director has another. */
  @Nullable Throwable thrown;

  /** Made when somebody first watches the match. */
  @Nullable Narrator narrator;

  /** Its place in the shard's table; negative when it has none. */
  int index = -1;

  private record Tenant(long matchId, Match match) {}

  /** A match as another thread sees it. The tick may be a little behind. */
  public record Glance(long matchId, MatchSettings settings, long seed, int tick) {}

  Seat(
      Arena arena,
      Shard shard,
      long matchId,
      Bout bout,
      Function<MatchResult, @Nullable Bout> successor) {
    this.arena = arena;
    this.shard = shard;
    this.matchId = matchId;
    this.bout = bout;
    this.successor = successor;
    this.tenant = new Tenant(matchId, bout.match());
  }

  /** The id that the current match's events carry. No other match in this process has it. */
  public long matchId() {
    return matchId;
  }

  /** The current match, without troubling its shard; null if the seat is vacant. */
  public @Nullable Glance glance() {
    Tenant current = tenant;
    if (current == null) {
      return null;
    }
    Match match = current.match;
    return new Glance(current.matchId, match.settings(), match.seed(), match.ticks());
  }

  /**
   * As {@link Arena#watch}, of one match. The other matches pay nothing for it. The stream
   * completes when that match ends, and at once if the seat no longer has it.
   */
  public Flux<List<Report>> watch(long id, Watch watch) {
    return arena.bus.watch(id, watch, () -> has(id));
  }

  private boolean has(long id) {
    Tenant current = tenant;
    return current != null && current.matchId == id;
  }

  /**
   * The result of the seat's last match, once the arena has let go of it. It completes on the
   * arena's own thread, so what is chained to it must not block. It fails only if the successor
   * function threw.
   */
  public CompletableFuture<MatchResult> result() {
    return result;
  }

  /**
   * Runs a function on the current bout, on the thread that owns it: to set keys or agents, take a
   * snapshot, restore one, or read the state. It must not block.
   *
   * @return what the function gives or throws; a failure if the arena has closed
   */
  public <T> CompletableFuture<T> ask(Function<? super Bout, T> request) {
    var answer = new CompletableFuture<T>();
    boolean accepted =
        arena.send(
            shard,
            () -> {
              try {
                answer.complete(request.apply(bout));
              } catch (Throwable thrown) {
                answer.completeExceptionally(thrown);
              }
            });
    return accepted ? answer : CompletableFuture.failedFuture(Arena.closed());
  }

  /** Stops the match where it stands, with no successor. Does nothing if the seat is vacant. */
  public void leave() {
    arena.send(shard, () -> shard.stop(this));
  }

  void take(long id, Bout next) {
    bout = next;
    narrator = null;
    matchId = id;
    tenant = new Tenant(id, next.match());
  }

  void vacate() {
    index = -1;
    tenant = null;
  }
}
