package lcdc.command.option;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code --i2c-address}. */
public final class I2cAddress implements ITypeConverter<Integer> {
  private static final int FIRST = 0x08;
  private static final int LAST = 0x77;

  @Override
  public Integer convert(String text) {
    // i2cdetect prints 27 for 0x27. Read as decimal, that would write to some other chip.
    if (text.matches("[23]\\p{XDigit}") && !isBackpackInDecimal(text)) {
      throw new TypeConversionException("if that is what i2cdetect shows, write 0x" + text);
    }
    int address = text.matches("0[xX]\\p{XDigit}{1,2}|[1-9]\\d{0,2}") ? Integer.decode(text) : -1;
    if (address < FIRST || address > LAST) {
      throw new TypeConversionException("give an address from 0x08 to 0x77, such as 0x27");
    }
    return address;
  }

  /** From 32 to 39, which are 0x20 to 0x27. */
  private static boolean isBackpackInDecimal(String text) {
    return text.matches("3[2-9]");
  }
}
