package dev.hitstop.io.files.sprite;

import java.util.List;
import java.util.Map;

/**
 * What an SFF file holds, in its own order, with nothing decoded yet.
 *
 * @param version as people write it: 1, 2.0 or 2.01
 * @param body the palettes that a player's choice of colours replaces
 * @param choices those that the file itself offers, by their number from 1
 */
record Directory(
    String version, List<Entry> entries, List<Palette> body, Map<Integer, Palette> choices) {
  static final int MAX_SPRITES = 50_000;

  static final Directory EMPTY = new Directory("", List.of(), List.of(), Map.of());

  record Entry(Label label, Bitmap bitmap, Palette palette) {}

  /** Refuses a count of sprites or palettes that is over the limit. */
  static int count(Region file, long count, String what) {
    if (count > MAX_SPRITES) {
      throw file.damaged("has " + count + " " + what + ", over the limit of " + MAX_SPRITES);
    }
    return (int) count;
  }

  /** The entry that a sprite without data of its own stands for. */
  static Entry linked(List<Entry> earlier, int index, Region data) {
    if (index >= earlier.size()) {
      throw data.damaged("is linked to a sprite that does not come before it");
    }
    return earlier.get(index);
  }
}
