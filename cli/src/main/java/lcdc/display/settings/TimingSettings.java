package lcdc.display.settings;

import java.util.List;
import java.util.Map;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.ControllerProfile;
import lcdc.display.Timing;
import lcdc.display.settings.Setting.Word;
import org.jspecify.annotations.Nullable;

/** Reads the setting {@code timing}: a name, or times of the user's own over the safe ones. */
final class TimingSettings {
  private static final int MOST_MICROS = 65_535;

  private TimingSettings() {}

  static Timing resolve(
      @Nullable Setting setting,
      Timing typical,
      ControllerProfile controller,
      Diagnostics diagnostics) {
    Timing safe = controller.adjust(Timing.SAFE);
    if (setting == null) {
      return safe;
    } else if (Settings.isTable(setting)) {
      return custom(setting, safe, diagnostics);
    }
    return diagnostics
        .attempt(() -> Settings.choice(setting, "timing", List.of("safe", "typical")))
        .filter("typical"::equals)
        .map(name -> controller.adjust(typical))
        .orElse(safe);
  }

  private static Timing custom(Setting setting, Timing safe, Diagnostics diagnostics) {
    Map<String, Setting> times =
        Settings.table(setting, "timing", List.of("command", "data", "clear"), diagnostics);
    int command = micros(times.get("command"), safe.commandMicros(), diagnostics);
    int data = micros(times.get("data"), safe.dataMicros(), diagnostics);
    int clear = micros(times.get("clear"), Math.max(command, safe.clearMicros()), diagnostics);
    if (clear < command) {
      diagnostics.error(
          times.getOrDefault("clear", setting).location(),
          "Clear cannot be quicker than other instructions; give it at least " + command + "us");
      return safe;
    }
    return new Timing(command, data, clear);
  }

  private static int micros(@Nullable Setting setting, int otherwise, Diagnostics diagnostics) {
    return Settings.read(
        setting, otherwise, time -> micros(Settings.word(time, "a time")), diagnostics);
  }

  private static int micros(Word word) {
    long nanos = Durations.nanos(word.text(), word.location());
    if (nanos < 1000 || nanos > MOST_MICROS * 1000L) {
      throw new BadInputException(
          word.location(), word.quoted() + " is out of range; use a time from 1us to 65535us");
    }
    return (int) ((nanos + 999) / 1000);
  }
}
