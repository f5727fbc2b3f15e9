package dev.hitstop.io.files.limits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The least character that loads, with whatever is added to it. A char stands for a byte. */
final class Download {
  private final Map<String, StringBuilder> files = new LinkedHashMap<>();

  Download() {
    add(
        "a.def",
        "[Info]\nname = Giant\n[Files]\ncmd = a.cmd\ncns = a.cns\nst = a.cns\nanim = a.air\n");
    add("a.cns", "").add("a.cmd", "").add("a.air", "").add("common1.cns", "");
  }

  Download add(String file, String text) {
    files.computeIfAbsent(file, unused -> new StringBuilder()).append(text);
    return this;
  }

  /** Adds so many pieces, numbered from 0. */
  Download add(String file, int count, IntFunction<String> piece) {
    for (int i = 0; i < count; i++) {
      add(file, piece.apply(i));
    }
    return this;
  }

  Download addFiles(int count, IntFunction<String> name, String text) {
    for (int i = 0; i < count; i++) {
      add(name.apply(i), text);
    }
    return this;
  }

  Path saveIn(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (var file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue(), ISO_8859_1);
    }
    return folder;
  }

  Path saveAsZip(Path path) throws IOException {
    try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(path)))) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (var file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().toString().getBytes(ISO_8859_1));
      }
    }
    return path;
  }
}
