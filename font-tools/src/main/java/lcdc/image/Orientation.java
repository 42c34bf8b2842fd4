package lcdc.image;

/** EXIF's orientations, in its order: the sides on which the first stored row and column belong. */
enum Orientation {
  TOP_LEFT,
  TOP_RIGHT,
  BOTTOM_RIGHT,
  BOTTOM_LEFT,
  LEFT_TOP,
  RIGHT_TOP,
  RIGHT_BOTTOM,
  LEFT_BOTTOM;

  static Orientation ofExif(int value) {
    return value >= 1 && value <= values().length ? values()[value - 1] : TOP_LEFT;
  }

  /** Whether stored rows are the columns of the upright picture. */
  boolean isTransposed() {
    return compareTo(LEFT_TOP) >= 0;
  }

  PixelSize upright(PixelSize stored) {
    return isTransposed()
        ? new PixelSize(/* width= */ stored.height(), /* height= */ stored.width())
        : stored;
  }

  boolean startsAtRight() {
    return this == TOP_RIGHT || this == BOTTOM_RIGHT || this == RIGHT_TOP || this == RIGHT_BOTTOM;
  }

  boolean startsAtBottom() {
    return this == BOTTOM_RIGHT
        || this == BOTTOM_LEFT
        || this == RIGHT_BOTTOM
        || this == LEFT_BOTTOM;
  }
}
