package lcdc.display.settings;

import java.util.List;
import java.util.function.Function;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.display.ControllerProfile;
import lcdc.display.Display;
import lcdc.display.Display.GlassDrive;
import lcdc.display.StartUp.Contrast;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.display.settings.Setting.Token;
import org.jspecify.annotations.Nullable;

/** Reads {@code supply} and {@code contrast}, whose meaning depends on the rest of the display. */
final class GlassDriveSettings {
  private GlassDriveSettings() {}

  /**
   * The display with its glass set.
   *
   * @param settingOf gives a key's setting, be it the user's or the part number's
   * @param controllerAt where the controller was chosen
   */
  static Display resolve(
      Display display,
      DisplaySettings given,
      Function<DisplayKey, @Nullable Setting> settingOf,
      @Nullable Location controllerAt,
      Diagnostics diagnostics) {
    ControllerProfile controller = display.controller();
    List<String> supplies = controller.startUp().supplies();
    Setting supply = settingOf.apply(DisplayKey.SUPPLY);
    String volts = null;
    if (supplies.isEmpty()) {
      warnIfGiven(
          given.get(DisplayKey.SUPPLY),
          "supply changes nothing for the " + controller + "; remove it",
          diagnostics);
    } else if (supply != null) {
      volts = diagnostics.attempt(() -> volts(supply, supplies)).orElse(null);
    } else if (supplies.size() > 1) {
      diagnostics.note(
          controllerAt,
          "the "
              + controller
              + " is started for a supply of "
              + supplies.get(0)
              + ", which is wrong for any other (set supply: to "
              + String.join(" or ", supplies)
              + ")");
    }
    Contrast range =
        controller.startUp().contrastOf(display.withDrive(new GlassDrive(volts, null)));
    Setting contrast = settingOf.apply(DisplayKey.CONTRAST);
    Integer level = null;
    if (range == null) {
      warnIfGiven(
          given.get(DisplayKey.CONTRAST),
          "the "
              + controller
              + " has no instruction for contrast; remove it, and look for a potentiometer",
          diagnostics);
    } else if (contrast != null) {
      level = diagnostics.attempt(() -> level(contrast, range)).orElse(null);
    }
    return display.withDrive(new GlassDrive(volts, level));
  }

  private static void warnIfGiven(
      @Nullable Setting setting, String message, Diagnostics diagnostics) {
    if (setting != null) {
      diagnostics.warning(setting.location(), message);
    }
  }

  private static String volts(Setting setting, List<String> supplies) {
    Token word = Setting.word(setting, "supply");
    String volts =
        switch (Setting.squeezed(word.keyword())) {
          case "3.3v", "3.3", "3v3", "3,3v" -> "3.3V";
          case "5v", "5", "5.0v", "5.0", "5v0" -> "5V";
          default -> "";
        };
    if (!supplies.contains(volts)) {
      throw new BadInputException(
          word.location(),
          "unknown supply " + word.quoted() + "; use " + String.join(" or ", supplies));
    }
    return volts;
  }

  private static int level(Setting setting, Contrast range) {
    Token word = Setting.word(setting, "contrast");
    String text = word.keyword();
    int level = -1;
    if (text.matches("0x\\p{XDigit}{1,2}")) {
      level = Integer.decode(text);
    } else if (text.matches("[0-9]{1,3}")) {
      level = Integer.parseInt(text);
    }
    if (level < 0 || level > range.most()) {
      throw new BadInputException(
          word.location(),
          word.quoted()
              + " is no contrast; give a number from 0 to "
              + range.most()
              + " (the default is "
              + range.usual()
              + ")");
    }
    return level;
  }
}
