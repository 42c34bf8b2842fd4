package lcdc.display;

import java.util.List;
import java.util.Optional;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Setting.Word;
import org.jspecify.annotations.Nullable;

/** Makes a bus of the settings {@code bus}, {@code backpack} and {@code clock}. */
final class BusSettings {
  private static final int STANDARD_KILOHERTZ = 100;
  private static final int FAST_KILOHERTZ = 400;

  private BusSettings() {}

  static boolean isI2c(Word word) {
    return List.of("i2c", "i²c", "iic", "twi").contains(word.keyword());
  }

  static Bus resolve(
      DisplaySettings settings, @Nullable Geometry geometry, Diagnostics diagnostics) {
    Setting bus = settings.get(DisplayKey.BUS);
    Setting backpack = settings.get(DisplayKey.BACKPACK);
    Setting clock = settings.get(DisplayKey.CLOCK);
    Bus.I2c i2c =
        new Bus.I2c(
            Settings.read(
                backpack,
                Backpack.COMMON,
                pins -> BackpackSettings.resolve(pins, diagnostics),
                diagnostics),
            Settings.read(clock, STANDARD_KILOHERTZ, BusSettings::kilohertz, diagnostics));
    Setting onlyForI2c = backpack != null ? backpack : clock;
    if (bus != null && !(bus instanceof Word word && isI2c(word))) {
      Optional<Bus> parallel = diagnostics.attempt(() -> parallel(bus));
      if (parallel.isPresent() && onlyForI2c != null) {
        diagnostics.warning(
            onlyForI2c.location(),
            "backpack and clock do nothing on a parallel bus; remove them, or set the bus to i2c");
      }
      return parallel.orElse(Bus.Parallel.FOUR_BIT);
    }
    Setting asksForI2c = bus != null ? bus : onlyForI2c;
    if (asksForI2c == null) {
      return Bus.Parallel.FOUR_BIT;
    }
    if (geometry != null && geometry.controllers() > 1) {
      diagnostics.error(
          asksForI2c.location(),
          "a " + geometry + " has two enable lines and an I2C backpack has one; use 4bit or 8bit");
      return Bus.Parallel.FOUR_BIT;
    }
    return i2c;
  }

  private static Bus parallel(Setting setting) {
    Word word = Settings.word(setting, "bus");
    return switch (Settings.squeezed(word.keyword())) {
      case "4bit", "4bits", "4" -> Bus.Parallel.FOUR_BIT;
      case "8bit", "8bits", "8" -> Bus.Parallel.EIGHT_BIT;
      default ->
          throw new BadInputException(
              word.location(), "unknown bus " + word.quoted() + "; use 4bit, 8bit or i2c");
    };
  }

  private static int kilohertz(Setting setting) {
    Word word = Settings.word(setting, "clock");
    return switch (Settings.squeezed(word.keyword())) {
      case "100khz", "100k", "100", "100000", "100000hz" -> STANDARD_KILOHERTZ;
      case "400khz", "400k", "400", "400000", "400000hz" -> FAST_KILOHERTZ;
      default ->
          throw new BadInputException(
              word.location(), "unknown I2C clock " + word.quoted() + "; use 100kHz or 400kHz");
    };
  }
}
