package dev.hitstop.io.cli;

import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.engine.replay.KeyLog;
import dev.hitstop.engine.script.Listing;
import dev.hitstop.engine.script.text.SourceFile;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.replay.FighterFinder;
import dev.hitstop.io.files.replay.Replay;
import dev.hitstop.metrics.profile.Rerun;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say which match to profile: one between agents, or a recorded one. */
final class ProfiledMatch {
  /** What a replay has settled. */
  private static final List<String> RECORDED =
      List.of(
          "--p1",
          "--p2",
          "--seed",
          "--stage",
          "--rounds",
          "--time",
          "--max-ticks",
          "--dialect",
          "--built-in-common");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private MatchOptions match;

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "Take a recorded match, and play its keys on the fighters as they are now.")
  private @Nullable Path replay;

  @Option(
      names = "--chars",
      paramLabel = "DIR",
      description = "A folder that holds the replay's fighters, if they have moved.")
  private List<Path> folders = new ArrayList<>();

  @Mixin private LoadOptions loading;

  Rerun rerun() {
    return replay == null ? played() : recorded(replay);
  }

  /** The agents play once. After that only their keys do, so their own cost is left out. */
  private Rerun played() {
    if (!folders.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "--chars goes with --replay");
    }
    MatchSettings settings;
    try (var fighters =
        new Fighters(loading.loader(), List.of(match.fighter(1), match.fighter(2)))) {
      settings = match.settings(team(1, fighters), team(2, fighters), match.loadStage());
    }
    Bout bout = Bout.of(settings, match.seed(), match.agent(1), match.agent(2));
    bout.match().record(new KeyLog());
    while (!bout.match().isOver()) {
      bout.tick();
    }
    return rerun(Replay.of(bout.match(), "", ""), settings);
  }

  private Team team(int side, Fighters fighters) {
    return match.team(side, Team.Mode.SINGLE, List.of(fighters.get(match.fighter(side))));
  }

  private Rerun recorded(Path file) {
    if (match.namesAFighter()
        || RECORDED.stream().anyMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
      throw new ParameterException(
          spec.commandLine(), "A replay has its own fighters, agents, seed, stage and rules");
    }
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new ContentException(folder + ": no such folder");
      }
    }
    Replay recording = Replay.read(file);
    MatchSettings settings =
        recording.settings(
            new FighterFinder(folders, loading.content())
                .orIn(List.of(file.toAbsolutePath().resolveSibling(""), Path.of(""))));
    // An author who has just changed a trigger wants to see the same keys played on it.
    recording.verify(settings).differences().forEach(this::warn);
    return rerun(recording, settings);
  }

  private Rerun rerun(Replay recording, MatchSettings settings) {
    List<Listing> listings =
        settings.fighters().stream().distinct().map(ProfiledMatch::listing).toList();
    Rerun rerun =
        Rerun.of(settings, recording.seed(), recording.ticks(), recording::press, listings);
    if (rerun.failure() != null) {
      warn("The match failed: " + rerun.failure());
    }
    return rerun;
  }

  private void warn(String sentence) {
    spec.commandLine().getErr().println(Words.plain(sentence) + ".");
  }

  /** Its files are named from the working folder, where they lie under it. */
  private static Listing listing(Fighter fighter) {
    String here = Path.of("").toAbsolutePath() + File.separator;
    return Listing.of(
        fighter,
        FighterLoader.sources(fighter.origin()).states().stream()
            .map(
                file ->
                    file.name().startsWith(here)
                        ? new SourceFile(file.name().substring(here.length()), file.text())
                        : file)
            .toList());
  }
}
