package lcdc.live;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.SourceText;
import lcdc.display.Geometry;
import lcdc.layout.LayoutOptions;
import lcdc.layout.LayoutReader;
import lcdc.live.model.LiveLayout;

/**
 * Writes a random live layout with its translations. Each layout uses only some of the features, so
 * that runtimes are also tried with the others left out.
 */
public final class RandomPanel {
  private static final String ACCENTED = "łśćżčřěšůÄÖäöé°";
  private static final int GLYPHS = 12;

  private record Field(String name, int width, int height, boolean isNumber) {}

  private final Random random;
  private final int columns;
  private final int rows;
  private final Map<String, Boolean> features = new HashMap<>();
  private final List<Field> fields = new ArrayList<>();
  private final List<String> places = new ArrayList<>();
  private final Map<String, String> german = new LinkedHashMap<>();
  private final int glyphRate;

  private RandomPanel(Random random, Geometry geometry) {
    this.random = random;
    this.columns = geometry.columns();
    this.rows = geometry.rows();
    this.glyphRate = oneOf(0, 2, 8, 25);
  }

  /** Writes ui.yaml and de.yaml into a folder, and reads them. It tries until the glyphs fit. */
  public static LiveLayout write(Path folder, Random random, String size, String settings)
      throws IOException {
    while (true) {
      RandomPanel panel = new RandomPanel(random, Geometry.named(size).orElseThrow());
      String yaml =
          "display: { size: " + size + ", " + settings + " }\nlive: true\n" + panel.yaml();
      Files.writeString(folder.resolve("ui.yaml"), yaml);
      Files.writeString(folder.resolve("de.yaml"), panel.translations());
      try {
        return LayoutReader.readLive(
            SourceText.of("ui.yaml", yaml), folder, LayoutOptions.NONE, new Diagnostics());
      } catch (BadInputException e) {
        for (Diagnostic diagnostic : e.diagnostics()) {
          if (diagnostic.severity() == Diagnostic.Severity.ERROR
              && !diagnostic.message().contains("free slot")) {
            throw new AssertionError(diagnostic + " in\n" + yaml + panel.translations(), e);
          }
        }
      }
    }
  }

  private String yaml() {
    StringBuilder yaml =
        new StringBuilder(uses("languages") ? "translations: { de: de.yaml, fr: de.yaml }\n" : "");
    yaml.append("glyphs:\n");
    for (int i = 0; i < GLYPHS; i++) {
      yaml.append(
          "  g"
              + i
              + ": ["
              + (i + 1)
              + ", 21, "
              + random.nextInt(2)
              + ", 4, 4, "
              + random.nextInt(32)
              + ", 9, 3]\n");
    }
    yaml.append("fields:\n  flag: { flag: true }\n  other: { flag: true, default: 1 }\n");
    for (int i = 1 + random.nextInt(7); i > 0; i--) {
      yaml.append("  f" + fields.size() + ": " + field("f" + fields.size()) + "\n");
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    counts.put("screens", uses("screens") || !uses("menus") ? 1 + random.nextInt(3) : 0);
    counts.put("menus", uses("menus") ? 1 + random.nextInt(3) : 0);
    counts.put("messages", uses("messages") ? 1 + random.nextInt(2) : 0);
    counts.put("animations", uses("animations") ? 1 + random.nextInt(2) : 0);
    counts.forEach((kind, count) -> IntStream.range(0, count).forEach(i -> places.add(kind + i)));
    counts.forEach(
        (kind, count) -> {
          yaml.append(count > 0 ? kind + ":\n" : "");
          for (int i = 0; i < count; i++) {
            yaml.append("  " + kind + i + ": { " + place(kind) + timeout() + " }\n");
          }
        });
    return yaml + "start: " + any(places) + "\n";
  }

  private String translations() {
    return german.entrySet().stream()
        .map(entry -> "\"" + entry.getKey() + "\": \"" + entry.getValue() + "\"\n")
        .collect(joining("", "", german.isEmpty() ? "{}\n" : ""));
  }

  private String field(String name) {
    int width = 1 + random.nextInt(Math.min(columns - 2, uses("wide numbers") ? 9 : 4));
    int height = 1;
    String align = sometimes("align") ? ", align: " + oneOf("left", "center", "right") : "";
    String keys;
    boolean isNumber = true;
    if (sometimes("choices")) {
      int widest = width;
      keys =
          "choices: ["
              + list(
                  1 + random.nextInt(4),
                  () -> quoted(translated(words(1 + random.nextInt(widest)))))
              + "]"
              + align;
    } else if (sometimes("text")) {
      keys =
          "text: true, width: "
              + width
              + align
              + chars()
              + (sometimes("scrolls")
                  ? ", overflow: scroll, scroll-step: " + oneOf(90, 300) + "ms"
                  : "");
      isNumber = false;
    } else if (sometimes("bars")) {
      height = random.nextBoolean() ? 1 : 1 + random.nextInt(rows);
      width = Math.min(width, 4);
      keys =
          "bar: true, width: "
              + width
              + (height > 1 ? ", height: " + height : "")
              + oneOf("", ", max: 7", ", min: -30000, max: 30000", ", max: 100000");
    } else if (sometimes("big") && rows > 1 && columns >= 16) {
      String example = oneOf("5", "12", "1:23", "2.5");
      width = Map.of("5", 3, "12", 7, "1:23", 11, "2.5", 7).get(example);
      height = 2 + random.nextInt(rows - 1);
      keys = "big: " + height + ", example: '" + example + "'" + oneOf("", ", pad: '0'");
    } else if (sometimes("patterns")) {
      String pattern = oneOf("00:00", "#0:00", "0-0", "##0°", "x#0.0");
      width = pattern.length();
      keys =
          "pattern: '"
              + pattern
              + "'"
              + (pattern.contains(":")
                  ? oneOf("", ", time: true", ", time: true, step: 25, max: '23:59'")
                  : "");
    } else {
      keys = "width: " + width + align + numberKeys(width);
    }
    fields.add(new Field(name, width, height, isNumber));
    return "{ " + keys + (sometimes("blink") ? ", blink: " + oneOf("true", "flag") : "") + " }";
  }

  private String numberKeys(int width) {
    if (sometimes("bases")) {
      return ", base: " + oneOf(2, 16) + oneOf("", ", pad: '0'");
    } else if (width >= 3 && sometimes("decimals")) {
      return ", decimals: 1" + oneOf("", ", pad: '0'", ", min: 0.5, max: 9, step: 0.7");
    }
    return oneOf(
        "",
        ", min: 2, max: 8",
        ", max: 9, default: 4",
        sometimes("steps") ? ", step: 3, pad: '0'" : "");
  }

  private String chars() {
    return sometimes("chars") ? ", chars: \"łśćżé{g0}\\\\" + oneOf("", "ガ", "Ж") + "\"" : "";
  }

  private String place(String kind) {
    return switch (kind) {
      case "screens" -> screen() + keys();
      case "menus" -> menu();
      case "messages" -> "text: " + quoted(message());
      default -> animation() + ", loop: " + random.nextBoolean() + keys();
    };
  }

  /** The placed items stand in the last columns, where the rows have text but no field. */
  private String screen() {
    int reserved = sometimes("conditions") || sometimes("tall fields") ? columns / 2 : 0;
    String screen =
        "rows: ["
            + list(1 + random.nextInt(rows), () -> quoted(line(columns - reserved, reserved)))
            + "]";
    List<String> placed = new ArrayList<>();
    for (int row = 0; reserved > 0 && row < rows; ) {
      int height = 1;
      String test = oneOf("flag", "other", anyNumber());
      for (String condition :
          uses("conditions") ? List.of(", if: " + test, ", unless: " + test) : List.of("")) {
        Field field = any(fields);
        boolean fits =
            field.width() <= reserved && row + field.height() <= rows && random.nextBoolean();
        height = Math.max(height, fits ? field.height() : 1);
        String what =
            fits
                ? "field: " + field.name()
                : "text: " + quoted(words(1 + random.nextInt(reserved)));
        String blink = sometimes("blink") ? ", blink: " + oneOf("true", "other") : "";
        placed.add(
            "{ row: "
                + row
                + ", col: "
                + (columns - reserved)
                + ", "
                + what
                + condition
                + blink
                + " }");
      }
      row += height;
    }
    return screen
        + (placed.isEmpty() ? "" : ", place: [" + String.join(", ", placed) + "]")
        + cursor();
  }

  private String cursor() {
    return sometimes("cursors")
        ? ", cursor: { row: "
            + random.nextInt(rows)
            + ", col: "
            + random.nextInt(columns)
            + ", style: "
            + oneOf("blink", "both")
            + " }"
        : "";
  }

  private String keys() {
    List<String> keys = new ArrayList<>(List.of("up", "down", "ok", "back"));
    keys.removeIf(key -> random.nextBoolean());
    keys.replaceAll(
        key -> key + ": " + (random.nextBoolean() ? any(places) : "{ " + link() + " }"));
    return keys.isEmpty() ? "" : ", keys: { " + String.join(", ", keys) + " }";
  }

  private String link() {
    String action = "action: a" + random.nextInt(4);
    return oneOf(
        action,
        "back: true",
        "open: " + any(places),
        action + ", open: " + any(places),
        action + ", back: true");
  }

  private String timeout() {
    return sometimes("timeouts")
        ? ", timeout: " + oneOf("700ms", "3s", "70s") + oneOf("", ", then: " + any(places))
        : "";
  }

  private String menu() {
    boolean scrolls = sometimes("long labels");
    return "items: ["
        + list(1 + random.nextInt(7), () -> "{ " + item(scrolls) + " }")
        + "]"
        + (scrolls ? ", overflow: scroll" : "")
        + (rows > 1 && sometimes("titles") ? ", title: " + quoted(line(columns, 0)) : "")
        + (sometimes("wrap") ? ", wrap: true" : "")
        + (sometimes("markers") ? ", marker: '{g1}'" : "");
  }

  private String item(boolean scrolls) {
    String condition =
        sometimes("conditions")
            ? ", " + oneOf("if", "unless") + ": " + oneOf("flag", "other", anyNumber())
            : "";
    if (sometimes("lists")) {
      return oneOf("each: files, chars: łóż", "each: songs") + ", " + link() + condition;
    }
    Field field = any(fields);
    String keys = link();
    int valueWidth = 1;
    if (sometimes("edits") && field.isNumber() && field.height() == 1) {
      keys = "edit: " + field.name();
      valueWidth = field.width();
    } else if (sometimes("edits")) {
      keys = "edit: " + oneOf("language", "flag");
      valueWidth = 2;
    }
    if (sometimes("values")) {
      valueWidth = 1 + random.nextInt(columns - 2);
      keys += ", value: " + quoted(line(valueWidth, 0));
    }
    int room = scrolls ? columns + 6 : columns - 1 - valueWidth;
    return "label: " + quoted(line(1 + random.nextInt(room), 0)) + ", " + keys + condition;
  }

  private String message() {
    Supplier<String> text = () -> line(1 + random.nextInt(columns - 1), 0, false);
    int most = uses("long messages") ? 3 * rows : 1;
    String message =
        "m" + String.join(" ", Stream.generate(text).limit(1 + random.nextInt(most)).toList());
    german.put(
        message,
        random.nextBoolean() ? message : message + " " + withoutGlyphs(words(columns * rows - 1)));
    return message;
  }

  private String animation() {
    if (random.nextBoolean()) {
      String text = translated(words(columns + random.nextInt(8)).replace(' ', 'o'));
      return "scroll: { text: " + quoted(text) + " }, step: 200ms";
    }
    boolean hasFields = sometimes("animated fields");
    Supplier<String> row = () -> quoted(hasFields ? line(columns, 0) : translated(words(columns)));
    return "frames: ["
        + list(
            1 + random.nextInt(4),
            () ->
                "{ rows: ["
                    + list(rows, row)
                    + "], hold: "
                    + oneOf(150, 400)
                    + "ms"
                    + cursor()
                    + " }")
        + "]";
  }

  private String line(int width, int plainAfter) {
    return line(width, plainAfter, true);
  }

  /** Words and fields in so many cells, and then just words. Its translation has another order. */
  private String line(int width, int plainAfter, boolean translates) {
    List<String> pieces = new ArrayList<>();
    for (int room = width; room > 0 && (pieces.isEmpty() || random.nextInt(5) > 0); ) {
      Field field = any(fields);
      boolean fits = field.width() <= room && field.height() == 1 && random.nextBoolean();
      int cells = fits ? field.width() : 1 + random.nextInt(Math.min(room, 6));
      pieces.add(fits ? "{" + field.name() + "}" : words(cells));
      room -= cells;
    }
    String tail = words(plainAfter);
    String line = String.join("", pieces) + tail;
    Collections.shuffle(pieces, random);
    // A short text may stand elsewhere too, where there is less room for another translation.
    if (translates && line.length() > 6 && !line.endsWith(" ")) {
      german.putIfAbsent(line, String.join("", pieces) + tail);
    }
    return line;
  }

  /** Gives a text a translation that is shorter. */
  private String translated(String text) {
    int cells = withoutGlyphs(text).length();
    if (!text.contains("{") && !text.endsWith(" ") && random.nextBoolean()) {
      german.putIfAbsent(text, withoutGlyphs(words(1 + random.nextInt(cells))));
    }
    return text;
  }

  /** A translation may not add names in braces. */
  private static String withoutGlyphs(String text) {
    return text.replaceAll("\\{g\\d+}", "g");
  }

  private String words(int cells) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < cells; i++) {
      if (random.nextInt(100) < glyphRate) {
        words.append(
            random.nextBoolean()
                ? "{g" + random.nextInt(GLYPHS) + "}"
                : ACCENTED.charAt(random.nextInt(ACCENTED.length())));
      } else {
        words.append(i == 0 ? 'A' : "eeeent  tab#0".charAt(random.nextInt(13)));
      }
    }
    return words.toString();
  }

  private String anyNumber() {
    Field field = any(fields);
    return field.isNumber() ? field.name() : "flag";
  }

  private boolean uses(String feature) {
    return features.computeIfAbsent(feature, unused -> random.nextInt(3) > 0);
  }

  private boolean sometimes(String feature) {
    return uses(feature) && random.nextInt(3) == 0;
  }

  private <T> T any(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  @SafeVarargs
  private <T> T oneOf(T... options) {
    return options[random.nextInt(options.length)];
  }

  private static String list(int count, Supplier<String> item) {
    return Stream.generate(item).limit(count).collect(joining(", "));
  }

  private static String quoted(String text) {
    return "\"" + text + "\"";
  }
}
