package lcdc.command.compile;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.output.backend.Backend;
import lcdc.output.backend.PrintOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of the two formats that talk to an I2C backpack. */
final class I2cOptions {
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

  void checkAgainst(Backend format) {
    CompileCommand.requireTrait(light != null, "--backlight is", format, Backend.Trait.I2C);
    CompileCommand.requireTrait(
        bus != null || address != null,
        "--i2c-bus and --i2c-address are",
        format,
        Backend.Trait.ADDRESSED);
  }

  PrintOptions.I2c chosen() {
    PrintOptions.I2c usual = PrintOptions.I2c.USUAL;
    return new PrintOptions.I2c(
        bus == null ? usual.bus() : bus,
        address == null ? usual.address() : address,
        light != Light.OFF);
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
