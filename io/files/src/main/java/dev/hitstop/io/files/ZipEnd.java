package dev.hitstop.io.files;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What the record at a zip's end declares. {@code ZipFile} allocates by these figures before it can
 * be asked for them, so they are read here first.
 *
 * @param indexBytes the size of the central directory
 */
record ZipEnd(long entries, long indexBytes) {
  private static final int END = 0x06054b50;
  private static final int END_BYTES = 22;
  private static final int LOCATOR = 0x07064b50;
  private static final int LOCATOR_BYTES = 20;
  private static final int END_64 = 0x06064b50;
  private static final int END_64_BYTES = 56;

  /** The longest comment, and more than {@code ZipFile} looks beyond it. */
  private static final int TAIL_BYTES = 0xFFFF + 1024;

  /** Every record that might be taken for the end: a comment can hold more of them. */
  static List<ZipEnd> candidatesIn(Path zip) throws IOException {
    var ends = new ArrayList<ZipEnd>();
    try (var file = new RandomAccessFile(zip.toFile(), "r")) {
      long length = file.length();
      int tailBytes = (int) Math.min(length, TAIL_BYTES);
      ByteBuffer tail = read(file, length - tailBytes, tailBytes);
      for (int at = 0; at + END_BYTES <= tailBytes; at++) {
        if (tail.getInt(at) != END) {
          continue;
        }
        long indexBytes = Integer.toUnsignedLong(tail.getInt(at + 12));
        if (indexBytes <= length) {
          ends.add(new ZipEnd(Short.toUnsignedInt(tail.getShort(at + 10)), indexBytes));
        }
        if (at >= LOCATOR_BYTES && tail.getInt(at - LOCATOR_BYTES) == LOCATOR) {
          addZip64(file, tail.getLong(at - LOCATOR_BYTES + 8), ends);
        }
      }
    }
    return ends;
  }

  private static void addZip64(RandomAccessFile file, long position, List<ZipEnd> ends)
      throws IOException {
    if (position >= 0 && position <= file.length() - END_64_BYTES) {
      ByteBuffer end = read(file, position, END_64_BYTES);
      if (end.getInt(0) == END_64) {
        ends.add(new ZipEnd(unsigned(end.getLong(32)), unsigned(end.getLong(40))));
      }
    }
  }

  private static long unsigned(long figure) {
    return figure < 0 ? Long.MAX_VALUE : figure;
  }

  private static ByteBuffer read(RandomAccessFile file, long position, int count)
      throws IOException {
    var bytes = new byte[count];
    file.seek(position);
    file.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
