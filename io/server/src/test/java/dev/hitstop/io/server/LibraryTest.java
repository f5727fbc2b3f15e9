package dev.hitstop.io.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  @TempDir Path root;
  private Library library;

  private void character(String folder) throws IOException {
    Path home = Files.createDirectories(root.resolve(folder));
    Files.writeString(
        home.resolve("it.def"), "[Info]\nname = It\n[Files]\ncmd = a\ncns = a\nanim = a");
    Files.writeString(home.resolve("a"), "[Data]\nlife = 9\n[Begin Action 0]\n0,0,0,0,1\n");
  }

  @BeforeEach
  void oneCharacterInsideAndOneOutside() throws IOException {
    character("chars/inside");
    character("outside");
    Files.writeString(root.resolve("chars/ring.def"), "[Camera]\n[StageInfo]\n");
    Files.createSymbolicLink(root.resolve("chars/link"), root.resolve("outside"));
    library = new Library(List.of(root.resolve("chars")), new FighterLoader());
  }

  @Test
  void itListsAndLoadsWhatIsUnderItsFoldersOnce() {
    Fighter fighter = library.fighter("inside/it.def");

    assertThat(library.fighterNames()).containsExactly("ember", "anvil", "inside/it.def");
    assertThat(library.stageNames()).containsExactly("ring.def");
    assertThat(library.fighter(root.resolve("chars/inside/it.def").toString())).isSameAs(fighter);
    assertThat(library.nameOf(fighter)).isEqualTo("inside/it.def");
    assertThat(library.nameOf(library.fighter("anvil"))).isEqualTo("anvil");
  }

  @Test
  void noNameLeadsOutOfTheFolders() {
    for (String name :
        List.of(
            "../outside", root.resolve("outside").toString(), "link", "link/it.def", "", "a\0b")) {
      assertThatThrownBy(() -> library.fighter(name)).as(name).isInstanceOf(Library.NotFound.class);
    }
  }

  @Test
  void aDetourTellsNothingOfWhatExistsOutside() {
    assertThat(library.fighter("../absent/../chars/inside"))
        .isSameAs(library.fighter("../outside/../chars/inside"));
  }

  @Test
  void aCharacterThatFailedLoadsOnceItIsMended() throws IOException {
    Files.delete(root.resolve("chars/inside/a"));
    assertThatThrownBy(() -> library.fighter("inside")).isInstanceOf(ContentException.class);

    character("chars/inside");

    assertThat(library.fighter("inside").name()).isEqualTo("It");
  }

  @Test
  void anAddressBeyondLoopbackNeedsAToken() throws IOException {
    InetAddress everywhere = InetAddress.getByAddress(new byte[4]);

    assertThatThrownBy(() -> new Access(everywhere, null, null))
        .hasMessageContaining("needs a token");
    assertThatThrownBy(() -> new Access(everywhere, "short", null))
        .hasMessageContaining("16 to 512");
  }
}
