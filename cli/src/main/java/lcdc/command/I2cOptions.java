package lcdc.command;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.command.io.UsageException;
import lcdc.output.i2c.I2cScript;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of the two formats that talk to an I2C backpack. */
final class I2cOptions {
  /** The header of a Raspberry Pi. */
  private static final int USUAL_BUS = 1;

  /** A PCF8574 with no jumper bridged. */
  private static final int USUAL_ADDRESS = 0x27;

  /** The state of the backlight. */
  enum Light {
    ON,
    OFF;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--i2c-bus",
      paramLabel = "N",
      converter = BusNumber.class,
      description = "For i2c-sh, the N of /dev/i2c-N. The default is 1.")
  private @Nullable Integer bus;

  @Option(
      names = "--i2c-address",
      paramLabel = "ADDRESS",
      converter = Address.class,
      description = "For i2c-sh, the backpack's address. The default is 0x27.")
  private @Nullable Integer address;

  @Option(
      names = "--backlight",
      paramLabel = "on|off",
      description = "For i2c-raw and i2c-sh, the backlight. The default is on.")
  private @Nullable Light light;

  void checkAgainst(CompileFormat format) {
    if (light != null && !format.isForI2c()) {
      throw new UsageException("--backlight is only for -f i2c-raw and -f i2c-sh");
    }
    if ((bus != null || address != null) && format != CompileFormat.I2C_SH) {
      throw new UsageException("--i2c-bus and --i2c-address are only for -f i2c-sh");
    }
  }

  boolean backlight() {
    return light != Light.OFF;
  }

  I2cScript script(@Nullable Path stateFile) {
    return new I2cScript(bus(), address(), backlight(), stateFile);
  }

  /** Where a script finds the display, as {@code i2c-1 0x27}. */
  String device() {
    return "i2c-" + bus() + " 0x" + Integer.toHexString(address());
  }

  private int bus() {
    return bus == null ? USUAL_BUS : bus;
  }

  private int address() {
    return address == null ? USUAL_ADDRESS : address;
  }

  static final class BusNumber implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      Matcher number = Pattern.compile("(?:/dev/)?(?:i2c-)?(\\d{1,6})").matcher(text);
      if (!number.matches()) {
        throw new TypeConversionException("give the number that \"i2cdetect -l\" shows, such as 1");
      }
      return Integer.valueOf(number.group(1));
    }
  }

  static final class Address implements ITypeConverter<Integer> {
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
}
