package dev.hitstop.io.files.tournament;

import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.arena.Arena;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.arena.Clock;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.engine.replay.KeyLog;
import dev.hitstop.io.files.replay.Replay;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays the games of a tournament that its journal lacks, on an arena's free clock. The calling
 * thread sets up each match and writes each result, so that no shard waits for either.
 */
public final class RoundRobin {
  private static final int GAMES_IN_FLIGHT_A_SHARD = 4;
  private static final int MILLIS_TO_STOP = 100;

  private final List<Fighter> fighters;
  private final AgentType agent;
  private final BiFunction<Team, Team, MatchSettings> settings;
  private final Terms terms;
  private volatile boolean stopping;

  /**
   * @param fighters two or more, in any order
   * @param settings the same rules and stage for any two teams
   * @throws IllegalArgumentException with a message for the user, past a limit
   */
  public RoundRobin(
      List<Fighter> fighters,
      List<Absentee> absentees,
      AgentType agent,
      BiFunction<Team, Team, MatchSettings> settings,
      int games,
      long seed) {
    this.fighters = fighters.stream().sorted(Contestant.ORDER).toList();
    this.agent = agent;
    this.settings = settings;
    Rules rules = Rules.of(games, seed, agent, settings.apply(team(0), team(1)));
    this.terms = new Terms(rules, Contestant.of(this.fighters), absentees);
  }

  public Terms terms() {
    return terms;
  }

  /** Makes {@link #play} return, without the games that are under way. Any thread may call it. */
  public void stop() {
    stopping = true;
  }

  /**
   * @param journal opened with these {@link #terms}
   * @param progress is told of each outcome once it is in the journal
   */
  public void play(Journal journal, int shards, Consumer<Outcome> progress)
      throws InterruptedException {
    try (var arena = Arena.start(Clock.FREE, shards)) {
      new Session(journal, progress).play(arena, shards);
    }
  }

  private Team team(int contestant) {
    return Team.single(Entrant.of(fighters.get(contestant)).withAiLevel(agent.aiLevel()));
  }

  /** One run of {@link #play}. Only its queues are seen by the shards. */
  private final class Session {
    private final Journal journal;
    private final Consumer<Outcome> progress;
    private final Iterator<Game> schedule;
    private final Queue<Court.Ready> waiting = new ConcurrentLinkedQueue<>();

    /** What the arena's threads leave for the caller's to do. */
    private final BlockingQueue<Runnable> chores = new LinkedBlockingQueue<>();

    private int inFlight;

    Session(Journal journal, Consumer<Outcome> progress) {
      this.journal = journal;
      this.progress = progress;
      this.schedule = new Schedule(terms, journal.results().score());
    }

    void play(Arena arena, int shards) throws InterruptedException {
      setUp(shards * GAMES_IN_FLIGHT_A_SHARD);
      for (Court.Ready first :
          Stream.generate(waiting::remove).limit(Math.min(shards, inFlight)).toList()) {
        var court = new Court(first, waiting, over -> chores.add(() -> conclude(over)));
        var seat = arena.direct(first.bout(), court).result();
        // No seat is given up while games are left, unless by a fault that join will throw.
        var unused = seat.whenComplete((result, problem) -> chores.add(seat::join));
      }
      while (inFlight > 0 && !stopping) {
        Runnable chore = chores.poll(MILLIS_TO_STOP, TimeUnit.MILLISECONDS);
        if (chore != null) {
          chore.run();
          setUp(shards * GAMES_IN_FLIGHT_A_SHARD);
        }
      }
    }

    private void setUp(int wanted) {
      while (inFlight < wanted && !stopping && schedule.hasNext()) {
        Game game = schedule.next();
        try {
          MatchSettings rules = settings.apply(team(game.first()), team(game.second()));
          Bout bout = Bout.of(rules, game.seed(), agent, agent);
          bout.match().record(new KeyLog());
          waiting.add(new Court.Ready(game, bout));
          inFlight++;
        } catch (RuntimeException | StackOverflowError thrown) {
          note(new Outcome(game, 0, 0, "setting up the match threw " + thrown, null));
        }
      }
    }

    private void conclude(Court.Over over) {
      inFlight--;
      // That is the machine's failure. Another run, with more room, can play the match.
      if (over.thrown() instanceof OutOfMemoryError error) {
        throw error;
      }
      Game game = over.game();
      Match match = over.bout().match();
      String failure;
      if (over.thrown() != null) {
        failure = "tick " + (match.ticks() + 1) + " threw " + over.thrown();
      } else {
        MatchResult result = match.result();
        failure = result.failure();
        if (failure == null) {
          note(new Outcome(game, result.winner(), result.ticks(), null, null));
          return;
        }
      }
      Replay replay = replayOf(match);
      note(
          new Outcome(
              game, 0, match.ticks(), failure, replay == null ? null : journal.keep(game, replay)));
    }

    private void note(Outcome outcome) {
      journal.add(outcome);
      progress.accept(outcome);
    }
  }

  private @Nullable Replay replayOf(Match match) {
    try {
      return Replay.of(match, agent.name(), agent.name());
    } catch (RuntimeException leftUnreadableByWhatItThrew) {
      return null;
    }
  }
}
