package lcdc.display.settings;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.ControllerProfile;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Dimensions;
import lcdc.display.Dimensions.Size;
import lcdc.display.Driver;
import lcdc.display.ExpanderChip;
import lcdc.display.Geometry;
import lcdc.display.Look;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.display.settings.Setting.Token;
import lcdc.font.FontSize;
import lcdc.font.Roms;

/** What lcdc knows of displays, as text for a person. */
public final class Catalogue {
  private static final int ROMS_IN_LINE = 7;

  private final StringBuilder text = new StringBuilder();

  private Catalogue() {}

  /** Every size, look, controller, ROM, backpack and driver. */
  public static String overview() {
    Catalogue page = new Catalogue();
    page.line("Sizes (--display), and the DDRAM addresses that their rows start at:");
    for (Geometry geometry : Geometry.ALL) {
      page.item(geometry.name(), addresses(geometry));
    }
    page.line("\nLooks (--look):");
    Look.named().forEach((name, look) -> page.item(name, look.toString()));
    page.line("\nControllers (--controller):");
    for (String name : ControllerProfile.NAMES) {
      page.item(name, ControllerProfile.builtIn(name).about());
    }
    page.line("\nROMs (--rom):");
    for (int first = 0; first < Roms.NAMES.size(); first += ROMS_IN_LINE) {
      page.line(
          "  "
              + String.join(
                  " ",
                  Roms.NAMES.subList(first, Math.min(Roms.NAMES.size(), first + ROMS_IN_LINE))));
    }
    page.line("\nBackpacks (--backpack):");
    for (Backpack backpack : Backpack.ALL) {
      String rating = backpack.chip() == ExpanderChip.PCF8574 ? ", rated for 100 kHz" : "";
      int address = new Bus.Expander(backpack, Bus.I2c.STANDARD_KILOHERTZ).usualAddress();
      page.item(
          backpack.name(),
          backpack.chip().name() + " at 0x" + Integer.toHexString(address) + rating);
    }
    page.line("\nDrivers (--driver), and the time of a write on four lines or at 100 kHz:");
    for (Driver.Library library : Driver.Library.values()) {
      Bus bus = library.usesBackpack() ? Bus.Expander.COMMON : Bus.Parallel.FOUR_BIT;
      page.line(
          String.format(Locale.ROOT, "  %-17s %4d us", library, library.on(bus).writeMicros()));
    }
    page.line("\nThe first look, controller, ROM and backpack are the defaults.");
    page.line("\"lcdc display st7032\" prints a controller's profile, with its start-up.");
    page.line("A part number can stand for a size: try \"lcdc display WH1602B-TMI-ET\".");
    return page.text.toString();
  }

  /** What a part number or a size means, or the file of a controller's profile. */
  public static String describe(String name) {
    Optional<ControllerProfile> controller = DisplayResolver.controllerNamed(name);
    if (controller.isPresent()) {
      return ControllerProfile.textOf(controller.get().name());
    }
    Catalogue page = new Catalogue();
    Token word = new Token(name, null);
    if (PartNumber.isMeant(word.text())) {
      page.describe(PartNumber.parse(word.text(), word.location()));
    } else {
      Geometry geometry = SizeNames.parse(word);
      page.line(geometry.name());
      page.describe(geometry);
    }
    return page.text.toString();
  }

  private void describe(PartNumber part) {
    line(part.number() + ", by " + part.maker());
    item("size", part.geometry().name());
    String chip = part.implied().get(DisplayKey.CONTROLLER);
    ControllerProfile controller =
        chip == null ? ControllerProfile.standard() : ControllerProfile.builtIn(chip);
    part.implied().forEach((key, value) -> item(key.toString(), value.replace(",", ", ")));
    String unknown = part.doubts().isEmpty() ? "not known" : "not known; see below";
    item("rom", Objects.requireNonNullElse(part.rom(), chip == null ? unknown : controller.rom()));
    item("look", part.look() == null ? unknown : describe(part.look()));
    if (part.polariser() != null) {
      item("polariser", part.polariser());
    }
    item("timing: safe", describe(controller.timings().safe()) + " (the default)");
    item("timing: typical", describe(part.typicalTimingOf(controller)));
    describe(controller.wire(part.geometry()).orElse(part.geometry()));
    for (PartNumber.Doubt doubt : part.doubts()) {
      line("\n" + doubt.message() + ".");
    }
  }

  private void describe(Geometry geometry) {
    Dimensions dimensions = Dimensions.of(geometry, FontSize.DOTS_5X8);
    item("rows start at", addresses(geometry));
    item(
        "drawn",
        (dimensions.exact() ? "as the " : "with the dots and margins of the ") + dimensions.like());
    item("board", describe(dimensions.board()));
    item("window", describe(dimensions.window()));
    item("dots", describe(dimensions.dot()) + ", every " + describe(dimensions.dotPitch()));
    item("cells", "every " + describe(dimensions.cellPitch()));
  }

  private static String describe(Look look) {
    for (Map.Entry<String, Look> named : Look.named().entrySet()) {
      if (named.getValue().equals(look)) {
        return named.getKey() + " (" + look + ")";
      }
    }
    return look.toString();
  }

  private static String describe(Timing timing) {
    return String.format(
        Locale.ROOT,
        "command %dus, data %dus, clear %dus",
        timing.commandMicros(),
        timing.dataMicros(),
        timing.clearMicros());
  }

  private static String describe(Size size) {
    return millimetres(size.width()) + " x " + millimetres(size.height()) + " mm";
  }

  private static String millimetres(double length) {
    return BigDecimal.valueOf(Math.round(length * 100), 2).stripTrailingZeros().toPlainString();
  }

  private static String addresses(Geometry geometry) {
    HexFormat hex = HexFormat.of().withUpperCase();
    String starts =
        geometry.starts().stream()
            .map(start -> hex.toHexDigits(start.byteValue()))
            .collect(joining(" "));
    if (geometry.controllers() > 1) {
      return starts + " in each of two controllers";
    } else if (geometry.starts().size() > geometry.rows()) {
      return starts + " for the two halves of the row (the usual kind)";
    }
    if (geometry.rows() == 3) {
      return starts + " on an ST7036";
    }
    return geometry.ddram().lines() == 1 ? starts + " in one-line mode" : starts;
  }

  private void item(String name, String value) {
    line(String.format(Locale.ROOT, "  %-16s %s", name, value));
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
