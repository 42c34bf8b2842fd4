package lcdc.command.compile;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.command.option.I2cAddress;
import lcdc.output.backend.Backend;
import lcdc.output.backend.Backend.PrintOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of the formats that talk to a device. */
final class DeviceOptions {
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
      description = "For an I2C script, the N of /dev/i2c-N. The default is 1.")
  private @Nullable Integer bus;

  @Option(
      names = "--i2c-address",
      paramLabel = "ADDRESS",
      converter = I2cAddress.class,
      description =
          "For an I2C script, the address. The default is the chip's: 0x27 for a PCF8574.")
  private @Nullable Integer address;

  @Option(
      names = "--backlight",
      paramLabel = "on|off",
      description = "For the formats of devices, the backlight. The default is on.")
  private @Nullable Light light;

  void checkAgainst(Backend format) {
    CompileCommand.requireTrait(light != null, "--backlight is", format, Backend.Trait.BACKLIGHT);
    CompileCommand.requireTrait(
        bus != null || address != null,
        "--i2c-bus and --i2c-address are",
        format,
        Backend.Trait.ADDRESSED);
  }

  PrintOptions.I2cTarget chosen() {
    PrintOptions.I2cTarget usual = PrintOptions.I2cTarget.USUAL;
    return new PrintOptions.I2cTarget(bus == null ? usual.bus() : bus, address, light != Light.OFF);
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
}
