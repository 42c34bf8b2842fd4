package lcdc.image;

/** Takes the pixels of a picture a row at a time, in any order. */
@FunctionalInterface
interface PixelSink {
  /** Takes {@code count} ARGB pixels of row {@code y}, at {@code left}, {@code left + step}... */
  void row(int y, int left, int step, int[] argb, int count);
}
