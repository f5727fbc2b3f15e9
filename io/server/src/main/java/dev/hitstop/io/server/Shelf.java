package dev.hitstop.io.server;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Finds the fighters and stages in a folder by the look of their files, without loading them. */
final class Shelf {
  private static final int HEAD_BYTES = 16_384;

  enum Kind {
    FIGHTER("(?im)^[ \\t]*cmd[ \\t]*="),
    STAGE("(?im)^[ \\t]*\\[(camera|stageinfo)]");

    private final Pattern mark;

    Kind(String mark) {
      this.mark = Pattern.compile(mark);
    }
  }

  private Shelf() {}

  /** Paths from the folder, with forward slashes. Links are not followed. */
  static List<String> list(Path folder, Kind kind, int depth) {
    var found = new ArrayList<String>();
    collect(folder.toFile(), "", kind, depth, found);
    return found;
  }

  private static void collect(
      File folder, String prefix, Kind kind, int depth, List<String> found) {
    File[] children = folder.listFiles((parent, name) -> !name.startsWith("."));
    if (children == null || depth == 0) {
      return;
    }
    Arrays.sort(children);
    for (File child : children) {
      if (Files.isDirectory(child.toPath(), LinkOption.NOFOLLOW_LINKS)) {
        collect(child, prefix + child.getName() + "/", kind, depth - 1, found);
      } else if (Files.isRegularFile(child.toPath(), LinkOption.NOFOLLOW_LINKS)
          && isOf(kind, child.toPath())) {
        found.add(prefix + child.getName());
      }
    }
  }

  private static boolean isOf(Kind kind, Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".def")) {
      return kind == Kind.FIGHTER && name.endsWith(".zip");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // Without its zeros, UTF-16 reads as well as any other encoding.
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      return kind.mark.matcher(head.replace("\0", "")).find();
    } catch (IOException unreadable) {
      return false;
    }
  }
}
