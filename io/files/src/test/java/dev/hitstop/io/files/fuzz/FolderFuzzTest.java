package dev.hitstop.io.files.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.hitstop.engine.content.Stage;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Item;
import dev.hitstop.io.files.LoadReport;
import dev.hitstop.io.files.SelectDef;
import dev.hitstop.io.files.Stages;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any DEF, zip or select.def loads or is refused, and never reads the file that lies outside its
 * folder.
 */
class FolderFuzzTest {
  private static final String OUTSIDE = "private.cns";
  private static final int OUTSIDE_STATE = 424_242;
  private static final Stage STAGE = Stages.bundled();
  private static final String DEF = Seeds.text("ember/ember.def").replaceAll("(;|st\\d).*\n", "");
  private static final Map<String, String> FILES =
      Map.of(
          "ember.cmd", Texts.TINY.cmd(),
          "ember.cns", "[Data]\nlife = 100\n",
          "ember.air", Texts.TINY.air(),
          "common1.cns", Texts.TINY.common(),
          "states/normals.cns", "[Statedef 200]\n");

  @TempDir static Path temp;

  @BeforeAll
  static void makeFolder() throws IOException {
    Files.createDirectories(temp.resolve("ember/states"));
    for (var file : FILES.entrySet()) {
      Files.writeString(temp.resolve("ember/" + file.getKey()), file.getValue());
    }
    Files.writeString(temp.resolve(OUTSIDE), "[Statedef " + OUTSIDE_STATE + "]\n");
    Files.createSymbolicLink(temp.resolve("ember/up"), temp);
    Files.createDirectories(temp.resolve("mugen/data"));
    Files.createDirectories(temp.resolve("mugen/chars/a"));
    Files.createFile(temp.resolve("mugen/chars/a/a.def"));
    Files.createFile(temp.resolve("mugen/chars/b.zip"));
    Files.createSymbolicLink(temp.resolve("mugen/chars/up"), temp);
  }

  @MethodSource("definitions")
  @FuzzTest
  void characterDef(byte[] file) throws IOException {
    load(Files.write(temp.resolve("ember/ember.def"), file).getParent());
  }

  @MethodSource("zips")
  @FuzzTest
  void zip(byte[] file) throws IOException {
    load(Files.write(temp.resolve("ember.zip"), file));
  }

  @MethodSource("rosters")
  @FuzzTest
  void selectDef(byte[] file) throws IOException {
    Path select = Files.write(temp.resolve("mugen/data/select.def"), file);
    SelectDef.isOne(select);
    for (String found : SelectDef.read(select, (name, reason) -> assertFalse(reason.isBlank()))) {
      assertTrue(Path.of(found).toRealPath().startsWith(temp.resolve("mugen").toRealPath()), found);
    }
  }

  private static void load(Path path) {
    LoadReport report;
    try {
      Item.at(path.toString());
      report = new FighterLoader().check(path.toString());
    } catch (ContentException refusal) {
      assertFalse(refusal.getMessage().contains("\u001b"));
      return;
    }
    Trial.requireLocated(report.problems());
    assertFalse(report.problems().stream().anyMatch(p -> p.diagnostic().file().endsWith(OUTSIDE)));
    if (report.fighter() != null) {
      assertFalse(report.fighter().states().contains(OUTSIDE_STATE));
      Trial.play(report.fighter(), STAGE);
    }
  }

  static Stream<byte[]> definitions() {
    return Stream.concat(
        Seeds.whole("ember/ember.def"),
        Stream.of(
            DEF.getBytes(UTF_8),
            DEF.getBytes(UTF_16LE),
            (DEF + "st10 = \"技/表.cns\"").getBytes(Charset.forName("windows-31j")),
            (DEF + "st1 = ..\\" + OUTSIDE).getBytes(UTF_8),
            (DEF + "st1 = up/" + OUTSIDE).getBytes(UTF_8)));
  }

  static Stream<byte[]> rosters() {
    return Stream.of(
            "a, stages/a.def, order=3\nrandomselect\n[ExtraStages]\nb",
            "A\\a.def\nb.zip:c.def\n侍",
            "../../ember\nup/ember")
        .map(names -> ("[Characters]\n" + names).getBytes(UTF_8));
  }

  static Stream<byte[]> zips() throws IOException {
    return Stream.of(
        zipOf("", UTF_8, Deflater.NO_COMPRESSION),
        zipOf("chars/火/", UTF_8, Deflater.BEST_SPEED),
        zipOf("火\\", Charset.forName("windows-31j"), Deflater.BEST_SPEED));
  }

  private static byte[] zipOf(String inner, Charset ofNames, int level) throws IOException {
    var files = new TreeMap<>(FILES);
    files.put("ember.def", DEF);
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes, ofNames)) {
      zip.setLevel(level);
      for (var file : files.entrySet()) {
        var entry = new ZipEntry(inner + file.getKey());
        entry.setComment("a comment");
        zip.putNextEntry(entry);
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
