package lcdc.display.settings;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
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
import lcdc.display.Geometry;
import lcdc.display.Look;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.display.settings.Setting.Token;
import lcdc.font.FontSize;
import lcdc.font.Rom;
import lcdc.font.Roms;
import org.jspecify.annotations.Nullable;

/** Checks settings, each by itself and then against each other, and makes a display of them. */
final class DisplayResolver {
  private static final int MOST_MICROS = 65_535;
  private final DisplaySettings settings;
  private final Diagnostics diagnostics;
  private @Nullable PartNumber part;

  DisplayResolver(DisplaySettings settings, Diagnostics diagnostics) {
    this.settings = settings;
    this.diagnostics = diagnostics;
  }

  Display resolve() {
    Geometry geometry = geometry();
    Rom rom = rom();
    Bus bus = BusSettings.resolve(settings, geometry, diagnostics);
    FontSize font = font(geometry);
    ControllerProfile controller =
        read(DisplayKey.CONTROLLER, ControllerProfile.HD44780, this::controller);
    Timing timing = timing(controller);
    List<Integer> reserved =
        read(DisplayKey.RESERVE, List.of(), slots -> reservedSlots(slots, font));
    Look look = look();
    if (geometry == null) {
      throw new BadInputException(diagnostics.all());
    }
    return new Display(geometry, rom, bus, font, controller, timing, reserved, look);
  }

  private <T> T read(DisplayKey key, T otherwise, Function<Setting, T> reader) {
    return Setting.read(settings.get(key), otherwise, reader, diagnostics);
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
      return size(word);
    }
    part = PartNumber.parse(word.text(), word.location());
    return part.geometry();
  }

  private Rom rom() {
    Rom fromFile = settings.romFile();
    if (fromFile != null) {
      return fromFile;
    }
    String ofPart = part == null ? null : part.rom();
    String name =
        read(
            DisplayKey.ROM,
            ofPart == null ? "" : ofPart,
            rom -> Setting.choice(rom, "ROM", Roms.NAMES));
    return name.isEmpty() ? Roms.standard() : Roms.builtIn(name).orElseThrow();
  }

  private FontSize font(@Nullable Geometry geometry) {
    if (!settings.has(DisplayKey.FONT)
        || read(
                DisplayKey.FONT,
                "5x8",
                font -> Setting.choice(font, "font", List.of("5x8", "5x10")))
            .equals("5x8")) {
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

  private ControllerProfile controller(Setting setting) {
    Token word = Setting.word(setting, "controller");
    StringJoiner advice = new StringJoiner(", or ");
    for (ControllerProfile profile : ControllerProfile.ALL) {
      if (Setting.squeezed(profile.name()).equals(Setting.squeezed(word.keyword()))) {
        return profile;
      }
      advice.add(profile.name() + " (" + profile.suits() + ")");
    }
    throw new BadInputException(
        word.location(), "unknown controller " + word.quoted() + "; use " + advice);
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

  /**
   * Reads a size as people write it: {@code 16x2}, {@code 16 X 2}, {@code 16×2} or {@code 1602}.
   */
  static Geometry size(Token word) {
    String typed = Setting.squeezed(word.keyword());
    if (typed.startsWith("lcd")) {
      typed = typed.substring("lcd".length());
    }
    for (Geometry geometry : Geometry.ALL) {
      if (spellings(geometry).contains(typed)) {
        return geometry;
      }
    }
    throw new BadInputException(
        word.location(), "unknown display " + word.quoted() + sizeHint(typed));
  }

  private static List<String> spellings(Geometry geometry) {
    String kind = geometry.name().endsWith("linear") ? "linear" : "";
    String columns = (geometry.columns() < 10 ? "0" : "") + geometry.columns();
    String rows = "0" + geometry.rows();
    return List.of(
        Setting.squeezed(geometry.name()),
        columns + rows + kind,
        columns + rows + "a" + kind,
        columns + "x" + rows + kind,
        geometry.columns() + rows + kind);
  }

  private static String sizeHint(String typed) {
    for (Geometry geometry : Geometry.ALL) {
      if (typed.equals(geometry.rows() + "x" + geometry.columns())) {
        return "; columns come first: did you mean \"" + geometry + "\"?";
      }
    }
    // Every size is a slip away from another, so the nearest name would mislead.
    return "; use a Winstar or Bolymin part number, or one of "
        + Geometry.ALL.stream().map(Geometry::name).collect(joining(", "));
  }

  /** Passes on what a part number leaves open, unless another setting settles it. */
  private void reportDoubts(PartNumber part) {
    Location location =
        locationOf(settings.has(DisplayKey.PART) ? DisplayKey.PART : DisplayKey.SIZE);
    for (PartNumber.Doubt doubt : part.doubts()) {
      boolean settled =
          switch (doubt.settledBy()) {
            case ROM -> settings.hasRom();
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
    Timing typical = part == null ? Timing.TYPICAL : part.typicalTiming();
    Timing safe = controller.adjust(Timing.SAFE);
    if (setting == null) {
      return safe;
    } else if (Setting.isTable(setting)) {
      return customTiming(setting, safe);
    }
    return diagnostics
        .attempt(() -> Setting.choice(setting, "timing", List.of("safe", "typical")))
        .filter("typical"::equals)
        .map(name -> controller.adjust(typical))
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
        setting, otherwise, time -> micros(Setting.word(time, "a time")), diagnostics);
  }

  private static int micros(Token word) {
    long nanos = Durations.nanos(word.text(), word.location());
    if (nanos < 1000 || nanos > MOST_MICROS * 1000L) {
      throw new BadInputException(
          word.location(), word.quoted() + " is out of range; use a time from 1us to 65535us");
    }
    return (int) ((nanos + 999) / 1000);
  }
}
