package dev.hitstop.io.files.sprite;

import dev.hitstop.io.files.sprite.Directory.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads SFF 1: a chain of PCX pictures, each behind a header that says where the next one is. */
final class SffV1 {
  private static final int SPRITE_COUNT = 20;
  private static final int FIRST_SPRITE = 24;

  private static final int HEADER_BYTES = 32;
  private static final int NEXT = 0;
  private static final int LENGTH = 4;
  private static final int AXIS_X = 8;
  private static final int AXIS_Y = 10;
  private static final int GROUP = 12;
  private static final int IMAGE = 14;
  private static final int LINK = 16;
  private static final int SHARES_PALETTE = 18;

  private final Region file;
  private final List<Entry> entries = new ArrayList<>();

  private SffV1(Region file) {
    this.file = file;
  }

  static Directory read(Region file) {
    return new SffV1(file).directory();
  }

  private Directory directory() {
    int count = Directory.count(file, file.u32(SPRITE_COUNT), "sprites");
    long at = file.u32(FIRST_SPRITE);
    // Some editors end the chain before the count does.
    while (entries.size() < count && at != 0 && at != file.length()) {
      Region header = file.part("the header at byte " + at, at, HEADER_BYTES);
      entries.add(entry(header, at + HEADER_BYTES));
      at = header.u32(NEXT);
    }
    List<Palette> body =
        Stream.concat(
                entries.stream().limit(1),
                entries.stream().filter(entry -> entry.label().is(0, 0)).limit(1))
            .map(Entry::palette)
            .toList();
    return new Directory("1", entries, body, Map.of());
  }

  private Entry entry(Region header, long start) {
    var label =
        new Label(header.u16(GROUP), header.u16(IMAGE), header.s16(AXIS_X), header.s16(AXIS_Y));
    // The length may still count a palette that was left out for being shared.
    long end = header.u32(NEXT) > start ? header.u32(NEXT) : file.length();
    Region data = file.part(label.name(), start, Math.min(header.u32(LENGTH), end - start));
    if (header.u32(LENGTH) == 0) {
      Entry original = Directory.linked(entries, header.u16(LINK), data);
      return new Entry(label, original.bitmap(), original.palette());
    }
    boolean shares = header.u8(SHARES_PALETTE) != 0 && !entries.isEmpty();
    return new Entry(label, Pcx.bitmap(data), shares ? sharedPalette(label) : Pcx.palette(data));
  }

  /** That of the sprite before. But a large portrait passes none on, and 0,0 takes the first. */
  private Palette sharedPalette(Label label) {
    Entry previous = entries.get(entries.size() - 1);
    return (label.is(0, 0) || previous.label().is(9000, 1) ? entries.get(0) : previous).palette();
  }
}
