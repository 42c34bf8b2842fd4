package lcdc.display.settings;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Colour;
import lcdc.display.Look;
import lcdc.display.settings.Setting.Token;

/** Reads the setting {@code look}: a name, or a map of what differs from another look. */
final class LookSettings {
  private static final List<String> KEYS =
      List.of(
          "like",
          "glass",
          "backlight",
          "negative",
          "background",
          "dots",
          "unlit",
          "bezel",
          "board");
  private static final Map<String, String> SYNONYMS =
      Map.of("foreground", "dots", "lit", "dots", "on", "dots", "off", "unlit", "base", "like");

  private final Map<String, Setting> values;
  private final Diagnostics diagnostics;

  private LookSettings(Setting table, Diagnostics diagnostics) {
    this.values = Setting.table(table, "a look", KEYS, SYNONYMS, diagnostics);
    this.diagnostics = diagnostics;
  }

  static Look resolve(Setting setting, Look base, Diagnostics diagnostics) {
    return Setting.isTable(setting)
        ? new LookSettings(setting, diagnostics).over(base)
        : pick(setting, "look", Look.named());
  }

  private Look over(Look otherwise) {
    Look base = read("like", otherwise, like -> pick(like, "look", Look.named()));
    Look.Backlight backlight = read("backlight", base.backlight(), LookSettings::backlight);
    // A light of the user's own keeps its colour, unless they also ask for tinted glass.
    boolean untinted = values.containsKey("backlight") && !values.containsKey("like");
    Look.GlassKind usual = untinted ? requireNonNull(Look.glasses().get("fstn")) : base.glass();
    Look.GlassKind glass = read("glass", usual, name -> pick(name, "glass", Look.glasses()));
    boolean wasNegative = values.containsKey("glass") ? glass.negative() : base.isNegative();
    Look lit = Look.of(glass, read("negative", wasNegative, LookSettings::flag), backlight);
    Colour background = read("background", lit.background(), LookSettings::colour);
    Colour dots = read("dots", lit.dots(), LookSettings::colour);
    return new Look(
        glass,
        backlight,
        background,
        dots,
        read("unlit", Look.unlitOf(background, dots), LookSettings::colour),
        read("bezel", lit.bezel(), LookSettings::colour),
        read("board", lit.board(), LookSettings::colour));
  }

  private <T> T read(String key, T otherwise, Function<Setting, T> reader) {
    return Setting.read(values.get(key), otherwise, reader, diagnostics);
  }

  private static <T> T pick(Setting setting, String what, Map<String, T> known) {
    return requireNonNull(known.get(Setting.choice(setting, what, known.keySet())));
  }

  private static Look.Backlight backlight(Setting setting) {
    String text = Setting.word(setting, "backlight").keyword();
    return text.isEmpty() || text.startsWith("#") || Colour.parse(text).isPresent()
        ? new Look.Backlight(text, colour(setting))
        : pick(setting, "backlight", Look.backlights());
  }

  private static boolean flag(Setting setting) {
    List<String> answers = List.of("true", "false", "yes", "no", "on", "off");
    return answers.indexOf(Setting.choice(setting, "answer", answers)) % 2 == 0;
  }

  private static Colour colour(Setting setting) {
    Token word = Setting.word(setting, "a colour");
    String problem =
        word.keyword().isEmpty() ? "the colour is missing" : word.quoted() + " is not a colour";
    return Colour.parse(word.keyword())
        .orElseThrow(
            () ->
                new BadInputException(
                    word.location(), problem + "; write it like \"#ff8800\", with the quotes"));
  }
}
