package lcdc.display.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.Driver.Library;
import lcdc.display.ExpanderChip;
import lcdc.display.Geometry;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.display.settings.Setting.Token;
import org.jspecify.annotations.Nullable;

/** Reads the bus and its backpack. An instance reads one map from the display's lines to pins. */
final class BusSettings {

  private static final int PINS = 8;
  private static final List<String> DATA_LINES = List.of("d4", "d5", "d6", "d7");
  private static final List<String> NEEDED = List.of("rs", "e", "d4", "d5", "d6", "d7");
  private static final List<String> KEYS =
      List.of("chip", "rs", "rw", "e", "d4", "d5", "d6", "d7", "data", "backlight", "backlight-on");
  private static final Map<String, String> SYNONYMS =
      Map.of("en", "e", "enable", "e", "r/w", "rw", "bl", "backlight", "light", "backlight");

  private final Diagnostics diagnostics;
  private final Map<Integer, String> lineOnPin = new HashMap<>();
  private final Map<String, Setting> values;

  private BusSettings(Setting table, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.values = Setting.table(table, "a backpack", KEYS, SYNONYMS, diagnostics);
  }

  private static Backpack backpack(Setting setting, Diagnostics diagnostics) {
    if (Setting.isTable(setting)) {
      return new BusSettings(setting, diagnostics).wiring(setting.location());
    }
    List<String> names = Backpack.ALL.stream().map(Backpack::name).toList();
    return Backpack.ALL.get(names.indexOf(Setting.choice(setting, "backpack", names)));
  }

  private Backpack wiring(@Nullable Location location) {
    spreadDataList();
    Backpack backpack =
        new Backpack(
            "custom",
            chip(),
            mask("rs"),
            mask("rw"),
            mask("e"),
            DATA_LINES.stream().map(this::mask).toList(),
            mask("backlight"),
            0,
            isLitWhenLow());
    List<String> missing = NEEDED.stream().filter(line -> !values.containsKey(line)).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          location,
          "the backpack has no pin for "
              + String.join(", ", missing)
              + "; give each one from 0 to 7");
    }
    return backpack;
  }

  private ExpanderChip chip() {
    Setting chip = values.get("chip");
    List<String> names = Stream.of(ExpanderChip.values()).map(ExpanderChip::toString).toList();
    return chip == null
        ? ExpanderChip.PCF8574
        : ExpanderChip.valueOf(Setting.choice(chip, "chip", names).toUpperCase(Locale.ROOT));
  }

  private void spreadDataList() {
    Setting data = values.get("data");
    if (data == null) {
      return;
    }
    List<Token> pins = Setting.words(data, "data");
    if (pins.size() != DATA_LINES.size() || DATA_LINES.stream().anyMatch(values::containsKey)) {
      throw new BadInputException(
          data.location(),
          "data stands in place of d4 to d7 and lists four pins, as in [4, 5, 6, 7]");
    }
    for (int i = 0; i < pins.size(); i++) {
      values.put(DATA_LINES.get(i), pins.get(i));
    }
  }

  private int mask(String line) {
    return Setting.read(
        values.get(line), 0, pin -> mask(line, Setting.word(pin, line)), diagnostics);
  }

  private int mask(String line, Token word) {
    String text = word.keyword();
    if (text.equals("none") && !NEEDED.contains(line)) {
      return 0;
    }
    int pin = Setting.digitBelow(PINS, text.startsWith("p") ? text.substring(1) : text);
    if (pin < 0) {
      throw new BadInputException(
          word.location(), "a backpack has no pin " + word.quoted() + "; use 0 to 7, or P0 to P7");
    }
    String other = lineOnPin.putIfAbsent(pin, line);
    if (other != null) {
      throw new BadInputException(
          word.location(),
          other + " and " + line + " are both on P" + pin + "; give each its own pin");
    }
    return 1 << pin;
  }

  private boolean isLitWhenLow() {
    Setting level = values.get("backlight-on");
    return level != null && Setting.choice(level, "level", List.of("high", "low")).equals("low");
  }

  static boolean isI2c(Token word) {
    return List.of("i2c", "i²c", "iic", "twi").contains(word.keyword());
  }

  /**
   * From the settings {@code bus}, {@code backpack}, {@code clock} and {@code driver}. I2C means
   * the controller's own, if it has one and neither a backpack nor a library for one is named.
   *
   * @param buses those that the module has by itself, the default first
   * @param owner what has them, for a message
   */
  static Bus resolve(
      DisplaySettings settings,
      @Nullable Geometry geometry,
      List<String> buses,
      int address,
      String owner,
      Diagnostics diagnostics) {
    Setting bus = settings.get(DisplayKey.BUS);
    Setting backpack = settings.get(DisplayKey.BACKPACK);
    Setting clock = settings.get(DisplayKey.CLOCK);
    Backpack wiring =
        Setting.read(backpack, Backpack.COMMON, pins -> backpack(pins, diagnostics), diagnostics);
    int kilohertz =
        Setting.read(clock, Bus.I2c.STANDARD_KILOHERTZ, BusSettings::kilohertz, diagnostics);
    Bus usual =
        switch (buses.get(0)) {
          case "i2c" -> new Bus.NativeI2c(address, kilohertz);
          case "8bit" -> Bus.Parallel.EIGHT_BIT;
          default -> Bus.Parallel.FOUR_BIT;
        };
    Setting onlyForI2c = backpack != null ? backpack : clock;
    Setting driver = settings.get(DisplayKey.DRIVER);
    Library library = DriverSettings.libraryOf(driver);
    boolean libraryUsesBackpack = library != null && library.usesBackpack();
    Setting cause = bus != null ? bus : onlyForI2c;
    if (cause == null && libraryUsesBackpack) {
      cause = driver;
    }
    if (cause == null) {
      return usual;
    }
    Bus chosen;
    if (bus != null && !(bus instanceof Token word && isI2c(word))) {
      Optional<Bus> parallel = diagnostics.attempt(() -> parallel(bus));
      if (parallel.isPresent() && onlyForI2c != null) {
        diagnostics.warning(
            onlyForI2c.location(),
            "backpack and clock do nothing on a parallel bus; remove them, or set the bus to i2c");
      }
      chosen = parallel.orElse(usual);
    } else if (geometry != null && geometry.controllers() > 1) {
      diagnostics.error(
          cause.location(),
          "a " + geometry + " has two enable lines and an I2C backpack has one; use 4bit or 8bit");
      return Bus.Parallel.FOUR_BIT;
    } else if (backpack == null && !libraryUsesBackpack && buses.contains("i2c")) {
      chosen = new Bus.NativeI2c(address, kilohertz);
    } else {
      chosen = new Bus.Expander(wiring, kilohertz);
    }
    if (buses.contains(chosen.keywordAtController())) {
      return chosen;
    }
    diagnostics.error(
        (backpack != null ? backpack : cause).location(),
        owner
            + (chosen instanceof Bus.Expander
                ? " takes no backpack"
                : " has no " + chosen.keyword() + " bus")
            + "; it has only "
            + String.join(" and ", buses)
            + (backpack != null ? ", so remove the backpack" : ""));
    return usual;
  }

  private static Bus parallel(Setting setting) {
    Token word = Setting.word(setting, "bus");
    return switch (Setting.squeezed(word.keyword())) {
      case "4bit", "4bits", "4" -> Bus.Parallel.FOUR_BIT;
      case "8bit", "8bits", "8" -> Bus.Parallel.EIGHT_BIT;
      default ->
          throw new BadInputException(
              word.location(), "unknown bus " + word.quoted() + "; use 4bit, 8bit or i2c");
    };
  }

  private static int kilohertz(Setting setting) {
    Token word = Setting.word(setting, "clock");
    return switch (Setting.squeezed(word.keyword())) {
      case "100khz", "100k", "100", "100000", "100000hz" -> Bus.I2c.STANDARD_KILOHERTZ;
      case "400khz", "400k", "400", "400000", "400000hz" -> Bus.I2c.FAST_KILOHERTZ;
      default ->
          throw new BadInputException(
              word.location(), "unknown I2C clock " + word.quoted() + "; use 100kHz or 400kHz");
    };
  }
}
