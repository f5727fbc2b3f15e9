package dev.hitstop.io.files.sprite;

/**
 * SFF 2's packing for 32 colours. A control byte says of each of the next eight packets, lowest bit
 * first, whether it is a run or a copy of earlier pixels.
 */
final class Lz5 {
  private static final int SHORTEST_LONG_RUN = 8;
  private static final int SHORTEST_LONG_COPY = 3;

  private final Region data;
  private final Region.Cursor in;
  private final Indexes out;

  // A short copy has two bits to spare. Those of four in a row are the distance of the fourth.
  private int spareBits;
  private int shortCopies;

  private Lz5(Region data, int area) {
    this.data = data;
    this.in = data.cursor();
    this.out = new Indexes(area);
  }

  static byte[] decode(Region data, int area) {
    return new Lz5(data, area).packets();
  }

  private byte[] packets() {
    while (!out.isFull()) {
      int control = in.next();
      for (int bit = 0; bit < Byte.SIZE && !out.isFull(); bit++) {
        if ((control >> bit & 1) == 0) {
          run(in.next());
        } else {
          copy(in.next());
        }
      }
    }
    return out.bytes();
  }

  /** {@code nnnccccc}, where a length of 0 means that a longer one follows. */
  private void run(int head) {
    int length = head >> 5;
    out.run(head & 0x1F, length > 0 ? length : in.next() + SHORTEST_LONG_RUN);
  }

  /** {@code ddnnnnnn}, where a length of 0 means that more distance, then a length, follow. */
  private void copy(int head) {
    int length = head & 0x3F;
    if (length == 0) {
      int distance = (head << 2 | in.next()) + 1;
      repeat(distance, in.next() + SHORTEST_LONG_COPY);
    } else {
      spareBits = (spareBits << 2 | head >> 6) & 0xFF;
      repeat((++shortCopies % 4 == 0 ? spareBits : in.next()) + 1, length + 1);
    }
  }

  private void repeat(int distance, int length) {
    if (distance > out.size()) {
      throw data.damaged("is damaged: it copies pixels from before its first");
    }
    out.repeat(distance, length);
  }
}
