package dev.hitstop.io.files.sprite;

/** The two run-length encodings of SFF 2. */
final class RunLengths {
  private RunLengths() {}

  /** A byte {@code 01nnnnnn} repeats the next one n times. Any other is a pixel. */
  static byte[] rle8(Region data, int area) {
    var out = new Indexes(area);
    Region.Cursor in = data.cursor();
    while (!out.isFull()) {
      int code = in.next();
      if (code >> 6 == 1) {
        out.run(in.next(), code & 0x3F);
      } else {
        out.run(code, 1);
      }
    }
    return out.bytes();
  }

  /**
   * A packet is one long run and then short ones: the long run's length; a bit that says whether
   * its colour follows or is 0, with the number of short runs; and a byte {@code nnnccccc} for each
   * of those. Every length is stored less one.
   */
  static byte[] rle5(Region data, int area) {
    var out = new Indexes(area);
    Region.Cursor in = data.cursor();
    while (!out.isFull()) {
      int length = in.next() + 1;
      int head = in.next();
      out.run(head >> 7 == 1 ? in.next() : 0, length);
      for (int left = head & 0x7F; left > 0 && !out.isFull(); left--) {
        int run = in.next();
        out.run(run & 0x1F, (run >> 5) + 1);
      }
    }
    return out.bytes();
  }
}
