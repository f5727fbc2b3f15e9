package dev.hitstop.io.files.sprite;

import dev.hitstop.io.files.sprite.Bitmap.Encoding;
import dev.hitstop.io.files.sprite.Directory.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads SFF 2.0 and 2.01: tables of palettes and sprites, which point into two blocks of data. */
final class SffV2 {
  private static final int REVISION = 13;
  private static final int SPRITE_TABLE = 36;
  private static final int SPRITE_COUNT = 40;
  private static final int PALETTE_TABLE = 44;
  private static final int PALETTE_COUNT = 48;
  private static final int FIRST_BLOCK = 52;
  private static final int SECOND_BLOCK = 60;

  // A row of either table starts with these.
  private static final int GROUP = 0;
  private static final int NUMBER = 2;

  private static final int PALETTE_ROW_BYTES = 16;
  private static final int PALETTE_LINK = 6;
  private static final int PALETTE_OFFSET = 8;
  private static final int PALETTE_LENGTH = 12;

  private static final int SPRITE_ROW_BYTES = 28;
  private static final int WIDTH = 4;
  private static final int HEIGHT = 6;
  private static final int AXIS_X = 8;
  private static final int AXIS_Y = 10;
  private static final int LINK = 12;
  private static final int FORMAT = 14;
  private static final int DEPTH = 15;
  private static final int OFFSET = 16;
  private static final int LENGTH = 20;
  private static final int PALETTE = 24;
  private static final int FLAGS = 26;

  /** The group of the palettes that a player chooses from. */
  private static final int CHOICES = 1;

  private final Region file;
  private final boolean hasAlpha;
  private final List<Palette> palettes = new ArrayList<>();
  private final Map<Integer, Palette> choices = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  private SffV2(Region file) {
    this.file = file;
    this.hasAlpha = file.u8(REVISION) > 0;
  }

  static Directory read(Region file) {
    return new SffV2(file).directory();
  }

  private Directory directory() {
    int paletteCount = Directory.count(file, file.u32(PALETTE_COUNT), "palettes");
    int spriteCount = Directory.count(file, file.u32(SPRITE_COUNT), "sprites");
    for (long i = 0; i < paletteCount; i++) {
      long at = file.u32(PALETTE_TABLE) + i * PALETTE_ROW_BYTES;
      addPalette(file.part("the table of palettes", at, PALETTE_ROW_BYTES));
    }
    for (long i = 0; i < spriteCount; i++) {
      long at = file.u32(SPRITE_TABLE) + i * SPRITE_ROW_BYTES;
      entries.add(entry(file.part("the table of sprites", at, SPRITE_ROW_BYTES)));
    }
    return new Directory(
        hasAlpha ? "2.01" : "2.0", entries, Stream.ofNullable(choices.get(1)).toList(), choices);
  }

  private void addPalette(Region row) {
    Region data =
        file.part(
            "palette " + row.u16(GROUP) + "," + row.u16(NUMBER),
            file.u32(FIRST_BLOCK) + row.u32(PALETTE_OFFSET),
            row.u32(PALETTE_LENGTH));
    if (data.length() == 0 && row.u16(PALETTE_LINK) >= palettes.size()) {
      throw data.damaged("is linked to a palette that does not come before it");
    }
    Palette palette =
        data.length() == 0
            ? palettes.get(row.u16(PALETTE_LINK))
            : new Palette(data, hasAlpha ? Palette.Layout.RGBA : Palette.Layout.RGB_PADDED);
    palettes.add(palette);
    if (row.u16(GROUP) == CHOICES) {
      choices.putIfAbsent(row.u16(NUMBER), palette);
    }
  }

  private Entry entry(Region row) {
    var label = new Label(row.u16(GROUP), row.u16(NUMBER), row.s16(AXIS_X), row.s16(AXIS_Y));
    long block = file.u32((row.u16(FLAGS) & 1) == 0 ? FIRST_BLOCK : SECOND_BLOCK);
    long length = row.u32(LENGTH);
    Region data = file.part(label.name(), length == 0 ? 0 : block + row.u32(OFFSET), length);
    Bitmap bitmap =
        length == 0
            ? Directory.linked(entries, row.u16(LINK), data).bitmap()
            : new Bitmap(row.u16(WIDTH), row.u16(HEIGHT), encoding(row, data), data);
    return new Entry(label, bitmap, palette(row.u16(PALETTE), bitmap));
  }

  /** A sprite in true colour needs none, and may name any. */
  private Palette palette(int index, Bitmap bitmap) {
    if (index < palettes.size()) {
      return palettes.get(index);
    }
    if (bitmap.encoding().isIndexed()) {
      throw bitmap.data().damaged("has palette " + index + ", which the file lacks");
    }
    return new Palette(file.part("no palette", 0, 0), Palette.Layout.RGB);
  }

  private static Encoding encoding(Region row, Region data) {
    return switch (row.u8(FORMAT)) {
      case 0 ->
          switch (row.u8(DEPTH)) {
            case 24 -> Encoding.RAW_24;
            case 32 -> Encoding.RAW_32;
            default -> Encoding.RAW_8;
          };
      case 2 -> Encoding.RLE8;
      case 3 -> Encoding.RLE5;
      case 4 -> Encoding.LZ5;
      case 10 -> Encoding.PNG_INDEXED;
      case 11, 12 -> Encoding.PNG_COLOUR;
      default -> throw data.damaged("has the unknown format " + row.u8(FORMAT));
    };
  }
}
