package dev.hitstop.io.files.sprite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The PNG pictures inside SFF 2.01. */
final class Png {
  private static final int SIGNATURE_BYTES = 8;

  /** A chunk's length, type and checksum. */
  private static final int FRAME_BYTES = 12;

  private static final Set<String> PICTURE_CHUNKS = Set.of("IHDR", "PLTE", "tRNS", "IDAT", "IEND");

  private Png() {}

  /** The picture's own palette is ignored, since the SFF has the one that counts. */
  static byte[] indexes(Region data, int width, int height) {
    Raster raster = read(data, width, height).getRaster();
    var indexes = new byte[width * height];
    var row = new int[width];
    for (int y = 0; y < height; y++) {
      raster.getSamples(0, y, width, 1, 0, row);
      for (int x = 0; x < width; x++) {
        indexes[y * width + x] = (byte) row[x];
      }
    }
    return indexes;
  }

  static int[] colours(Region data, int width, int height) {
    return read(data, width, height).getRGB(0, 0, width, height, null, 0, width);
  }

  private static BufferedImage read(Region data, int width, int height) {
    var bytes = new ByteArrayInputStream(pictureChunks(data));
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (var in = new MemoryCacheImageInputStream(bytes)) {
      reader.setInput(in, true, true);
      // Only the size in the SFF's directory has been held to the limit.
      if (reader.getWidth(0) != width || reader.getHeight(0) != height) {
        throw new IOException("its size is not the one that the directory gives");
      }
      return reader.read(0);
    } catch (IOException | RuntimeException e) {
      throw data.damaged("is a damaged PNG: " + e.getMessage());
    } finally {
      reader.dispose();
    }
  }

  /** ImageIO believes the length that a chunk claims, and unpacks text, so it sees only these. */
  private static byte[] pictureChunks(Region data) {
    var kept = new ByteArrayOutputStream();
    kept.writeBytes(data.copy(0, SIGNATURE_BYTES));
    String type = "";
    for (int at = SIGNATURE_BYTES; !type.equals("IEND"); ) {
      long length = Integer.toUnsignedLong(ByteBuffer.wrap(data.copy(at, Integer.BYTES)).getInt());
      byte[] chunk = data.copy(at, length + FRAME_BYTES);
      type = new String(chunk, Integer.BYTES, Integer.BYTES, ISO_8859_1);
      if (PICTURE_CHUNKS.contains(type)) {
        kept.writeBytes(chunk);
      }
      at += chunk.length;
    }
    return kept.toByteArray();
  }
}
