package dev.hitstop.io.server.training;

import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.arena.Director;
import dev.hitstop.engine.fight.Round;
import dev.hitstop.engine.values.Standing;
import dev.hitstop.io.server.wire.Open;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of a session's places, which plays one episode after another. The session gives it an order,
 * and waits; the slot carries it out on its shard, writes its rows of the sheet, and says so.
 */
final class Slot implements Director {
  /** What the session wants. */
  sealed interface Order {
    /** Show the first observation of this episode. */
    record Begin(Episode episode) implements Order {}

    /** Play a step. These are the actions of the whole batch, as they came. */
    record Step(byte[] actions) implements Order {}
  }

  private enum Task {
    NONE,
    STEP,
    /** Write the observation, once any intro has been skipped. */
    SHOW
  }

  private final int index;
  private final Table table;
  private final Rules rules;
  private final Score score;

  private volatile @Nullable Order order;
  private Task task = Task.NONE;
  private int ticksLeft;

  private Episode episode;
  private boolean begun;

  /** The match as the rewards last saw it. */
  private Standing scored;

  /** The match as the client last saw it. */
  private Standing shown;

  private boolean betweenRounds;

  /** What the slots of a session share. */
  record Table(Rules rules, Formulas formulas, List<Actions> actions, Sheet sheet, Runnable done) {}

  /** Its first episode only keeps the seat, and is never played. */
  Slot(int index, Table table, long seed) {
    this.index = index;
    this.table = table;
    this.rules = table.rules();
    this.score = new Score(rules, table.formulas());
    this.episode = Episode.begin(rules, seed);
    this.scored = Standing.of(episode.match);
    this.shown = scored;
  }

  void give(Order next) {
    order = next;
  }

  /** In real time it plays on, so then only its shard may look into it. */
  Episode episode() {
    return episode;
  }

  boolean hasBegun() {
    return begun;
  }

  @Override
  public @Nullable Bout next(int played) {
    if (played == 0) {
      takeOrder();
    } else if (rules.skipsIntros) {
      scoreBetweenRounds();
    }
    if (task == Task.STEP && (ticksLeft <= 0 || episode.hasStopped()) && !episode.isSkipping()) {
      endStep();
    }
    if (begun && episode.isSkipping()) {
      rules.clients.forEach(client -> episode.tape(client.side()).letGo());
      return episode.bout;
    }
    if (task == Task.SHOW) {
      show();
    }
    boolean isDue = rules.rate == null ? task == Task.STEP : played == 0 && begun;
    if (!isDue || episode.ended || episode.hasStopped()) {
      return null;
    }
    ticksLeft--;
    return episode.bout;
  }

  @Override
  public void failed(Throwable thrown) {
    episode.fail("a fault in Hitstop: tick " + (episode.match.ticks() + 1) + " threw " + thrown);
  }

  private void takeOrder() {
    Order taken = order;
    if (taken == null) {
      return;
    }
    order = null;
    if (taken instanceof Order.Step step && !episode.ended) {
      act(step.actions());
    } else {
      score.clear();
      table.sheet().judge(index, score);
      begin(
          taken instanceof Order.Begin given
              ? given.episode()
              : Episode.begin(rules, episode.nextSeed()));
    }
  }

  private void act(byte[] actions) {
    int players = rules.clients.size();
    for (int i = 0; i < players; i++) {
      int action = Packed.getInt(actions, (index * players + i) * Integer.BYTES);
      table.actions().get(i).write(action, episode.tape(rules.clients.get(i).side()), rules);
    }
    ticksLeft = rules.frameSkip;
    task = Task.STEP;
  }

  private void begin(Episode next) {
    episode = next;
    begun = true;
    betweenRounds = next.match.world().round.isCounted();
    scored = Standing.of(next.match);
    task = Task.SHOW;
  }

  /** The next round restores the players' life, and may be fought within this same step. */
  private void scoreBetweenRounds() {
    Round round = episode.match.world().round;
    if (!betweenRounds && round.isCounted() && !episode.isDecided()) {
      addToScore();
      betweenRounds = true;
    } else if (betweenRounds && round.isLive()) {
      scored = Standing.of(episode.match);
      betweenRounds = false;
    }
  }

  private void addToScore() {
    Standing before = scored;
    scored = Standing.of(episode.match);
    score.add(episode, scored, before);
  }

  private void endStep() {
    episode.steps++;
    addToScore();
    table.sheet().observe(index, episode, scored, shown);
    shown = scored;
    score.close(episode);
    table.sheet().judge(index, score);
    episode.ended = score.isTerminated() || score.isTruncated();
    score.clear();
    if (episode.ended && rules.autoReset == Open.AutoReset.AUTO_RESET_SAME_STEP) {
      table.sheet().keepAsFinal(index);
      begin(Episode.begin(rules, episode.nextSeed()));
    } else {
      finish();
    }
  }

  private void show() {
    // An intro is no part of any reward.
    score.clear();
    scored = Standing.of(episode.match);
    shown = scored;
    table.sheet().observe(index, episode, shown, shown);
    finish();
  }

  private void finish() {
    task = Task.NONE;
    table.done().run();
  }
}
