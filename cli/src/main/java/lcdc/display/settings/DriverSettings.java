package lcdc.display.settings;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import lcdc.diagnostic.BadInputException;
import lcdc.display.Bus;
import lcdc.display.Driver;
import lcdc.display.Driver.Library;
import lcdc.display.settings.Setting.Token;
import org.jspecify.annotations.Nullable;

/** Reads {@code driver}: a library's name, the cost of a write, or {@code none}. */
final class DriverSettings {
  private DriverSettings() {}

  /** The library that a setting names, if it names one. */
  static @Nullable Library libraryOf(@Nullable Setting setting) {
    if (setting instanceof Token word) {
      for (Library library : Library.values()) {
        String name = library.toString().toLowerCase(Locale.ROOT);
        if (Setting.squeezed(name).equals(Setting.squeezed(word.keyword()))) {
          return library;
        }
      }
    }
    return null;
  }

  /** The driver on a bus; empty for {@code none}. */
  static Optional<Driver> read(Setting setting, Bus bus) {
    Token word = Setting.word(setting, "driver");
    Library library = libraryOf(word);
    if (library != null) {
      if (!library.drives(bus)) {
        throw new BadInputException(word.location(), mismatch(library, bus));
      }
      return Optional.of(library.on(bus));
    } else if (word.keyword().equals("none")) {
      return Optional.empty();
    } else if (word.keyword().matches("[0-9.].*")) {
      return Optional.of(Driver.costing(word.micros(), bus));
    }
    throw new BadInputException(
        word.location(),
        "unknown driver "
            + word.quoted()
            + "; use "
            + Stream.of(Library.values()).map(Library::toString).collect(joining(", "))
            + ", or the time that one write takes, as in 300us");
  }

  private static String mismatch(Library library, Bus bus) {
    String wiring;
    if (bus instanceof Bus.Expander i2c) {
      wiring = "the " + i2c.backpack().chip().name() + " of an I2C backpack";
    } else {
      wiring = bus instanceof Bus.NativeI2c ? "a controller's own I2C" : "a parallel bus";
    }
    StringBuilder cure = new StringBuilder();
    for (Library other : Library.values()) {
      cure.append(other.drives(bus) ? other + ", " : "");
    }
    return library
        + " does not drive "
        + wiring
        + "; change the bus, or set the driver to "
        + (cure.isEmpty() ? "" : cure + "or ")
        + "the time that one write takes, as in 300us";
  }
}
