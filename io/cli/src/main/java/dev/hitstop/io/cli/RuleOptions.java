package dev.hitstop.io.cli;

import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.engine.program.Linking;
import dev.hitstop.io.files.Stages;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that hold for a match whoever plays it. */
final class RuleOptions {
  @Option(names = "--seed", paramLabel = "N", description = "Decides all luck. Default: 1.")
  private long seed = 1;

  @Option(names = "--stage", paramLabel = "DEF", description = "Default: the bundled stage.")
  private @Nullable Path stage;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = MatchOptions.Positive.class,
      description = "The rounds that a side must win. Default: 2.")
  private @Nullable Integer rounds;

  @Option(
      names = "--time",
      paramLabel = "SECONDS|none",
      converter = RoundTime.class,
      description = "The round timer. Default: 99.")
  private @Nullable Integer roundTicks;

  @Option(
      names = "--max-ticks",
      paramLabel = "N",
      converter = MatchOptions.Positive.class,
      description = "A match fails if it is not over by this tick. Default: 108000, half an hour.")
  private @Nullable Integer maxTicks;

  @Option(
      names = "--no-link",
      description = "Generate no code for hot states. The results are the same, only slower.")
  private boolean noLink;

  long seed() {
    return seed;
  }

  Stage loadStage() {
    return stage == null ? Stages.bundled() : Stages.load(stage);
  }

  MatchSettings settings(Team first, Team second, Stage arena) {
    MatchSettings settings = MatchSettings.of(first, second, arena);
    settings = rounds == null ? settings : settings.withRoundsToWin(rounds);
    settings = roundTicks == null ? settings : settings.withRoundTime(roundTicks);
    settings = maxTicks == null ? settings : settings.withMaxTicks(maxTicks);
    return noLink ? settings.withLinking(Linking.NEVER) : settings;
  }

  static final class RoundTime implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (text.equalsIgnoreCase("none")) {
        return MatchSettings.NO_LIMIT;
      }
      if (!text.matches("0*[1-9]\\d{0,5}")) {
        throw new TypeConversionException(
            "'" + text + "' is neither 'none' nor a whole number of seconds from 1 to 999999");
      }
      return Integer.parseInt(text) * MatchSettings.TICKS_PER_SECOND;
    }
  }
}
