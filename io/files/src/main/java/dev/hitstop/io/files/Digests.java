package dev.hitstop.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hitstop.engine.content.Origin;
import dev.hitstop.engine.script.FighterSources;
import dev.hitstop.engine.script.text.SourceFile;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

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
                    file.name().replaceAll("(?s).*[/\\\\]", ""),
                    of(file.text()),
                    isBuiltIn.test(file.name())))
        .toList();
  }
}
