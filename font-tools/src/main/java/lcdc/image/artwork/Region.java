package lcdc.image.artwork;

/** A rectangle of a picture's pixels. */
record Region(int left, int top, int width, int height) {
  static final Region EMPTY = new Region(0, 0, 0, 0);

  /** Says something of each pixel. */
  @FunctionalInterface
  interface PixelTest {
    boolean holdsAt(int x, int y);
  }

  /** The smallest region around the pixels that pass a test. */
  static Region around(int width, int height, PixelTest test) {
    Region all = EMPTY;
    for (int y = 0; y < height; y++) {
      int first = 0;
      int last = width - 1;
      while (first <= last && !test.holdsAt(first, y)) {
        first++;
      }
      while (first < last && !test.holdsAt(last, y)) {
        last--;
      }
      all = all.with(new Region(first, y, last - first + 1, 1));
    }
    return all;
  }

  boolean isEmpty() {
    return width <= 0 || height <= 0;
  }

  int right() {
    return left + width;
  }

  int bottom() {
    return top + height;
  }

  /** The smallest region around this one and another. */
  Region with(Region other) {
    if (isEmpty() || other.isEmpty()) {
      return other.isEmpty() ? this : other;
    }
    int x = Math.min(left, other.left);
    int y = Math.min(top, other.top);
    return new Region(
        x, y, Math.max(right(), other.right()) - x, Math.max(bottom(), other.bottom()) - y);
  }
}
