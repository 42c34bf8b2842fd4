package lcdc.image;

/** The size of a picture in cells. */
record CellCount(int columns, int rows) {
  static final int MOST = 4096;

  long total() {
    return (long) columns * rows;
  }

  @Override
  public String toString() {
    return columns + "x" + rows;
  }
}
