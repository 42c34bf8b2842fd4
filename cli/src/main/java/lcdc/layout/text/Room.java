package lcdc.layout.text;

import lcdc.diagnostic.Plural;

/**
 * The space that a text may take, as a translator is told it.
 *
 * @param rows 0 if the text may be of any length
 * @param remark what follows the size, or stands in its place
 */
public record Room(int columns, int rows, String remark) {
  public static final Room UNKNOWN = unlimited("");
  public static final Room SCROLLS = unlimited("any length, as it scrolls");

  public static Room cells(int columns) {
    return box(columns, 1);
  }

  public static Room box(int columns, int rows) {
    return new Room(Math.max(0, columns), rows, "");
  }

  /** For a message, which is wrapped and cut into pages. */
  public static Room pages(int columns, int rows) {
    return unlimited("any length, on pages of " + box(columns, rows));
  }

  /** This room, for letters that are larger than a cell, such as "big letters". */
  public Room forLarge(String letters) {
    return new Room(columns, rows, " cells, for " + letters);
  }

  /** What is left for a part of a text, when the rest of that takes so many cells. */
  Room beside(int cells) {
    if (rows == 1 && remark.isEmpty()) {
      return cells(columns - cells);
    }
    return rows == 0 || cells == 0 ? this : unlimited("a part of " + this);
  }

  /** Any size is smaller than no limit, and no limit is smaller than {@link #UNKNOWN}. */
  boolean isSmallerThan(Room other) {
    if (rows == 0) {
      return !remark.isEmpty() && other.rows == 0 && other.remark.isEmpty();
    }
    return other.rows == 0 || size() < other.size();
  }

  private int size() {
    return columns * rows;
  }

  private static Room unlimited(String remark) {
    return new Room(0, 0, remark);
  }

  /** As in "12 cells" and "4 rows of 20". */
  @Override
  public String toString() {
    if (rows == 0) {
      return remark;
    }
    return rows == 1 && remark.isEmpty()
        ? Plural.count(columns, "cell")
        : Plural.count(rows, "row") + " of " + columns + remark;
  }
}
