package dev.hitstop.engine.arena;

import dev.hitstop.engine.fight.MatchResult;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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

  // The shard's own, once the seat has been handed to it.
  Bout bout;
  @Nullable Director director;

  /** What the match of a seat with a director threw, until the director has another. */
  @Nullable Throwable thrown;

  /** Its place in the shard's table; negative when it has none. */
  int index = -1;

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
  }

  /** The id that the current match's events carry. No other match in this process has it. */
  public long matchId() {
    return matchId;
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
}
