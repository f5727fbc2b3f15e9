package dev.hitstop.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.hitstop.engine.content.Origin;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.engine.script.FighterSources;
import dev.hitstop.engine.script.text.SourceFile;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/**
 * Tells texts apart. Replays and tournaments store these digests, so they must stay as they are.
 */
public final class Digests {
  private Digests() {}

  /** The first eight bytes of the SHA-256 of its UTF-8. */
  public static long of(String text) {
    try {
      return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)))
          .getLong();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** Of all in a stage that can decide a match. */
  public static long of(Stage stage) {
    Stage.View view = stage.camera();
    DoubleStream.Builder numbers = DoubleStream.builder();
    numbers.add(view.startX()).add(view.startY()).add(view.left()).add(view.right());
    numbers.add(view.high()).add(view.low()).add(view.tension());
    numbers.add(view.verticalFollow()).add(view.floorTension());
    stage.starts().forEach(start -> numbers.add(start.x()).add(start.y()).add(start.facing()));
    numbers.add(stage.leftBound()).add(stage.rightBound());
    numbers.add(stage.screenLeft()).add(stage.screenRight());
    numbers.add(stage.floor()).add(stage.autoTurn() ? 1 : 0);
    Stage.Info info = stage.info();
    return of(
        String.join("\n", info.nameKey(), info.displayNameKey(), info.authorKey(), "")
            + numbers.build().mapToObj(Double::toHexString).collect(joining(" ")));
  }

  /**
   * @param isBuiltIn by the path that messages show
   */
  static List<Origin.Text> of(FighterSources sources, Predicate<String> isBuiltIn) {
    var files =
        new ArrayList<SourceFile>(
            List.of(
                sources.definition(),
                sources.constants(),
                sources.commands(),
                sources.animations(),
                sources.effects()));
    files.addAll(sources.states());
    return files.stream()
        .distinct()
        .map(
            file ->
                new Origin.Text(
                    FileNames.lastStep(file.name()), of(file.text()), isBuiltIn.test(file.name())))
        .toList();
  }
}
