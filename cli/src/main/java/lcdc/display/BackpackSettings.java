package lcdc.display;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.display.Setting.Word;
import org.jspecify.annotations.Nullable;

/** Reads a backpack's name, or a map from the display's lines to the expander's pins. */
final class BackpackSettings {
  private static final int PINS = 8;
  private static final List<String> DATA_LINES = List.of("d4", "d5", "d6", "d7");
  private static final List<String> NEEDED = List.of("rs", "e", "d4", "d5", "d6", "d7");
  private static final List<String> KEYS =
      List.of("rs", "rw", "e", "d4", "d5", "d6", "d7", "data", "backlight", "backlight-on");
  private static final Map<String, String> SYNONYMS =
      Map.of("en", "e", "enable", "e", "r/w", "rw", "bl", "backlight", "light", "backlight");

  private final Diagnostics diagnostics;
  private final Map<Integer, String> lineOnPin = new HashMap<>();
  private final Map<String, Setting> values;

  private BackpackSettings(Setting table, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.values = Settings.table(table, "a backpack", KEYS, SYNONYMS, diagnostics);
  }

  static Backpack resolve(Setting setting, Diagnostics diagnostics) {
    if (Settings.isTable(setting)) {
      return new BackpackSettings(setting, diagnostics).wiring(setting.location());
    }
    List<String> names = Backpack.ALL.stream().map(Backpack::name).toList();
    return Backpack.ALL.get(names.indexOf(Settings.choice(setting, "backpack", names)));
  }

  private Backpack wiring(@Nullable Location location) {
    spreadDataList();
    Backpack backpack =
        new Backpack(
            "custom",
            mask("rs"),
            mask("rw"),
            mask("e"),
            DATA_LINES.stream().map(this::mask).toList(),
            mask("backlight"),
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

  private void spreadDataList() {
    Setting data = values.get("data");
    if (data == null) {
      return;
    }
    List<Word> pins = Settings.words(data, "data");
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
    return Settings.read(
        values.get(line), 0, pin -> mask(line, Settings.word(pin, line)), diagnostics);
  }

  private int mask(String line, Word word) {
    String text = word.keyword();
    if (text.equals("none") && !NEEDED.contains(line)) {
      return 0;
    }
    int pin = Settings.digitBelow(PINS, text.startsWith("p") ? text.substring(1) : text);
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
    return level != null && Settings.choice(level, "level", List.of("high", "low")).equals("low");
  }
}
