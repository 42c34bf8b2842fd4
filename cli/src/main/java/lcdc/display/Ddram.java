package lcdc.display;

/**
 * The shape of a controller's display memory. An <i>index</i> numbers its cells without gaps, line
 * after line; an <i>address</i> is what the address counter holds.
 */
public record Ddram(int lines, int lineLength) {
  public static final Ddram ONE_LINE = new Ddram(1, 80);
  public static final Ddram TWO_LINES = new Ddram(2, 40);
  public static final int SECOND_LINE = 0x40;

  public int size() {
    return lines * lineLength;
  }

  public int addressOf(int index) {
    return index < lineLength ? index : SECOND_LINE + index - lineLength;
  }

  public boolean hasAddress(int address) {
    return address < lineLength
        || (lines == 2 && address >= SECOND_LINE && address < SECOND_LINE + lineLength);
  }

  public int indexOf(int address) {
    return address < lineLength ? address : address - SECOND_LINE + lineLength;
  }

  /** The cell that shows in place of {@code index} once the display has shifted that far left. */
  public int shifted(int index, int shift) {
    int lineStart = index < lineLength ? 0 : lineLength;
    return lineStart + Math.floorMod(index - lineStart + shift, lineLength);
  }
}
