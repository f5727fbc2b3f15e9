package dev.hitstop.io.cli;

import dev.hitstop.io.files.AtomicFile;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.picture.Format;
import dev.hitstop.io.files.picture.Gif;
import dev.hitstop.io.files.picture.Painter;
import dev.hitstop.io.files.replay.Playback;
import dev.hitstop.io.files.replay.Replay;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The options with which {@code replay} draws its match. */
final class GifOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--gif", paramLabel = "FILE", description = "Also write an animated GIF.")
  private @Nullable Path file;

  @Option(
      names = "--from",
      paramLabel = "TICK",
      converter = MatchOptions.Positive.class,
      description = "The GIF's first tick. Default: 1.")
  private @Nullable Integer from;

  @Option(
      names = "--to",
      paramLabel = "TICK",
      converter = MatchOptions.Positive.class,
      description = "Its last tick. Default: the end.")
  private @Nullable Integer to;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      converter = Sizes.class,
      description = "Its size in pixels. Default: 320x240.")
  private @Nullable Format size;

  /** If a GIF is asked for, plays as far as it goes and writes it. */
  void write(Replay replay, Playback playback, Path replayFile) {
    if (file == null) {
      if (from != null || to != null || size != null) {
        throw usage("--from, --to and --size need --gif");
      }
      return;
    }
    int first = from == null ? 1 : from;
    int last = Math.min(to == null ? Integer.MAX_VALUE : to, replay.result().ticks());
    if (first > last) {
      throw usage("The GIF would begin at tick " + first + ", after its end at tick " + last);
    } else if (isSame(file, replayFile)) {
      throw usage("--gif would overwrite the replay");
    } else if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
      throw new ContentException("--gif needs a Java with the module java.desktop");
    }
    draw(playback, file, first, last);
  }

  private void draw(Playback playback, Path path, int first, int last) {
    PrintWriter err = spec.commandLine().getErr();
    Painter painter = Painter.forPeople(size == null ? Format.rgb(320, 240) : size, err::println);
    var stopping = new AtomicBoolean();
    AtomicFile.Content frames =
        out -> {
          try (var gif = new Gif(out, painter, first, last)) {
            while (!playback.isDone() && playback.match().ticks() < last && !stopping.get()) {
              playback.tick();
              gif.add(playback.match());
            }
            if (stopping.get()) {
              throw new ContentException(path + ": not written, since it was stopped");
            } else if (gif.isEmpty()) {
              throw new ContentException(
                  path + ": not written, since the match now ends before tick " + first);
            }
          }
        };
    // Ctrl-C would otherwise leave the draft behind.
    try (var unused = new GracefulStop(() -> stopping.set(true))) {
      new OutputFile(path).write(frames);
    }
    err.println("Wrote " + path);
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException notThereYet) {
      return false;
    }
  }

  private ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  static final class Sizes implements ITypeConverter<Format> {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX](\\d{1,9})");

    @Override
    public Format convert(String text) {
      Matcher size = SIZE.matcher(text);
      if (!size.matches()) {
        throw new TypeConversionException("'" + text + "' is not a size such as 640x480");
      }
      try {
        return Format.rgb(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
