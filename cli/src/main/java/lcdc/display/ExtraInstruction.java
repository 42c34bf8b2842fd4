package lcdc.display;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instruction that a controller has beyond the HD44780's, or bits that it adds to one of those.
 *
 * @param replaces whether the byte has none of its usual meaning
 * @param argument the bits of the byte that follows, if one does
 */
public record ExtraInstruction(
    BitPattern bits,
    boolean replaces,
    Sequel sequel,
    @Nullable BitPattern argument,
    String meaning) {

  /** What an instruction makes of the bytes after it. */
  public enum Sequel {
    NONE,
    /** The next data byte is its argument. */
    DATA,
    /** The next instruction byte is its argument. */
    INSTRUCTION,
    /** Data goes to a memory that no cell shows, until an address is set. */
    RAM
  }

  /** A byte as a data sheet draws it: some bits are fixed, and some go to named registers. */
  public record BitPattern(int fixedMask, int fixedBits, List<Register> registers) {
    public boolean matches(int code) {
      return (code & fixedMask) == fixedBits;
    }
  }

  /** The bits of a byte that a register takes. */
  public record Register(String name, int mask) {
    public int valueIn(int code) {
      int value = 0;
      for (int bit = 0x80; bit > 0; bit >>= 1) {
        if ((mask & bit) != 0) {
          value = value << 1 | ((code & bit) == 0 ? 0 : 1);
        }
      }
      return value;
    }
  }
}
