package dev.hitstop.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CharacterFolderTest {
  private static final String DEF = "[Info]\nname = Boxer\n[Files]\ncmd = boxer.cmd\n";

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(
      strings = {"download/boxer/Main.DEF", "download/boxer", "download/boxer/.", "download"})
  void aCharacterOpensByItsDefOrAFolderAroundIt(String given) throws IOException {
    write("download/boxer/Main.DEF", DEF);
    write("download/boxer/intro.def", "[SceneDef]\nspr = intro.sff\n");
    write("download/boxer/old/boxer.def", DEF + "; spare");
    write("download/boxer/a.cns", "states");

    try (var character = open(given)) {
      assertThat(text(character.definition())).isEqualTo(DEF);
      assertThat(find(character, "a.cns")).contains("states");
    }
  }

  @Test
  void ofSeveralDefsTheOneNamedAsTheFolderIsChosen() throws IOException {
    write("boxer/another.def", DEF);
    Path namesake = write("boxer/Boxer.def", DEF);

    assertThat(open("boxer").definition().displayPath()).isEqualTo(namesake.toString());
  }

  @Test
  void whatIsNoSingleCharacterIsRefusedWithTheReason() throws IOException {
    write("two/a.def", DEF);
    write("two/b.def", DEF);
    write("none/intro.def", "[SceneDef]");
    write("boxer.rar", "");
    write("fake.zip", "not really");

    assertRefused(() -> open("two"), "two: holds 2 characters", "a.def", "b.def");
    assertRefused(() -> open("none"), "none: no character here");
    assertRefused(() -> open("absent.def"), "absent.def: no such file or folder");
    assertRefused(() -> open("boxer.rar"), "boxer.rar: not a character");
    assertRefused(() -> open("fake.zip"), "fake.zip: not a zip");
    assertRefused(
        () -> CharacterFolder.open(temp.resolve("two/a.def"), temp.resolve("absent")),
        "absent: no such content folder");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "states\\NORMAL.st",
        " \"States/Normal.st\" ",
        ".\\x\\..\\States\\\\Normal.st",
        "\\States\\Normal.st",
        "../boxer/States/Normal.st"
      })
  void aNameIsReadAsWindowsWould(String name) throws IOException {
    write("boxer/boxer.def", DEF);
    Path file = write("boxer/States/Normal.st", "");

    assertThat(open("boxer").find(name).map(RawFile::displayPath)).contains(file.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"absent.cns", "", "States", "States/absent/a.cns", "boxer.def/a", "a\0b"})
  void aNameThatIsNoFileFindsNothing(String name) throws IOException {
    write("boxer/boxer.def", DEF);
    write("boxer/States/Normal.st", "");

    assertThat(open("boxer").find(name)).isEmpty();
  }

  /** The file is named by its bytes: UTF-8, Shift-JIS, and UTF-8 as macOS decomposes it. */
  @ParameterizedTest
  @CsvSource({"%E8%A1%A8.cns, 表.CNS", "%95%5C.cns, 表.cns", "%E3%81%8B%E3%82%99.cns, が.cns"})
  @EnabledOnOs(OS.LINUX)
  void aJapaneseNameIsFoundInAnyLocale(String onDisk, String wanted) throws IOException {
    Path folder = write("boxer/boxer.def", DEF).getParent();
    Files.writeString(Path.of(URI.create(folder.toUri() + onDisk)), "states");

    assertThat(find(open("boxer"), wanted)).contains("states");
  }

  @Test
  void theNearestPlaceThatHasAFileWins() throws IOException {
    Path definition = write("mugen/chars/boxer/boxer.def", DEF);
    Files.createDirectories(temp.resolve("content/near/chars"));
    Files.createDirectories(temp.resolve("content/far/off/chars"));
    String[] places = {
      "mugen/chars/boxer",
      "mugen",
      "mugen/Data",
      "content",
      "content/data",
      "content/near/data",
      "content/far/off/data"
    };
    for (String place : places) {
      write(place + "/common1.cns", place);
    }
    var character = CharacterFolder.open(definition, temp.resolve("content"));

    for (String place : places) {
      assertThat(find(character, "common1.cns")).contains(place);
      Files.delete(temp.resolve(place + "/common1.cns"));
    }
    assertThat(character.find("common1.cns")).isEmpty();
  }

  @Test
  void aPathMayReachANeighbourInTheSameMugenFolder() throws IOException {
    write("mugen/chars/boxer/boxer.def", DEF);
    write("mugen/data/team.cns", "team");

    assertThat(find(open("mugen/chars/boxer"), "..\\..\\data\\team.cns")).contains("team");
    assertThat(open("mugen/chars/boxer").find("../absent.cns")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../outside/private.txt",
        "..\\absent.txt",
        "link.cns",
        "linked/private.txt",
        "linked/absent.txt",
        "C:\\private.txt"
      })
  void aPathCannotLeadOut(String name) throws IOException {
    write("boxer/boxer.def", DEF);
    Path outside = write("outside/private.txt", "");
    Files.createSymbolicLink(temp.resolve("boxer/link.cns"), outside);
    Files.createSymbolicLink(temp.resolve("boxer/linked"), outside.getParent());

    assertRefused(() -> open("boxer").find(name), "boxer.def: the path " + name + " leads out");
  }

  @Test
  void anAbsolutePathIsRefused() throws IOException {
    write("boxer/boxer.def", DEF);
    String outside = write("private.txt", "").toString();

    assertRefused(() -> open("boxer").find(outside), "leads out");
  }

  @Test
  void aLinkThatTheUserNamesIsFollowed() throws IOException {
    write("boxer/a.cns", "states");
    Files.createSymbolicLink(temp.resolve("link.def"), write("boxer/boxer.def", DEF));
    Files.createSymbolicLink(temp.resolve("link"), temp.resolve("boxer"));

    assertThat(find(open("link.def"), "a.cns")).contains("states");
    assertThat(find(open("link"), "a.cns")).contains("states");
  }

  @ParameterizedTest
  @CsvSource({"'', UTF-8", "boxer/, UTF-8", "拳闘/, windows-31j", "chars\\boxer\\, windows-31j"})
  void aZipOpensWithOrWithoutAnInnerFolder(String inner, String charset) throws IOException {
    write("mugen/data/common1.cns", "common");
    zip(
        "mugen/chars/boxer.zip",
        charset,
        Map.of(
            inner + "boxer.def",
            DEF,
            inner + "Code/表示.cns",
            "states",
            "__MACOSX/boxer.def",
            DEF,
            inner + "._boxer.def",
            DEF));

    try (var character = open("mugen/chars/boxer.zip")) {
      assertThat(character.definition().displayPath())
          .endsWith("boxer.zip/" + inner.replace('\\', '/') + "boxer.def");
      assertThat(find(character, "code\\表示.CNS")).contains("states");
      assertThat(find(character, "common1.cns")).contains("common");
      assertRefused(() -> character.find("../../../common1.cns"), "leads out");
    }
  }

  @Test
  void aNameTooShortToShowItsEncodingIsStillFound() throws IOException {
    zip("boxer.zip", "GBK", Map.of("boxer.def", DEF, "技.cns", "states"));

    try (var character = open("boxer.zip")) {
      assertThat(find(character, "技.cns")).contains("states");
    }
  }

  @Test
  void aDamagedFileInAZipIsRefused() throws IOException {
    Path zip = zip("boxer.zip", "UTF-8", Map.of("boxer.def", DEF));
    byte[] bytes = Files.readAllBytes(zip);
    bytes[50] ^= 1;
    Files.write(zip, bytes);

    assertRefused(() -> open("boxer.zip"), "boxer.zip/boxer.def: damaged");
  }

  @Test
  void aFileOverTheLimitIsRefusedByName() throws IOException {
    String huge = " ".repeat((RawFile.MAX_MEGABYTES << 20) + 1);
    write("boxer/boxer.def", DEF);
    write("boxer/huge.cns", huge);
    zip("boxer.zip", "UTF-8", Map.of("boxer.def", DEF, "huge.cns", huge));

    assertRefused(() -> open("boxer").find("huge.cns"), "huge.cns: larger than the limit of 16 MB");
    try (var zipped = open("boxer.zip")) {
      assertRefused(() -> zipped.find("huge.cns"), "huge.cns: larger than the limit of 16 MB");
    }
  }

  @Test
  void aZipOverALimitIsRefusedByName() throws IOException {
    try (var sparse = new RandomAccessFile(temp.resolve("huge.zip").toFile(), "rw")) {
      sparse.setLength(((long) Zip.MAX_MEGABYTES << 20) + 1);
    }
    Map<String, String> crowd = new HashMap<>();
    for (int i = 0; i <= Zip.MAX_ENTRIES; i++) {
      crowd.put(i + ".txt", "");
    }
    zip("crowded.zip", "UTF-8", crowd);
    zip("deep.zip", "UTF-8", Map.of("a/".repeat(FileNames.MAX_STEPS) + "a.txt", ""));

    assertRefused(() -> open("huge.zip"), "huge.zip: larger than the limit of 1024 MB");
    assertRefused(() -> open("crowded.zip"), "crowded.zip: more than the limit of 20000 entries");
    assertRefused(() -> open("deep.zip"), "deep.zip: deeper than the limit of 32 folders");
  }

  @Test
  void aBundledFighterOpensByName() {
    var character = CharacterFolder.bundled("test-dummy").orElseThrow();

    assertThat(character.definition().displayPath()).isEqualTo("bundled/test-dummy/test-dummy.def");
    assertThat(find(character, "test-dummy.cns")).contains("[Data]\n");
    assertThat(character.find("absent.cns")).isEmpty();
    assertRefused(() -> character.find("../../Zip.class"), "leads out");
    assertThat(CharacterFolder.bundled("nobody")).isEmpty();
  }

  private CharacterFolder open(String path) {
    return CharacterFolder.open(temp.resolve(path), null);
  }

  private Path write(String path, String text) throws IOException {
    Path file = temp.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Path zip(String path, String charset, Map<String, String> files) throws IOException {
    Path zip = write(path, "");
    try (var out =
        new ZipOutputStream(
            new BufferedOutputStream(Files.newOutputStream(zip)), Charset.forName(charset))) {
      for (var file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
    return zip;
  }

  private static Optional<String> find(CharacterFolder character, String name) {
    return character.find(name).map(CharacterFolderTest::text);
  }

  private static String text(RawFile file) {
    return new String(file.bytes(), UTF_8);
  }

  private static void assertRefused(ThrowingCallable action, String... message) {
    assertThatExceptionOfType(ContentException.class)
        .isThrownBy(action)
        .withMessageContainingAll(message);
  }
}
