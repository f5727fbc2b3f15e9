package dev.hitstop.io.files.sprite;

import static dev.hitstop.io.files.sprite.SffFiles.LZ5;
import static dev.hitstop.io.files.sprite.SffFiles.PNG24;
import static dev.hitstop.io.files.sprite.SffFiles.PNG32;
import static dev.hitstop.io.files.sprite.SffFiles.PNG8;
import static dev.hitstop.io.files.sprite.SffFiles.RAW;
import static dev.hitstop.io.files.sprite.SffFiles.RLE5;
import static dev.hitstop.io.files.sprite.SffFiles.RLE8;
import static dev.hitstop.io.files.sprite.SffFiles.bytes;
import static dev.hitstop.io.files.sprite.SffFiles.pcx;
import static dev.hitstop.io.files.sprite.SffFiles.png;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hitstop.io.files.CharacterFolder;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.RawFile;
import dev.hitstop.io.files.Shared;
import dev.hitstop.io.files.sprite.SffFiles.V1;
import dev.hitstop.io.files.sprite.SffFiles.V2;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpritesTest {
  private static final byte[] DOT = pcx(1, 1, 1, 7);

  @TempDir Path folder;

  @Test
  void aPcxHasRunsAndPaddedRows() {
    byte[] picture = pcx(3, 2, 4, 0xC2, 5, 0, 99, 0xC1, 200, 0xC3, 9);

    Sprite sprite = first(new V1().withOwnPalette(0, 0, picture, 1).toBytes());

    assertThat(indexes(sprite)).containsExactly(5, 5, 0, 200, 9, 9);
    assertThat(sprite)
        .extracting(Sprite::width, Sprite::height, Sprite::axisX, Sprite::axisY)
        .containsExactly(3, 2, 3, -4);
  }

  @Test
  void theFirstColourIsTransparent() {
    Sprite sprite = first(new V1().withOwnPalette(0, 0, pcx(2, 1, 2, 0, 1), 0x80).toBytes());

    assertThat(sprite.pixels()).containsExactly(0, 0xFF800001);
  }

  @Test
  void aSharedPaletteIsThePreviousOneButNeverThePortraits() {
    Sprites sprites =
        read(
            new V1()
                .withOwnPalette(9000, 0, DOT, 1)
                .withOwnPalette(9000, 1, DOT, 2)
                .withSharedPalette(5, 0, DOT)
                .withOwnPalette(700, 0, DOT, 3)
                .withSharedPalette(700, 1, DOT)
                .withSharedPalette(0, 0, DOT)
                .linked(701, 0, 3)
                .toBytes());

    assertThat(reds(sprites)).containsExactly(1, 2, 1, 3, 3, 1, 3);
  }

  @Test
  void anActFileRecoloursTheBodyBackwardsAndLeavesEffectsAlone() throws IOException {
    Files.write(
        folder.resolve("Body.SFF"),
        new V1()
            .withOwnPalette(0, 0, DOT, 1)
            .withOwnPalette(700, 0, DOT, 2)
            .withOwnPalette(20, 0, DOT, 1)
            .toBytes());
    Files.write(folder.resolve("one.act"), SffFiles.palette(11, 3, 0));
    Files.write(folder.resolve("two.act"), SffFiles.palette(12, 3, 0));

    Sprites sprites = character("sprite = body.sff\npal1 = one.act\npal2 = two.act\npal3 = no.act");

    assertThat(indexes(sprites.find(0, 0).orElseThrow())).containsExactly(255 - 7);
    assertThat(reds(sprites)).containsExactly(11, 2, 11);
    assertThat(reds(sprites.withPalette(2))).containsExactly(12, 2, 12);
    assertThat(reds(sprites.withPalette(3))).containsExactly(11, 2, 11);
  }

  @Test
  void anUnusableActFileLeavesTheSpritesTheirOwnColours() throws IOException {
    Files.write(folder.resolve("a.sff"), new V1().withOwnPalette(0, 0, DOT, 1).toBytes());
    Files.write(folder.resolve("short.act"), new byte[9]);

    Sprites sprites = character("sprite = a.sff\npal1 = short.act\npal2 = ../outside.act");

    assertThat(reds(sprites.withPalette(2))).containsExactly(1);
  }

  @Test
  void aCharacterNeedNotHaveSprites() throws IOException {
    assertThat(character("")).isSameAs(Sprites.NONE);
    assertThat(character("sprite = gone.sff")).isSameAs(Sprites.NONE);
    assertThat(Sprites.NONE.find(0, 0)).isEmpty();
  }

  @Test
  void aSpriteFileCannotLieOutsideTheCharacter() {
    assertThatThrownBy(() -> character("sprite = ../other.sff"))
        .isInstanceOf(ContentException.class)
        .hasMessageContaining("leads out of");
  }

  @Test
  void rawPixelsAreIndexesOrColours() {
    assertThat(indexes(v2(2, 1, RAW, 8, bytes(4, 250)))).containsExactly(4, 250);
    assertThat(v2(1, 1, RAW, 24, bytes(1, 2, 200)).pixels()).containsExactly(0xFF0102C8);
    assertThat(v2(1, 1, RAW, 32, bytes(1, 2, 3, 200)).pixels()).containsExactly(0xC8010203);
  }

  @Test
  void rle8MarksARunByItsTopBits() {
    assertThat(indexes(v2(6, 1, RLE8, 8, bytes(0x43, 9, 0xC1, 0x41, 0x45, 2))))
        .containsExactly(9, 9, 9, 0xC1, 0x45, 2);
  }

  @Test
  void rle5HasALongRunAndThenShortOnes() {
    assertThat(indexes(v2(4, 2, RLE5, 5, bytes(1, 0x82, 6, 0x43, 0x04, 1, 0))))
        .containsExactly(6, 6, 3, 3, 3, 4, 0, 0);
  }

  @Test
  void lz5HasLongRunsAndLongCopiesThatOverlap() {
    assertThat(indexes(v2(14, 1, LZ5, 5, bytes(0b100, 0x01, 1, 0x22, 0, 1, 1))))
        .containsExactly(1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2);
  }

  @Test
  void theFourthShortCopyOfLz5TakesItsDistanceFromSpareBits() {
    byte[] packed = bytes(0b1111000, 0x21, 0x22, 0x23, 0x01, 0, 0x01, 0, 0x81, 0, 0x01);

    assertThat(indexes(v2(11, 1, LZ5, 5, packed))).containsExactly(1, 2, 3, 3, 3, 3, 3, 3, 3, 1, 2);
  }

  @Test
  void anIndexedPngTakesItsColoursFromTheSff() {
    var image = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_INDEXED);
    image.getRaster().setSample(1, 0, 0, 130);

    assertThat(v2(2, 1, PNG8, 8, png(image)).pixels()).containsExactly(0, 0xFF010082);
  }

  @Test
  void aTrueColourPngNeedsNoPalette() {
    Sprites sprites =
        read(
            new V2(1)
                .sprite(1, 1, PNG24, 24, dot(BufferedImage.TYPE_INT_RGB))
                .sprite(1, 1, PNG32, 32, dot(BufferedImage.TYPE_INT_ARGB))
                .toBytes());

    assertThat(sprites.all())
        .extracting(sprite -> sprite.pixels()[0])
        .containsExactly(0xFF123456, 0x80123456);
  }

  @ParameterizedTest
  @CsvSource({"0, 2.0, 255", "1, 2.01, 64"})
  void onlyTheLaterVersionHasAlphaInPalettes(int revision, String version, int alpha) {
    Sprites sprites =
        read(new V2(revision).palette(1, 1, 1, 64).sprite(1, 1, RAW, 8, bytes(1)).toBytes());

    assertThat(sprites.version()).isEqualTo(version);
    assertThat(sprites.all().get(0).pixels()[0] >>> 24).isEqualTo(alpha);
  }

  @Test
  void version2LinksSpritesAndPalettesAndOffersItsOwnChoices() {
    Sprites sprites =
        read(
            new V2(0)
                .palette(1, 1, 1, 0)
                .sprite(1, 1, RAW, 8, bytes(7))
                .palette(1, 2, 2, 0)
                .palette(700, 0, 3, 0)
                .linked(0)
                .linkedPalette(701, 0, 2)
                .linked(1)
                .toBytes());

    assertThat(reds(sprites)).containsExactly(1, 3, 3);
    assertThat(reds(sprites.withPalette(2))).containsExactly(2, 3, 3);
  }

  @Test
  void aDamagedFileIsRefusedWithItsNameAndTheCause() {
    byte[] whole = new V2(0).palette(1, 1, 1, 0).sprite(1, 1, RAW, 8, bytes(7)).toBytes();

    assertRefused(bytes(1, 2, 3), "a.sff: not an SFF file");
    assertRefused(withInt(whole, 12, 9 << 24), "a.sff: the file has the unknown SFF version 9");
    assertRefused(
        Arrays.copyOf(whole, whole.length - 1), "a.sff: sprite 0,0 lies outside the file");
    assertRefused(withInt(whole, 40, -1), "4294967295 sprites, over the limit of 50000");
    assertRefused(new V1().linked(3, 4, 0).toBytes(), "sprite 3,4 is linked to a sprite that");
    assertRefused(new V2(0).linkedPalette(1, 1, 0).toBytes(), "palette 1,1 is linked to a palette");
    assertRefused(new V2(0).sprite(1, 1, RAW, 8, bytes(7)).toBytes(), "which the file lacks");
    assertRefused(new V2(0).sprite(1, 1, 77, 8, bytes(7)).toBytes(), "the unknown format 77");
  }

  @Test
  void aDamagedSpriteFailsAloneAndOnlyWhenItIsDecoded() {
    byte[] dot = dot(BufferedImage.TYPE_INT_ARGB);
    Sprites sprites =
        read(
            new V2(1)
                .palette(1, 1, 1, 255)
                .sprite(9, 9, RLE8, 8, bytes(1))
                .sprite(9, 9, LZ5, 5, bytes(1, 1, 0))
                .sprite(60_000, 60_000, RLE8, 8, bytes(1))
                .sprite(2, 2, PNG32, 32, dot)
                .sprite(1, 1, PNG32, 32, withInt(dot, 33, 0x7F))
                .sprite(1, 1, RAW, 8, new byte[300_000])
                .sprite(1, 1, RAW, 8, bytes(7))
                .toBytes());

    assertUndecodable(sprites, 0, "a.sff: sprite 0,0 ends too early");
    assertUndecodable(sprites, 1, "copies pixels from before its first");
    assertUndecodable(sprites, 2, "is 60000 by 60000 pixels, over the limit of 4096 a side");
    assertUndecodable(sprites, 3, "its size is not the one that the directory gives");
    assertUndecodable(sprites, 4, "ends too early");
    assertUndecodable(sprites, 5, "it has 300000 bytes for 1 pixels");
    assertThat(indexes(sprites.all().get(6))).containsExactly(7);
  }

  @Property(seed = "1", tries = 400)
  void anyDamageGivesPixelsOrAContentException(@ForAll long seed) {
    var random = new Random(seed);
    byte[] file =
        random.nextBoolean()
            ? new V1().withOwnPalette(0, 0, DOT, 1).linked(1, 0, 0).toBytes()
            : new V2(1)
                .palette(1, 1, 1, 255)
                .sprite(14, 1, LZ5, 5, bytes(0b100, 0x01, 1, 0x22, 0, 1, 1))
                .sprite(1, 1, PNG32, 32, dot(BufferedImage.TYPE_INT_ARGB))
                .toBytes();
    for (int i = 0; i < 12; i++) {
      file[random.nextInt(file.length)] = (byte) random.nextInt();
    }
    try {
      for (Sprite sprite : read(file).all()) {
        assertThat(sprite.pixels()).hasSize(sprite.width() * sprite.height());
      }
    } catch (ContentException refusal) {
      assertThat(refusal).hasMessageStartingWith("a.sff: ");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "community/codefuman, 1",
    "community/duckhunt, 1",
    "community/truez, 1",
    "community/frog, 2.0",
    "community/garfield, 2.0",
    "elecbyte/chars/kfm720, 2.0",
    "elecbyte/chars/kfm, 2.01",
    "community/alucard, 2.01",
    "community/pingu, 2.01"
  })
  void everySpriteOfARealCharacterDecodes(String path, String version) {
    try (var character = CharacterFolder.open(Shared.path("content/" + path), null)) {
      Sprites sprites = Sprites.of(character);

      assertThat(sprites.version()).isEqualTo(version);
      assertThat(sprites.all())
          .hasSizeGreaterThan(100)
          .allMatch(sprite -> sprite.pixels().length == sprite.width() * sprite.height());
      assertThat(Arrays.stream(sprites.find(0, 0).orElseThrow().pixels()).distinct())
          .contains(0)
          .hasSizeGreaterThan(2);
    }
  }

  private Sprites character(String files) throws IOException {
    Path definition = Files.writeString(folder.resolve("a.def"), "[Files]\n" + files);
    try (var character = CharacterFolder.open(definition, null)) {
      return Sprites.of(character);
    }
  }

  private static Sprites read(byte[] file) {
    return Sprites.read(new RawFile("a.sff", file));
  }

  private static Sprite first(byte[] file) {
    return read(file).all().get(0);
  }

  private static Sprite v2(int width, int height, int format, int depth, byte[] data) {
    return first(
        new V2(1).palette(1, 1, 1, 255).sprite(width, height, format, depth, data).toBytes());
  }

  private static byte[] dot(int type) {
    var image = new BufferedImage(1, 1, type);
    image.setRGB(0, 0, 0x80123456);
    return png(image);
  }

  private static int[] indexes(Sprite sprite) {
    return Arrays.stream(sprite.pixels()).map(pixel -> pixel & 0xFF).toArray();
  }

  /** Which palette each sprite is in. */
  private static int[] reds(Sprites sprites) {
    return sprites.all().stream().mapToInt(sprite -> sprite.pixels()[0] >> 16 & 0xFF).toArray();
  }

  private static byte[] withInt(byte[] file, int offset, int value) {
    return ByteBuffer.wrap(file.clone())
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(offset, value)
        .array();
  }

  private static void assertRefused(byte[] file, String message) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(ContentException.class)
        .hasMessageContaining(message);
  }

  private static void assertUndecodable(Sprites sprites, int image, String message) {
    assertThatThrownBy(() -> sprites.find(0, image).orElseThrow().pixels())
        .isInstanceOf(ContentException.class)
        .hasMessageContaining(message);
  }
}
