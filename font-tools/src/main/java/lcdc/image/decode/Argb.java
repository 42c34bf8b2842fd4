package lcdc.image.decode;

/** Pixels as ints: alpha, red, green and blue from the top byte down, not premultiplied. */
public final class Argb {
  public static final int MAX = 255;

  /** Smoothed edges and lossy compression move a colour by about this much in each channel. */
  public static final int SAME_COLOUR = 16;

  private Argb() {}

  public static int of(int alpha, int red, int green, int blue) {
    return alpha << 24 | red << 16 | green << 8 | blue;
  }

  public static int grey(int alpha, int level) {
    return of(alpha, level, level, level);
  }

  public static int opaque(int argb) {
    return withAlpha(argb, MAX);
  }

  static int withAlpha(int argb, int alpha) {
    return alpha << 24 | (argb & 0xFFFFFF);
  }

  public static int alpha(int argb) {
    return argb >>> 24;
  }

  /** From 0 to 255, as the pixel looks on white paper. The weights are those of Rec. 709. */
  public static int darkness(int argb) {
    int weighted = 13933 * (argb >> 16 & MAX) + 46871 * (argb >> 8 & MAX) + 4732 * (argb & MAX);
    int darkness = MAX - ((weighted + (1 << 15)) >> 16);
    int alpha = alpha(argb);
    return alpha == MAX ? darkness : (darkness * alpha + MAX / 2) / MAX;
  }

  /** The largest difference between two pixels in any channel, opacity included. */
  public static int distance(int a, int b) {
    int most = 0;
    for (int shift = 0; a != b && shift < Integer.SIZE; shift += Byte.SIZE) {
      most = Math.max(most, Math.abs((a >>> shift & MAX) - (b >>> shift & MAX)));
    }
    return most;
  }

  /** The nearest level that a channel can have. */
  public static int clamp(long level) {
    return (int) Math.max(0, Math.min(MAX, level));
  }

  /** A sample of any depth up to 16 bits, as one of 8 bits. */
  static int toByte(int sample, int bits) {
    int most = (1 << bits) - 1;
    return bits == Byte.SIZE ? sample : (sample * MAX + most / 2) / most;
  }
}
