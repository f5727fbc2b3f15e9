package dev.hitstop.expr.closure;

/** An int, a float or bottom, packed into a {@code long}: a tag above 32 bits of payload. */
public final class Values {
  private static final long FLOAT_TAG = 1L << 32;

  /** The result of an operation that has none, such as a division by zero. */
  public static final long BOTTOM = 2L << 32;

  private Values() {}

  public static long of(int value) {
    return value & 0xFFFFFFFFL;
  }

  /** A float that is not a number becomes bottom. */
  public static long of(float value) {
    return Float.isNaN(value) ? BOTTOM : FLOAT_TAG | of(Float.floatToRawIntBits(value));
  }

  public static long of(boolean value) {
    return value ? 1 : 0;
  }

  public static boolean isFloat(long value) {
    return (value & FLOAT_TAG) != 0;
  }

  public static int toInt(long value) {
    return isFloat(value) ? truncate(Float.intBitsToFloat((int) value)) : (int) value;
  }

  public static float toFloat(long value) {
    return isFloat(value) ? Float.intBitsToFloat((int) value) : (float) (int) value;
  }

  /** A double holds every int and every float exactly. */
  public static double toDouble(long value) {
    return isFloat(value) ? (double) toFloat(value) : (double) (int) value;
  }

  public static boolean isTrue(long value) {
    return isFloat(value) ? Float.intBitsToFloat((int) value) != 0 : (int) value != 0;
  }

  /** Truncates as the x86 does: whatever is out of range becomes the least integer. */
  public static int truncate(float value) {
    return value < 0x1p31f ? (int) value : Integer.MIN_VALUE;
  }
}
