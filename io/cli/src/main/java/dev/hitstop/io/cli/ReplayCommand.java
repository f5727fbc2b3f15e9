package dev.hitstop.io.cli;

import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.replay.FighterFinder;
import dev.hitstop.io.files.replay.Playback;
import dev.hitstop.io.files.replay.Replay;
import dev.hitstop.io.files.replay.Verification;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hitstop replay}. */
@Command(
    name = "replay",
    description = "Plays a recorded match again, and verifies every tick of it.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  hitstop fight --record match.replay && hitstop replay match.replay",
      "  hitstop replay match.replay --chars mugen/chars --json",
      "  hitstop replay match.replay --gif finish.gif --from 3000 --to 3600"
    })
final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A replay, as from 'fight --record'.")
  private Path file = Path.of("");

  @Option(
      names = "--chars",
      paramLabel = "DIR",
      description = "A folder that holds the fighters, if they have moved. It may be repeated.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--content",
      paramLabel = "DIR",
      description = "The content folder, in place of the one that the match was recorded with.")
  private @Nullable Path content;

  @Mixin private GifOptions gif;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Override
  public Integer call() {
    Replay replay = Replay.read(file);
    Playback playback = replay.play(replay.settings(finder()));
    gif.write(replay, playback, file);
    playback.seek(replay.ticks());
    Verification verification = replay.compare(playback.match());
    var report = new ReplayReport(replay, playback.match(), verification);
    if (json) {
      JsonOutput.printObject(spec.commandLine().getOut(), report);
    } else {
      report.print(spec.commandLine().getOut());
    }
    PrintWriter err = spec.commandLine().getErr();
    verification.differences().forEach(sentence -> err.println(Words.plain(sentence) + "."));
    return verification.verified() ? 0 : 1;
  }

  private FighterFinder finder() {
    for (Path folder : Stream.concat(folders.stream(), Stream.ofNullable(content)).toList()) {
      if (!Files.isDirectory(folder)) {
        throw new ContentException(folder + ": no such folder");
      }
    }
    return new FighterFinder(folders, content)
        .orIn(List.of(file.toAbsolutePath().resolveSibling(""), Path.of("")));
  }
}
