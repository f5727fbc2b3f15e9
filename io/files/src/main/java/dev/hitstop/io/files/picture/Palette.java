package dev.hitstop.io.files.picture;

import java.util.Arrays;

/**
 * At most 255 colours, 0xRRGGBB, to stand for those of some pixels. Each in turn is the colour that
 * those before it serve worst, weighed by its pixels. So flat areas are exact, and never flicker.
 */
final class Palette {
  /** The index that stands for no colour. */
  static final int CLEAR = 0;

  private static final int SIZE = 256;

  /** The pixels' colours in order, each with the index of its nearest in the palette. */
  private final int[] wanted;

  private final byte[] nearest;
  private final int[] colours = new int[SIZE];
  private int size = CLEAR + 1;

  /** A negative pixel is clear. */
  Palette(int[] pixels) {
    int[] sorted = Arrays.stream(pixels).filter(pixel -> pixel >= 0).sorted().toArray();
    var distinct = new int[sorted.length];
    var counts = new int[sorted.length];
    int kinds = 0;
    for (int colour : sorted) {
      if (kinds == 0 || distinct[kinds - 1] != colour) {
        distinct[kinds++] = colour;
      }
      counts[kinds - 1]++;
    }
    wanted = Arrays.copyOf(distinct, kinds);
    nearest = new byte[kinds];
    choose(counts);
  }

  /** There are a power of two of them, as a GIF needs. */
  int[] colours() {
    return Arrays.copyOf(colours, Math.max(4, Integer.highestOneBit(2 * size - 1)));
  }

  /** For one of the pixels that it was made from. */
  byte indexOf(int pixel) {
    return pixel < 0 ? CLEAR : nearest[Arrays.binarySearch(wanted, pixel)];
  }

  private void choose(int[] counts) {
    var errors = new long[wanted.length];
    Arrays.fill(errors, Long.MAX_VALUE);
    for (int next = 0; size < SIZE && size <= wanted.length; size++) {
      colours[size] = wanted[next];
      long worst = 0;
      for (int i = 0; i < wanted.length; i++) {
        long error = (long) counts[i] * distance(wanted[i], colours[size]);
        if (error < errors[i]) {
          errors[i] = error;
          nearest[i] = (byte) size;
        }
        if (errors[i] > worst) {
          worst = errors[i];
          next = i;
        }
      }
    }
  }

  private static int distance(int a, int b) {
    int red = (a >> 16) - (b >> 16);
    int green = (a >> 8 & 0xFF) - (b >> 8 & 0xFF);
    int blue = (a & 0xFF) - (b & 0xFF);
    return red * red + green * green + blue * blue;
  }
}
