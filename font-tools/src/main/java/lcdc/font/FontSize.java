package lcdc.font;

/** The controller's two character sizes, and how each divides CGRAM. */
public enum FontSize {
  DOTS_5X8("5x8", 8, 8),
  DOTS_5X10("5x10", 11, 4);

  public static final int CGRAM_BYTES = 64;

  private final String label;
  private final int rows;
  private final int slots;

  FontSize(String label, int rows, int slots) {
    this.label = label;
    this.rows = rows;
    this.slots = slots;
  }

  /** The rows of dots that a cell shows, the cursor's row included. */
  public int rows() {
    return rows;
  }

  public int slots() {
    return slots;
  }

  public int bytesPerSlot() {
    return CGRAM_BYTES / slots;
  }

  /** The lowest character code that shows a slot. */
  public int codeOf(int slot) {
    return slot * bytesPerSlot() / 8;
  }

  /** The slot that a character code from 0 to 15 shows. */
  public int slotOf(int code) {
    return (code & 7) * 8 / bytesPerSlot();
  }

  @Override
  public String toString() {
    return label;
  }
}
