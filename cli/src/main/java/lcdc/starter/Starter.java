package lcdc.starter;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.diagnostic.BadInputException;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.display.ExpanderChip;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.font.Resources;
import lcdc.output.text.Comments;
import lcdc.output.text.Conditionals;
import lcdc.output.text.HexText;
import lcdc.output.text.Json;
import lcdc.output.text.ShellWords;

/** A new project for one platform and one display. */
public final class Starter {
  public static final String LAYOUT = "ui.yaml";

  private static final Pattern SKETCH_NAME = Pattern.compile("\\w[\\w.-]{0,62}(?<!\\.)");
  private static final Pattern PLAIN_WORD = Pattern.compile("\\w[\\w.-]*");
  private static final Pattern PLACEHOLDER = Pattern.compile("@([A-Z]+)@");
  private static final String REMARK = "   # ";

  private final Platform platform;
  private final String name;
  private final Map<String, Boolean> settings;
  private final Map<String, String> placeholders;

  /**
   * Checks that a project can be made.
   *
   * @param name that of the project's folder
   * @param typed what the user said of the display, which resolves to {@code display}
   */
  public Starter(Platform platform, String name, Map<DisplayKey, String> typed, Display display) {
    Bus bus = display.bus();
    boolean hasTwoControllers = display.geometry().controllers() > 1;
    if (platform == Platform.SHELL && hasTwoControllers) {
      throw new BadInputException(
          null,
          "no device that a script can write to drives both halves of a "
              + display.geometry()
              + "; use --for cmake, which sets the pins itself");
    }
    if (platform == Platform.ARDUINO && !SKETCH_NAME.matcher(name).matches()) {
      throw new BadInputException(
          null,
          "a sketch is named after its folder, and Arduino does not take \""
              + name
              + "\"; name a folder of up to 63 English letters, digits, _ and -");
    }
    this.platform = platform;
    this.name = name;
    this.settings =
        Map.of(
            "HAS_I2C",
            bus instanceof Bus.I2c,
            "HAS_PCF8574",
            bus instanceof Bus.Expander i2c && i2c.backpack().chip() == ExpanderChip.PCF8574,
            "HAS_EIGHT_LINES",
            bus == Bus.Parallel.EIGHT_BIT,
            "HAS_TWO_CONTROLLERS",
            hasTwoControllers,
            "HAS_SECOND_ROW",
            display.geometry().rows() > 1);
    Map<DisplayKey, String> keys = new EnumMap<>(typed);
    keys.put(DisplayKey.BUS, bus.keyword());
    String onPins = platform == Platform.SHELL ? "/dev/lcd" : "/dev/gpiochip0";
    this.placeholders =
        Map.of(
            "TERMS",
            Comments.TERMS,
            "NAME",
            name,
            "DISPLAY",
            asYaml(keys),
            "OPTIONS",
            asOptions(keys),
            "ADDRESS",
            bus instanceof Bus.I2c i2c ? HexText.literal(i2c.usualAddress()) : "",
            "DEVICE",
            bus instanceof Bus.I2c ? "/dev/i2c-1" : onPins);
  }

  public String layout() {
    return expand(LAYOUT);
  }

  /** The text of each file by its name, from the {@link #LAYOUT} on. */
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(LAYOUT, layout());
    for (String template : platform.templates()) {
      files.put(
          template.equals(Platform.SKETCH) ? name + ".ino" : template,
          expand(platform + "/" + template));
    }
    return files;
  }

  /** The shell commands to run next, for a project that was written to {@code folder}. */
  public List<String> nextCommands(String folder) {
    List<String> remarked = new ArrayList<>();
    remarked.add("lcdc run " + LAYOUT + REMARK + "the layout alone, with the arrow keys");
    remarked.addAll(expand(platform + "/next.txt").lines().toList());
    int column = remarked.stream().mapToInt(line -> line.indexOf(REMARK)).max().orElse(0);
    List<String> commands = new ArrayList<>();
    if (!folder.equals(".")) {
      commands.add(
          "cd " + ShellWords.quoteIfNeeded(folder.startsWith("-") ? "./" + folder : folder));
    }
    for (String line : remarked) {
      commands.add(line.replace(REMARK, " ".repeat(column - line.indexOf(REMARK)) + REMARK));
    }
    return commands;
  }

  private String expand(String template) {
    int mostBlankLines = template.endsWith(".py") ? 2 : 1;
    String text =
        new Conditionals(settings, mostBlankLines).decide(Resources.text(Starter.class, template));
    return PLACEHOLDER
            .matcher(text)
            .replaceAll(word -> Matcher.quoteReplacement(placeholders.get(word.group(1))))
        + "\n";
  }

  private static String asYaml(Map<DisplayKey, String> keys) {
    StringJoiner yaml = new StringJoiner(", ", "{ ", " }");
    keys.forEach(
        (key, value) ->
            yaml.add(
                key + ": " + (PLAIN_WORD.matcher(value).matches() ? value : Json.quote(value))));
    return yaml.toString();
  }

  private static String asOptions(Map<DisplayKey, String> keys) {
    StringJoiner options = new StringJoiner(" ");
    keys.forEach(
        (key, value) ->
            options
                .add(key == DisplayKey.SIZE ? "-d" : "--" + key)
                .add(ShellWords.quoteIfNeeded(value)));
    return options.toString();
  }
}
