package lcdc.emulator;

import java.util.Arrays;
import java.util.SplittableRandom;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Symbol;

/** A controller's DDRAM, by the index of {@link Ddram}, and its CGRAM, by address. */
public final class Ram {
  private final byte[] ddram;
  private final byte[] cgram = new byte[FontSize.CGRAM_BYTES];
  private long loadedRows;

  Ram(int cells) {
    ddram = new byte[cells];
    blankDdram();
  }

  public int ddram(int index) {
    return ddram[index] & 0xFF;
  }

  public void setDdram(int index, int code) {
    ddram[index] = (byte) code;
  }

  public int cgram(int address) {
    return cgram[address] & 0xFF;
  }

  public void setCgram(int address, int row) {
    cgram[address] = (byte) row;
    loadedRows |= 1L << address;
  }

  public Glyph glyph(int slot, FontSize font) {
    int[] rows = new int[font.rows()];
    for (int y = 0; y < rows.length; y++) {
      rows[y] = cgram(slot * font.bytesPerSlot() + y);
    }
    return Glyph.of(rows);
  }

  void blankDdram() {
    Arrays.fill(ddram, (byte) Symbol.Code.BLANK.value());
  }

  /** Fills both memories with garbage. What was not loaded stays so. */
  void scramble(SplittableRandom random) {
    random.nextBytes(ddram);
    random.nextBytes(cgram);
  }

  /** Takes CGRAM as it is for what the firmware meant it to hold. */
  void takeAsLoaded() {
    loadedRows = -1L;
  }

  /** How many of the rows that a slot shows have not been written since power-on. */
  int unloadedRows(int slot, FontSize font) {
    long rows = (1L << font.rows()) - 1;
    return Long.bitCount(rows & ~(loadedRows >>> (slot * font.bytesPerSlot())));
  }
}
