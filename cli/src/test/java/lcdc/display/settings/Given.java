package lcdc.display.settings;

import java.util.List;
import java.util.Locale;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.display.Display;
import lcdc.display.settings.DisplaySettings.DisplayKey;

/** Settings written as {@code "size: 16x2", "bus: i2c"}, each located at its key. */
public final class Given {
  private Given() {}

  static DisplaySettings settings(String... lines) {
    DisplaySettings settings = DisplaySettings.NONE;
    for (String line : lines) {
      String[] sides = line.split(": ?", 2);
      DisplayKey key = DisplayKey.valueOf(sides[0].toUpperCase(Locale.ROOT));
      settings = settings.with(key, sides[1], new Location.WholeFile(sides[0]));
    }
    return settings;
  }

  /** Fails the test if the settings have an error. */
  public static Display display(String... lines) {
    return display(settings(lines));
  }

  static Display display(DisplaySettings settings) {
    Diagnostics diagnostics = new Diagnostics();
    Display display = settings.resolve(diagnostics);
    diagnostics.throwIfErrors();
    return display;
  }

  public static List<String> messages(String... lines) {
    return messages(settings(lines));
  }

  static List<String> messages(DisplaySettings settings) {
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.attempt(() -> settings.resolve(diagnostics));
    return diagnostics.all().stream().map(Diagnostic::toString).toList();
  }
}
