package dev.hitstop.io.server.training;

import dev.hitstop.engine.values.MatchValues;
import dev.hitstop.engine.values.Standing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rewards of one slot since its last step, and whether its episode has ended. */
final class Score {
  private final Rules rules;
  private final Formulas formulas;
  private final float[] rewards;
  private boolean terminated;
  private boolean truncated;
  private @Nullable String failure;

  Score(Rules rules, Formulas formulas) {
    this.rules = rules;
    this.formulas = formulas;
    this.rewards = new float[rules.clients.size()];
  }

  /** Takes account of the ticks between two standings. */
  void add(Episode episode, Standing now, Standing before) {
    for (int i = 0; i < rewards.length; i++) {
      var values = new MatchValues(now, before, rules.clients.get(i).side());
      rewards[i] +=
          formulas.reward == null
              ? usualReward(episode, values)
              : formulas.reward.evaluate(episode, values);
      terminated |= formulas.endWhen != null && formulas.endWhen.evaluate(episode, values) != 0;
    }
  }

  private static float usualReward(Episode episode, MatchValues values) {
    return shareLost(values, 3 - values.side())
        - shareLost(values, values.side())
        + episode.outcome(values.side());
  }

  private static float shareLost(MatchValues values, int side) {
    return (float) values.lifeLost(side) / Math.max(1, values.now().player(side).lifeMax());
  }

  /**
   * Settles whether the episode has ended. One that is decided on its last step is not truncated.
   */
  void close(Episode episode) {
    failure = episode.failure();
    terminated |= episode.isDecided();
    truncated =
        !terminated
            && (failure != null || (rules.stepLimit > 0 && episode.steps >= rules.stepLimit));
  }

  void clear() {
    Arrays.fill(rewards, 0);
    terminated = false;
    truncated = false;
    failure = null;
  }

  float reward(int client) {
    return rewards[client];
  }

  boolean isTerminated() {
    return terminated;
  }

  boolean isTruncated() {
    return truncated;
  }

  @Nullable String failure() {
    return failure;
  }
}
