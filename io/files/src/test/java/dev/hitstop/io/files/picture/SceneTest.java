package dev.hitstop.io.files.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.Match;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.sprite.SffFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The players stand at columns 90 and 230 of row 212, and face each other. */
class SceneTest {
  private static final Format FORMAT = Format.rgb(320, 240);

  /** Four pixels in a row, with their axis 3 from the left and 4 above. Their blue is 1 to 4. */
  private static final byte[] SPRITES =
      new SffFiles.V2(0)
          .palette(1, 1, 0xAA, 255)
          .palette(1, 2, 0xBB, 255)
          .linkedPalette(2, 0, 0)
          .sprite(4, 1, SffFiles.RAW, 8, SffFiles.bytes(1, 2, 3, 4))
          .toBytes();

  @TempDir Path folder;
  private final List<String> faults = new ArrayList<>();
  private final Painter painter = Painter.forPeople(FORMAT, faults::add);

  @Test
  void aSpriteStandsAtItsAxisAndTheSecondOfAKindWearsTheNextPalette() throws IOException {
    byte[] picture = painter.paint(match(SPRITES, "0,0, 0,0, -1", ""));

    assertThat(pixels(picture, 87, 216, 4)).containsExactly(0xAA0001, 0xAA0002, 0xAA0003, 0xAA0004);
    assertThat(pixels(picture, 229, 216, 4))
        .containsExactly(0xBB0004, 0xBB0003, 0xBB0002, 0xBB0001);
    assertThat(faults).isEmpty();
  }

  @Test
  void anElementsOffsetAndFlipFollowTheFightersScale() throws IOException {
    byte[] picture = painter.paint(match(SPRITES, "0,0, 10,-20, -1, H", "[Size]\nxscale = 2\n"));

    assertThat(pixels(picture, 108, 196, 4))
        .containsExactly(0xAA0004, 0xAA0004, 0xAA0003, 0xAA0003);
  }

  @Test
  void aDamagedSpriteFileIsToldOfOnceAndTheBoxesAreDrawn() throws IOException {
    Match match = match(new byte[40], "0,0, 0,0, -1", "");

    painter.paint(match);
    byte[] picture = painter.paint(match);

    assertThat(faults).singleElement().asString().contains("dot.sff", "not an SFF file");
    assertThat(pixels(picture, 90, 190, 1))
        .containsExactly(Colours.of(match.world().first) & 0xFFFFFF);
  }

  @Test
  void theLifeBarEmptiesFromTheOutside() {
    Match match = Bouts.standing(Entrant.of(Bouts.EMBER), Entrant.of(Bouts.ANVIL));
    match.player(2).life = match.player(2).lifeMax / 2;

    List<Integer> row = pixels(painter.paint(match), 0, 14, 320);

    int gold = Colours.GOLD & 0xFFFFFF;
    assertThat(row.subList(0, 160)).filteredOn(pixel -> pixel == gold).hasSize(130);
    assertThat(row.subList(160, 320)).filteredOn(pixel -> pixel == gold).hasSize(65);
    assertThat(row.get(182)).isEqualTo(gold);
  }

  @Test
  void aNameIsCutToTheLettersThatExist() {
    assertThat(Lettering.writable("Émile <龍> Ｚ")).isEqualTo("EMILE  Z");
  }

  private Match match(byte[] sprites, String element, String constants) throws IOException {
    var code = new StringBuilder(constants);
    Stream.of("holdfwd", "holdback", "holdup", "holddown", "recovery")
        .forEach(name -> code.append("[Command]\nname = \"" + name + "\"\ncommand = s\n"));
    Files.write(folder.resolve("dot.sff"), sprites);
    Files.writeString(folder.resolve("dot.cns"), code);
    Files.writeString(
        folder.resolve("dot.air"),
        "[Begin Action 0]\nClsn2: 1\nClsn2[0] = -10, -60, 10, 0\n" + element + "\n");
    Files.writeString(
        folder.resolve("dot.def"),
        "[Files]\ncmd = dot.cns\ncns = dot.cns\nanim = dot.air\nsprite = dot.sff\n");
    Fighter fighter = new FighterLoader().load(folder.resolve("dot.def"));
    return Bouts.standing(Entrant.of(fighter), Entrant.of(fighter));
  }

  private static List<Integer> pixels(byte[] rgb, int column, int row, int count) {
    return IntStream.range(0, count)
        .map(i -> 3 * (row * FORMAT.width() + column + i))
        .mapToObj(at -> (rgb[at] & 0xFF) << 16 | (rgb[at + 1] & 0xFF) << 8 | (rgb[at + 2] & 0xFF))
        .toList();
  }
}
