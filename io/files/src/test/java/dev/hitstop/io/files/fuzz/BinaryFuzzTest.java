package dev.hitstop.io.files.fuzz;

import static dev.hitstop.io.files.sprite.SffFiles.bytes;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.hitstop.engine.agent.AgentType;
import dev.hitstop.engine.arena.Bout;
import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.fight.Entrant;
import dev.hitstop.engine.fight.MatchSettings;
import dev.hitstop.engine.fight.Team;
import dev.hitstop.engine.replay.KeyLog;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.files.RawFile;
import dev.hitstop.io.files.Stages;
import dev.hitstop.io.files.replay.Change;
import dev.hitstop.io.files.replay.Replay;
import dev.hitstop.io.files.sprite.SffFiles;
import dev.hitstop.io.files.sprite.Sprite;
import dev.hitstop.io.files.sprite.Sprites;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.params.provider.MethodSource;

/** Any bytes, as sprites or as a replay, can be used or are refused with a message. */
class BinaryFuzzTest {
  private static final Fighter EMBER = new FighterLoader().load("ember");
  private static final int MOST_SPRITES = 8;

  @MethodSource("spriteFiles")
  @FuzzTest
  void sff(byte[] file) {
    unlessRefused(
        () ->
            Sprites.read(new RawFile("a.sff", file)).withPalette(2).all().stream()
                .limit(MOST_SPRITES)
                .forEach(sprite -> unlessRefused(() -> decode(sprite))));
  }

  /** An input is a replay without its CRC, which no fuzzer would get right. */
  @MethodSource("replays")
  @FuzzTest
  void replay(byte[] unsealed) {
    var crc = new CRC32();
    crc.update(unsealed);
    ByteBuffer file = ByteBuffer.allocate(unsealed.length + Integer.BYTES);
    file.put(unsealed).putInt((int) crc.getValue());
    unlessRefused(() -> play(Replay.fromBytes(file.array(), "a replay")));
  }

  private static void decode(Sprite sprite) {
    assertEquals(sprite.pixels().length, sprite.width() * sprite.height());
  }

  private static void play(Replay replay) {
    byte[] written = replay.toBytes();
    assertArrayEquals(written, Replay.fromBytes(written, "its copy").toBytes());
    MatchSettings settings = replay.settings(origin -> EMBER);
    replay.changes(settings).forEach(Change::describe);
    replay.verify(settings);
  }

  private static void unlessRefused(Runnable use) {
    try {
      use.run();
    } catch (ContentException refusal) {
      assertFalse(refusal.getMessage().isBlank());
    }
  }

  static Stream<byte[]> spriteFiles() {
    byte[] pcx = SffFiles.pcx(3, 2, 4, 0xC4, 1, 2, 3, 0xC2, 4);
    return Stream.of(
        new SffFiles.V1()
            .withOwnPalette(0, 0, pcx, 1)
            .withSharedPalette(0, 1, pcx)
            .linked(1, 0, 0)
            .toBytes(),
        version2(SffFiles.RAW, 8, bytes(1, 2, 3, 4, 5, 6, 7, 8)),
        version2(SffFiles.RLE8, 8, bytes(0x43, 9, 0xC1, 0x41, 0x45, 0x43, 2)),
        version2(SffFiles.RLE5, 5, bytes(1, 0x82, 6, 0x43, 0x04, 1, 0)),
        version2(SffFiles.LZ5, 5, bytes(0b100, 0x21, 0x22, 0x05, 1)),
        version2(SffFiles.PNG8, 8, png(BufferedImage.TYPE_BYTE_INDEXED)),
        version2(SffFiles.PNG24, 24, png(BufferedImage.TYPE_INT_RGB)),
        version2(SffFiles.PNG32, 32, png(BufferedImage.TYPE_INT_ARGB)));
  }

  private static byte[] png(int type) {
    return SffFiles.png(new BufferedImage(4, 2, type));
  }

  private static byte[] version2(int format, int depth, byte[] data) {
    var file = new SffFiles.V2(1).palette(1, 1, 7, 255).linkedPalette(1, 2, 0);
    return file.sprite(4, 2, format, depth, data).linked(0).toBytes();
  }

  static Stream<byte[]> replays() {
    List<Entrant> pair = List.of(Entrant.of(EMBER).withLife(1).at(-30, 1), Entrant.of(EMBER));
    var teams =
        MatchSettings.of(
            new Team(Team.Mode.SIMUL, pair), new Team(Team.Mode.TURNS, pair), Stages.bundled());
    return Stream.of(
        recorded(MatchSettings.of(EMBER, EMBER, Stages.bundled()), 30),
        recorded(teams.withMaxTicks(20), 20),
        recorded(teams.withRoundTime(10), 450));
  }

  private static byte[] recorded(MatchSettings settings, int ticks) {
    Bout bout = Bout.of(settings, 1, AgentType.parse("ai"), AgentType.parse("random"));
    bout.match().record(new KeyLog());
    for (int i = 0; i < ticks; i++) {
      bout.tick();
    }
    byte[] file = Replay.of(bout.match(), "ai", "random").toBytes();
    return Arrays.copyOf(file, file.length - Integer.BYTES);
  }
}
