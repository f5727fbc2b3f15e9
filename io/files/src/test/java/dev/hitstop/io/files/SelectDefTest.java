package dev.hitstop.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectDefTest {
  @TempDir Path folder;
  private final List<String> missing = new ArrayList<>();

  // The forms are those that M.U.G.E.N 1.1's own select.def describes.
  @Test
  void everyFormOfANameIsFoundAsWindowsWouldFindIt() throws IOException {
    List<String> files =
        List.of("one/one.def", "One2/alt.def", "pack/[x]y/[x]y.def", "z.zip", "w.zip", "侍/侍.def");
    for (String file : files) {
      create("mugen/Chars/" + file, "");
    }

    List<String> found =
        read(
            """
            ; kfm
            [CHARACTERS] ; the roster
            ONE, stages/a.def, order=3
            one2\\Alt.def
            randomselect
            pack/[x]y,random
            z.zip:other.def, stages/a.def
            chars/w.zip
            侍
            [ExtraStages]
            stages/b.def
            """);

    assertThat(found)
        .isEqualTo(files.stream().map(file -> folder + "/mugen/Chars/" + file).toList());
    assertThat(missing).isEmpty();
  }

  @Test
  void aNameThatIsMissingOrLeadsOutOfTheMugenFolderIsReportedWithItsLine() throws IOException {
    Path outside = create("outside/outside.def", "");
    create("mugen/chars/readme.txt", "");
    Files.createSymbolicLink(folder.resolve("mugen/chars/link"), outside.getParent());

    List<String> found = read("[Characters]\nnobody\n../../outside\nlink\n" + outside);

    assertThat(found).isEmpty();
    assertThat(missing).hasSize(4).first().asString().contains("select.def:2: nobody is not in");
  }

  @Test
  void itNeedsACharsFolderAndACharactersSection() throws IOException {
    assertThatThrownBy(() -> read("[Characters]\nkfm")).hasMessageContaining("no chars folder");
    assertThat(SelectDef.isOne(create("kfm.def", "[Info]\n;[Characters]"))).isFalse();
  }

  private List<String> read(String text) throws IOException {
    Path select = create("mugen/data/motif/select.def", text.replace("\n", "\r\n"));
    assertThat(SelectDef.isOne(select)).isTrue();
    return SelectDef.read(select, (name, why) -> missing.add(why));
  }

  private Path create(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text, Charset.forName("Shift_JIS"));
  }
}
