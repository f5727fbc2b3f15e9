package dev.hitstop.io.files.sprite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;

/** Writes small SFF files. Every sprite has its axis at 3, -4. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is allocated whole.
public final class SffFiles {
  public static final int RAW = 0;
  public static final int RLE8 = 2;
  public static final int RLE5 = 3;
  public static final int LZ5 = 4;
  public static final int PNG8 = 10;
  public static final int PNG24 = 11;
  public static final int PNG32 = 12;

  private SffFiles() {}

  public static byte[] bytes(int... values) {
    var bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }

  /** A palette whose colour i is {@code red, 0, i}, so that a pixel tells where it came from. */
  public static byte[] palette(int red, int stride, int alpha) {
    ByteBuffer palette = buffer(256 * stride);
    for (int i = 0; i < 256; i++) {
      palette.put(Arrays.copyOf(bytes(red, 0, i, alpha), stride));
    }
    return palette.array();
  }

  public static byte[] png(BufferedImage image) {
    var out = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** A PCX picture without its palette. */
  public static byte[] pcx(int width, int height, int stride, int... packed) {
    ByteBuffer pcx = buffer(128 + packed.length).put(bytes(10, 5, 1, 8));
    pcx.putShort(8, (short) (width - 1)).putShort(10, (short) (height - 1));
    pcx.put(65, (byte) 1).putShort(66, (short) stride);
    return pcx.put(128, bytes(packed)).array();
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static ByteBuffer start(int size, int major, int revision) {
    return buffer(size).put("ElecbyteSpr\0".getBytes(ISO_8859_1)).put(bytes(0, revision, 0, major));
  }

  private static ByteBuffer putShorts(ByteBuffer buffer, int... values) {
    Arrays.stream(values).forEach(value -> buffer.putShort((short) value));
    return buffer;
  }

  /** A file of version 1. */
  public static final class V1 {
    private final ByteArrayOutputStream chain = new ByteArrayOutputStream();
    private int count;

    public V1 withOwnPalette(int group, int image, byte[] pcx, int red) {
      byte[] data =
          buffer(pcx.length + 769).put(pcx).put((byte) 12).put(palette(red, 3, 0)).array();
      return add(group, image, 0, 0, data);
    }

    public V1 withSharedPalette(int group, int image, byte[] pcx) {
      return add(group, image, 0, 1, pcx);
    }

    public V1 linked(int group, int image, int index) {
      return add(group, image, index, 1, new byte[0]);
    }

    private V1 add(int group, int image, int link, int shares, byte[] data) {
      ByteBuffer header = buffer(32).putInt(512 + chain.size() + 32 + data.length);
      chain.writeBytes(
          putShorts(header.putInt(data.length), 3, -4, group, image, link, shares).array());
      chain.writeBytes(data);
      count++;
      return this;
    }

    public byte[] toBytes() {
      ByteBuffer file = start(512 + chain.size(), 1, 1).putInt(1).putInt(count).putInt(512);
      return file.put(512, chain.toByteArray()).array();
    }
  }

  /** A file of version 2.0, or with revision 1 of version 2.01. */
  public static final class V2 {
    private final int revision;
    private final List<byte[]> palettes = new ArrayList<>();
    private final List<byte[]> sprites = new ArrayList<>();
    private final List<ByteArrayOutputStream> blocks =
        List.of(new ByteArrayOutputStream(), new ByteArrayOutputStream());

    public V2(int revision) {
      this.revision = revision;
    }

    public V2 palette(int group, int number, int red, int alpha) {
      ByteBuffer row = putShorts(buffer(16), group, number, 256, 0);
      palettes.add(row.putInt(blocks.get(0).size()).putInt(1024).array());
      blocks.get(0).writeBytes(SffFiles.palette(red, 4, alpha));
      return this;
    }

    public V2 linkedPalette(int group, int number, int index) {
      palettes.add(putShorts(buffer(16), group, number, 256, index).array());
      return this;
    }

    /** Adds to group 0, in the palette added last. Sprites go to the two blocks in turn. */
    public V2 sprite(int width, int height, int format, int depth, byte[] data) {
      int prefix = format == RAW ? 0 : 4;
      return add(
          width, height, 0, format, depth, buffer(prefix + data.length).put(prefix, data).array());
    }

    public V2 linked(int index) {
      return add(0, 0, index, 1, 8, new byte[0]);
    }

    private V2 add(int width, int height, int link, int format, int depth, byte[] data) {
      int block = sprites.size() % 2;
      ByteBuffer row = putShorts(buffer(28), 0, sprites.size(), width, height, 3, -4, link);
      row.put(bytes(format, depth)).putInt(blocks.get(block).size()).putInt(data.length);
      sprites.add(putShorts(row, palettes.size() - 1, block).array());
      blocks.get(block).writeBytes(data);
      return this;
    }

    public byte[] toBytes() {
      int spriteTable = 512 + 16 * palettes.size();
      int first = spriteTable + 28 * sprites.size();
      int second = first + blocks.get(0).size();
      ByteBuffer file = start(second + blocks.get(1).size(), 2, revision).position(36);
      file.putInt(spriteTable).putInt(sprites.size()).putInt(512).putInt(palettes.size());
      file.putInt(first).putInt(second - first).putInt(second).putInt(blocks.get(1).size());
      file.position(512);
      palettes.forEach(file::put);
      sprites.forEach(file::put);
      blocks.forEach(block -> file.put(block.toByteArray()));
      return file.array();
    }
  }
}
