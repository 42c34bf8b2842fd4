package lcdc.display.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.display.Bus;
import lcdc.display.ControllerProfile;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.Display.GlassDrive;
import lcdc.display.Driver;
import lcdc.display.Geometry;
import lcdc.display.Look;
import lcdc.display.When;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.display.settings.Setting.Token;
import lcdc.font.FontSize;
import lcdc.font.Rom;
import lcdc.font.Roms;
import org.jspecify.annotations.Nullable;

/** Checks settings, each by itself and then against each other, and makes a display of them. */
final class DisplayResolver {
  /** The letter that may follow a chip's name. */
  private static final Map<String, String> VARIANTS =
      Map.of("hd44780", "u", "st7032", "i", "st7036", "i", "aip31068", "l");

  private final DisplaySettings settings;
  private final Diagnostics diagnostics;
  private @Nullable PartNumber part;

  DisplayResolver(DisplaySettings settings, Diagnostics diagnostics) {
    this.settings = settings;
    this.diagnostics = diagnostics;
  }

  Display resolve() {
    Geometry size = geometry();
    ControllerProfile controller = controller();
    Geometry geometry = size == null ? null : wire(size, controller);
    Rom rom = rom(controller);
    Bus bus = bus(geometry, controller);
    FontSize font = font(geometry);
    Timing timing = timing(controller);
    Driver driver = driver(bus);
    if (driver != null && driver.clearMicros() > timing.clearMicros()) {
      timing = new Timing(timing.commandMicros(), timing.dataMicros(), driver.clearMicros());
    }
    List<Integer> reserved =
        read(DisplayKey.RESERVE, List.of(), slots -> reservedSlots(slots, font));
    Look look = look();
    if (geometry == null) {
      throw new BadInputException(diagnostics.all());
    }
    Display display =
        new Display(
            geometry, rom, bus, font, controller, timing, driver, GlassDrive.USUAL, reserved, look);
    display =
        GlassDriveSettings.resolve(
            display, settings, this::settingOf, locationOfController(), diagnostics);
    for (String reason : When.select(controller.refusals(), display.facts())) {
      diagnostics.error(
          locationOfController(), "the " + controller + " cannot be used so: " + reason);
    }
    if (bus instanceof Bus.NativeI2c && geometry.controllers() > 1) {
      diagnostics.error(
          locationOfController(),
          "a " + geometry + " has two controllers, and needs a parallel bus");
    }
    return display;
  }

  /** What the user wrote for a key or, failing that, what the part number implies. */
  private @Nullable Setting settingOf(DisplayKey key) {
    Setting given = settings.get(key);
    String implied = given != null || part == null ? null : part.implied().get(key);
    return implied == null ? given : new Token(implied, locationOfModule());
  }

  private Geometry wire(Geometry size, ControllerProfile controller) {
    Optional<Geometry> wired = controller.wire(size);
    if (wired.isEmpty()) {
      List<String> able =
          ControllerProfile.NAMES.stream()
              .filter(name -> ControllerProfile.builtIn(name).wire(size).isPresent())
              .toList();
      diagnostics.error(
          locationOfModule(),
          "the "
              + controller
              + " cannot drive a "
              + size
              + "; set controller: to "
              + String.join(" or ", able));
      return size;
    }
    return wired.get();
  }

  /** A module may bring out only some of its controller's buses. */
  private Bus bus(@Nullable Geometry geometry, ControllerProfile controller) {
    List<String> buses = controller.buses();
    String owner = "the " + controller;
    String ofPart = part == null ? null : part.implied().get(DisplayKey.BUS);
    if (part != null && ofPart != null && buses.containsAll(List.of(ofPart.split(",", -1)))) {
      buses = List.of(ofPart.split(",", -1));
      owner = part.number();
    }
    return BusSettings.resolve(settings, geometry, buses, controller.address(), owner, diagnostics);
  }

  private @Nullable Driver driver(Bus bus) {
    Optional<Driver> driver =
        read(DisplayKey.DRIVER, Optional.empty(), setting -> DriverSettings.read(setting, bus));
    return settings.bypassesDriver() ? null : driver.orElse(null);
  }

  private <T> T read(DisplayKey key, T otherwise, Function<Setting, T> reader) {
    return Setting.read(settingOf(key), otherwise, reader, diagnostics);
  }

  private @Nullable Geometry geometry() {
    if (!settings.namesModule()) {
      diagnostics.error(
          null, "no display is named; give its size or part number, as in --display 16x2");
      return null;
    }
    Geometry ofSize = geometryOf(DisplayKey.SIZE);
    Geometry ofPart = geometryOf(DisplayKey.PART);
    if (ofSize != null
        && ofPart != null
        && (ofSize.columns() != ofPart.columns() || ofSize.rows() != ofPart.rows())) {
      diagnostics.error(
          locationOf(DisplayKey.SIZE),
          "the part is " + ofPart + ", not " + ofSize + "; remove one");
    }
    if (part != null) {
      reportDoubts(part);
    }
    return ofSize != null ? ofSize : ofPart;
  }

  private @Nullable Geometry geometryOf(DisplayKey key) {
    Setting setting = settings.get(key);
    return setting == null
        ? null
        : diagnostics.attempt(() -> geometryOf(Setting.word(setting, key.toString()))).orElse(null);
  }

  private Geometry geometryOf(Token word) {
    if (!PartNumber.isMeant(word.text())) {
      return SizeNames.parse(word);
    }
    part = PartNumber.parse(word.text(), word.location());
    return part.geometry();
  }

  private Rom rom(ControllerProfile controller) {
    Rom fromFile = settings.romFile();
    if (fromFile != null) {
      return fromFile;
    }
    String ofPart = part == null ? null : part.rom();
    String name =
        read(
            DisplayKey.ROM,
            ofPart == null ? controller.rom() : ofPart,
            rom -> Setting.choice(rom, "ROM", Roms.NAMES));
    return Roms.builtIn(name).orElseThrow();
  }

  private FontSize font(@Nullable Geometry geometry) {
    String name =
        read(DisplayKey.FONT, "5x8", font -> Setting.choice(font, "font", List.of("5x8", "5x10")));
    if (name.equals("5x8")) {
      return FontSize.DOTS_5X8;
    }
    if (geometry != null && geometry.ddram().lines() > 1) {
      diagnostics.error(
          locationOf(DisplayKey.FONT),
          "the 5x10 font needs a controller in one-line mode, and a "
              + geometry
              + " is driven as two lines; use 5x8, or one of 8x1, 16x1-linear, 20x1, 40x1");
      return FontSize.DOTS_5X8;
    }
    return FontSize.DOTS_5X10;
  }

  private ControllerProfile controller() {
    ControllerProfile fromFile = settings.profileFile();
    return fromFile != null
        ? fromFile
        : read(DisplayKey.CONTROLLER, ControllerProfile.standard(), DisplayResolver::controller);
  }

  private static ControllerProfile controller(Setting setting) {
    Token word = Setting.word(setting, "controller");
    return controllerNamed(word.text())
        .orElseThrow(
            () ->
                new BadInputException(
                    word.location(),
                    "unknown controller "
                        + word.quoted()
                        + "; use hd44780 (also for the ST7066U, KS0066 and SPLC780), plain (for OLEDs and unknown clones), "
                        + String.join(
                            ", ",
                            ControllerProfile.NAMES.subList(2, ControllerProfile.NAMES.size()))
                        + ", or a profile's file"));
  }

  /** A built-in profile by a chip's name, which may end in a variant's letter as ST7032i does. */
  static Optional<ControllerProfile> controllerNamed(String typed) {
    String squeezed = Setting.squeezed(typed.strip().toLowerCase(Locale.ROOT));
    for (String name : ControllerProfile.NAMES) {
      if (squeezed.equals(name) || squeezed.equals(name + VARIANTS.getOrDefault(name, ""))) {
        return Optional.of(ControllerProfile.builtIn(name));
      }
    }
    return Optional.empty();
  }

  private List<Integer> reservedSlots(Setting setting, FontSize font) {
    Set<Integer> slots = new TreeSet<>();
    for (Token word : Setting.words(setting, "reserve")) {
      int slot = Setting.digitBelow(font.slots(), word.keyword());
      if (slot >= 0) {
        slots.add(slot);
      } else {
        diagnostics.error(
            word.location(),
            "there is no slot "
                + word.quoted()
                + " to reserve; the "
                + font
                + " font has slots 0 to "
                + (font.slots() - 1));
      }
    }
    return List.copyOf(slots);
  }

  private Look look() {
    Look ofPart = part == null ? null : part.look();
    Look base = ofPart == null ? Look.standard() : ofPart;
    return read(DisplayKey.LOOK, base, look -> LookSettings.resolve(look, base, diagnostics));
  }

  private @Nullable Location locationOf(DisplayKey key) {
    Setting setting = settings.get(key);
    return setting == null ? null : setting.location();
  }

  private @Nullable Location locationOfModule() {
    return locationOf(settings.has(DisplayKey.PART) ? DisplayKey.PART : DisplayKey.SIZE);
  }

  private @Nullable Location locationOfController() {
    return settings.has(DisplayKey.CONTROLLER)
        ? locationOf(DisplayKey.CONTROLLER)
        : locationOfModule();
  }

  /** Passes on what a part number leaves open, unless another setting settles it. */
  private void reportDoubts(PartNumber part) {
    Location location = locationOfModule();
    for (PartNumber.Doubt doubt : part.doubts()) {
      boolean settled =
          switch (doubt.settledBy()) {
            case ROM -> settings.hasRom();
            case CONTROLLER -> settings.hasController();
            case SIZE -> settings.has(DisplayKey.SIZE) && settings.has(DisplayKey.PART);
            default -> settings.has(doubt.settledBy());
          };
      if (!settled) {
        diagnostics.add(new Diagnostic(doubt.severity(), location, doubt.message()));
      }
    }
  }

  /** A timing by its name, or times of the user's own over the safe ones. */
  private Timing timing(ControllerProfile controller) {
    Setting setting = settings.get(DisplayKey.TIMING);
    Timing typical =
        part == null ? controller.timings().typical() : part.typicalTimingOf(controller);
    Timing safe = controller.timings().safe();
    if (setting == null) {
      return safe;
    } else if (Setting.isTable(setting)) {
      return customTiming(setting, safe);
    }
    return diagnostics
        .attempt(() -> Setting.choice(setting, "timing", List.of("safe", "typical")))
        .filter("typical"::equals)
        .map(name -> typical)
        .orElse(safe);
  }

  private Timing customTiming(Setting setting, Timing safe) {
    Map<String, Setting> times =
        Setting.table(
            setting, "timing", List.of("command", "data", "clear"), Map.of(), diagnostics);
    int command = micros(times.get("command"), safe.commandMicros());
    int data = micros(times.get("data"), safe.dataMicros());
    int clear = micros(times.get("clear"), Math.max(command, safe.clearMicros()));
    if (clear < command) {
      diagnostics.error(
          times.getOrDefault("clear", setting).location(),
          "Clear cannot be quicker than other instructions; give it at least " + command + "us");
      return safe;
    }
    return new Timing(command, data, clear);
  }

  private int micros(@Nullable Setting setting, int otherwise) {
    return Setting.read(
        setting, otherwise, time -> Setting.word(time, "a time").micros(), diagnostics);
  }
}
