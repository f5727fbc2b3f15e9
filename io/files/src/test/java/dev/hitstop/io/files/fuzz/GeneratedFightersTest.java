package dev.hitstop.io.files.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.hitstop.engine.agent.Agent;
import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.engine.fight.MatchResult;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Snapshot;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.engine.program.Linking;
import dev.hitstop.engine.script.StageReader;
import dev.hitstop.engine.script.text.Problem;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.SourceFile;
import dev.hitstop.engine.values.Standing;
import dev.hitstop.expr.mugen.MugenDialect;
import dev.hitstop.io.files.picture.Format;
import dev.hitstop.io.files.picture.Painter;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Whatever loads can be played: nothing throws, snapshots are exact, and linking changes nothing.
 * The properties {@code hitstop.matches} and {@code hitstop.seed} choose a longer or another run.
 */
class GeneratedFightersTest {
  private static final int TICKS = 700;
  private static final List<String> AGENTS = List.of("random", "ai", "random", "ai", "bot");
  private static final Painter PAINTER = Painter.forPeople(Format.rgb(64, 48));

  @Test
  void generatedFightersPlayExactly() {
    int first = Integer.getInteger("hitstop.seed", 0);
    int matches = Integer.getInteger("hitstop.matches", 24);
    int withHits = 0;
    int withRounds = 0;
    for (int seed = first; seed < first + matches; seed++) {
      try {
        MatchResult result = play(seed);
        withHits += result.hits1() + result.hits2() > 0 ? 1 : 0;
        withRounds += result.rounds().isEmpty() ? 0 : 1;
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        fail("the match of seed " + seed + " went wrong", e);
      }
    }

    assertThat(withHits).as("matches with a hit").isGreaterThanOrEqualTo(matches / 4);
    assertThat(withRounds).as("matches with a whole round").isGreaterThanOrEqualTo(matches / 4);
  }

  static MatchResult play(int seed) {
    // Neighbouring seeds would begin alike.
    var random = new Random(seed * 0x9E3779B97F4A7C15L);
    MatchSettings settings = settings(random);
    var straight = new Match(settings, seed);
    var linked =
        new Match(settings.withLinking(seed % 4 == 0 ? Linking.ALWAYS : Linking.NEVER), seed);
    List<Agent> agents =
        IntStream.rangeClosed(1, straight.world().playerCount())
            .mapToObj(
                n ->
                    AgentType.parse(AGENTS.get(random.nextInt(AGENTS.size())))
                        .create(straight, player(settings, n)))
            .toList();
    // It always takes over after playing something else, so whatever a snapshot forgot is stale.
    var rewound = new Match(settings, ~seed);
    Snapshot snapshot = straight.snapshot();
    while (straight.ticks() < TICKS && !straight.isOver()) {
      rewound.setKeys(1, random.nextInt(1024));
      rewound.tick();
      straight.saveTo(snapshot);
      rewound.restore(snapshot);
      List<Match> all = List.of(straight, linked, rewound);
      for (int n = 1; n <= agents.size(); n++) {
        int player = player(settings, n);
        int keys = agents.get(n - 1).keys(straight, player);
        all.forEach(match -> match.setKeys(player, keys));
      }
      all.forEach(Match::tick);
      requireSame(straight, rewound, "a rewind");
      if (straight.ticks() % 50 == 0 || straight.isOver()) {
        requireSame(straight, linked, "linking");
        Standing.of(straight);
        PAINTER.paint(straight, new byte[PAINTER.format().size()], 0);
        rewound = random.nextBoolean() ? straight.copy() : new Match(settings, ~seed);
      }
    }
    return straight.result();
  }

  /** The number of the nth player on the stage. */
  private static int player(MatchSettings settings, int n) {
    return n == 3 && settings.team(1).onStage() == 1 ? 4 : n;
  }

  private static void requireSame(Match expected, Match actual, String change) {
    if (actual.checksum() != expected.checksum() || actual.isOver() != expected.isOver()) {
      fail("%s has changed the match by tick %d", change, expected.ticks());
    }
  }

  private static MatchSettings settings(Random random) {
    var generator = new Generator(random);
    List<Fighter> fighters = List.of(fighter(generator, random), fighter(generator, random));
    var stage = StageReader.read(new SourceFile("stage", generator.stage()), new Problems(false));
    return MatchSettings.of(team(fighters, random), team(fighters, random), stage)
        .withRoundTime(100 + random.nextInt(300))
        .withLinking(Linking.NEVER);
  }

  private static Fighter fighter(Generator generator, Random random) {
    var problems = new Problems(false);
    MugenDialect dialect = random.nextInt(4) == 0 ? MugenDialect.MUGEN : MugenDialect.MUGEN_B1;
    Fighter fighter = generator.fighter().compile(dialect, problems);
    assertThat(problems.hasErrors())
        .withFailMessage(() -> problems.all().stream().map(Problem::render).toList().toString())
        .isFalse();
    return fighter;
  }

  private static Team team(List<Fighter> fighters, Random random) {
    Team.Mode mode = Team.Mode.values()[random.nextInt(Team.Mode.values().length)];
    return new Team(
        mode,
        Stream.generate(() -> Entrant.of(fighters.get(random.nextInt(2))))
            .limit(mode == Team.Mode.SINGLE ? 1 : 2)
            .toList());
  }
}
