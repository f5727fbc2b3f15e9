package dev.hitstop.io.cli;

import dev.hitstop.engine.arena.Arena;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.arena.Clock;
import dev.hitstop.engine.arena.Seat;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.event.Event;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.engine.replay.KeyLog;
import dev.hitstop.io.files.replay.Replay;
import dev.hitstop.metrics.ArenaMeters;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import reactor.core.publisher.Flux;

/** {@code hitstop fight}. */
@Command(
    name = "fight",
    description = "Plays one match, and tells how it went.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  hitstop fight",
      "  hitstop fight chars/kfm anvil --p1 ai --seed 7 --json",
      "  hitstop fight --rate 60 --record match.replay",
      "  hitstop fight --p1-partner anvil --p2-partner ember --team-mode turns"
    })
final class Fight implements Callable<Integer> {
  private static final int EVENT_BUFFER = 1 << 16;

  private enum TeamMode {
    SIMUL,
    TURNS
  }

  @Spec private CommandSpec spec;
  @Mixin private MatchOptions match;

  @Option(
      names = "--rate",
      paramLabel = "HZ|max",
      converter = RateConverter.class,
      description = "Ticks a second; 60 is real time. Default: max.")
  private Clock clock = Clock.FREE;

  @Option(
      names = "--p1-partner",
      paramLabel = "FIGHTER",
      description = "Another fighter for side 1. Repeat it for up to three, in turns.")
  private List<String> firstPartners = new ArrayList<>();

  @Option(names = "--p2-partner", paramLabel = "FIGHTER", description = "The same for side 2.")
  private List<String> secondPartners = new ArrayList<>();

  @Option(
      names = "--team-mode",
      paramLabel = "simul|turns",
      description = "Partners fight at once (the default), or one after another.")
  private TeamMode teamMode = TeamMode.SIMUL;

  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Write a replay, also of a match that fails or is interrupted.")
  private @Nullable Path record;

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description = "Write every event, with a frame for each tick, as JSON Lines.")
  private @Nullable Path eventPath;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private LoadOptions loading;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    List<String> names = Stream.concat(members(1).stream(), members(2).stream()).toList();
    if (record != null && record.equals(eventPath)) {
      throw new ParameterException(spec.commandLine(), "--record and --events need a file each");
    }
    OutputFile replay = record == null ? null : new OutputFile(record);
    MatchResult result;
    // The arena and its streams start up while the fighters load.
    try (var fighters = new Fighters(loading.loader(), names);
        var arena = Arena.start(clock, 1, new ArenaMeters(new SimpleMeterRegistry()))) {
      Flux<Event> events = events(arena);
      Stage stage = match.loadStage();
      MatchSettings settings = match.settings(team(1, fighters), team(2, fighters), stage);
      var fixture = new Fixture(settings, match.seed(), match.agent(1), match.agent(2));
      Consumer<Event> listener = new FightWarnings(err);
      if (!json) {
        var account = new FightAccount(fixture, out);
        account.introduce();
        listener = listener.andThen(account);
      }
      Bout bout = fixture.bout();
      events = events.doOnNext(listener);
      result =
          replay == null && eventPath == null
              ? play(arena, bout, events)
              : playAndWrite(arena, bout, events, replay);
      if (result.failure() == null && !bout.match().isOver()) {
        err.println("Stopped at tick " + result.ticks() + ".");
        return 1;
      } else if (json) {
        JsonOutput.printObject(out, new FightJson(fixture, result));
      }
    }
    if (result.failure() != null) {
      err.println("The match failed: " + Words.plain(result.failure()));
    }
    return result.failure() == null ? 0 : 1;
  }

  private Flux<Event> events(Arena arena) {
    Predicate<Event> told = event -> !(event instanceof Event.StateChanged);
    return (clock instanceof Clock.FixedRate
            ? arena.events().lossy(EVENT_BUFFER, told)
            : arena.events().lossless(EVENT_BUFFER, told))
        .takeUntil(Event.MatchEnded.class::isInstance);
  }

  private static MatchResult play(Arena arena, Bout bout, Flux<Event> events) {
    CompletableFuture<Void> heard = events.then().toFuture();
    MatchResult result = arena.join(bout).result().join();
    heard.join();
    return result;
  }

  /** SIGTERM or Ctrl-C stops the match, and leaves both files complete. */
  private MatchResult playAndWrite(
      Arena arena, Bout bout, Flux<Event> events, @Nullable OutputFile replay) {
    if (replay != null) {
      bout.match().record(new KeyLog());
    }
    EventFile log = eventPath == null ? null : new EventFile(eventPath, arena.events(), clock);
    try (var unused = new GracefulStop(() -> arena.seats().forEach(Seat::leave))) {
      MatchResult result = play(arena, bout, events);
      try {
        if (replay != null) {
          replay.write(
              Replay.of(bout.match(), match.agent(1).name(), match.agent(2).name()).toBytes());
        }
      } finally {
        if (log != null) {
          log.finish();
        }
      }
      return result;
    }
  }

  private List<String> members(int side) {
    List<String> partners = side == 1 ? firstPartners : secondPartners;
    int most = teamMode == TeamMode.SIMUL ? 1 : 3;
    if (partners.size() > most) {
      throw new ParameterException(
          spec.commandLine(),
          "Side " + side + " has too many partners: simul allows 1, and turns 3");
    }
    return Stream.concat(Stream.of(match.fighter(side)), partners.stream()).toList();
  }

  private Team team(int side, Fighters fighters) {
    return match.team(
        side,
        Team.Mode.valueOf(teamMode.name()),
        members(side).stream().map(fighters::get).toList());
  }
}
