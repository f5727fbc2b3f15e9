package dev.hitstop.io.files.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.Item;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a download can hold besides plain files. A mistake here hangs, hence the timeout. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConfinementTest {
  private static final int OUTSIDE_STATE = 4242;

  @TempDir Path temp;
  private Path home;
  private Path outside;

  @BeforeEach
  void putAFileOutside() throws IOException {
    home = Files.createDirectory(temp.resolve("a"));
    outside = Files.writeString(temp.resolve("a-private.cns"), "[Statedef " + OUTSIDE_STATE + "]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.cns", "a.cmd", "a.air", "common1.cns"})
  void noFileOfACharacterMayLinkOut(String name) throws IOException {
    new Download().saveIn(home);
    Files.delete(home.resolve(name));
    Files.createSymbolicLink(home.resolve("hop"), outside);
    Files.createSymbolicLink(home.resolve(name), Path.of("hop"));

    assertRefused(home, "leads out");
  }

  @Test
  void aLinkWithinTheFolderIsFollowed() throws IOException {
    new Download().add("a.def", "st1 = link").add("more", "[Statedef 7]").saveIn(home);
    Files.createSymbolicLink(home.resolve("link"), Path.of("more"));

    assertThat(new FighterLoader().load(home).states().contains(7)).isTrue();
  }

  @Test
  void aFolderCannotWidenItsBoundsByPosingAsMugen() throws IOException {
    new Download().add("a.def", "st1 = " + outside.getFileName()).saveIn(home);
    Files.createSymbolicLink(home.resolve("chars"), temp);
    Files.createSymbolicLink(home.resolve("data"), temp);

    assertRefused(home, "a.def:8:7");
  }

  @Test
  void aDefThatLinksOutIsNotChosen() throws IOException {
    Path other = new Download().saveIn(temp.resolve("other"));
    Files.createSymbolicLink(home.resolve("a.def"), other.resolve("a.def"));

    assertRefused(home, "no character here");
  }

  @Test
  void aZipsNamesNeitherReadNorWriteOutsideIt() throws IOException {
    Path zip =
        new Download()
            .add("a.def", "st1 = " + outside)
            .add(outside.toString(), "[Statedef 7]")
            .add("../escaped.cns", "")
            .saveAsZip(home.resolve("a.zip"));

    var states = new FighterLoader().load(zip).states();

    assertThat(states.contains(7)).isTrue();
    assertThat(states.contains(OUTSIDE_STATE)).isFalse();
    try (Stream<Path> files = Files.walk(temp)) {
      assertThat(files).containsExactlyInAnyOrder(temp, home, zip, outside);
    }
  }

  @Test
  void aPipeIsNeverOpened() throws Exception {
    new Download().add("a.def", "st1 = pipe.cns").saveIn(home);
    var mkfifo = new ProcessBuilder("mkfifo", "pipe.cns", "pipe.def", "pipe.zip");
    assertThat(mkfifo.directory(home.toFile()).start().waitFor()).isZero();

    assertRefused(home, "pipe.cns does not exist");
    assertRefused(home.resolve("pipe.def"), "pipe.def");
    assertRefused(home.resolve("pipe.zip"), "pipe.zip");
    assertThat(Item.at(home.toString())).hasSize(1);
  }

  @Test
  void linksThatGoRoundInCirclesDoNotMultiplyASearch() throws IOException {
    for (int i = 0; i < 300; i++) {
      Files.createSymbolicLink(home.resolve("loop" + i), home);
    }
    Path character = new Download().saveIn(temp.resolve("b"));

    assertRefused(home, "no character here");
    assertThat(Item.at(temp.toString())).hasSize(1);
    assertThat(new FighterLoader().withContent(home).load(character).name()).isEqualTo("Giant");
  }

  @Test
  void aRefusalHasNothingThatATerminalWouldObey() throws IOException {
    String def = "[Files]\ncmd = a";
    Path zip = new Download().add("\u001b[2J.def", def).saveAsZip(home.resolve("b.zip"));

    assertRefused(zip, "b.zip/?[2J.def");
  }

  @Test
  void aGarbledDefThatIsNamedAsItsFolderIsFoundSoThatItCanBeReported() throws IOException {
    Path garbled = Files.writeString(home.resolve("A.def"), "?");
    Files.writeString(Files.createDirectory(temp.resolve("b")).resolve("b.def"), "[SceneDef]");

    assertThat(Item.at(temp.toString())).containsExactly(new Item(garbled.toString(), false));
  }

  private static void assertRefused(Path character, String words) {
    assertThatExceptionOfType(ContentException.class)
        .isThrownBy(() -> new FighterLoader().load(character))
        .withMessageContaining(words);
  }
}
