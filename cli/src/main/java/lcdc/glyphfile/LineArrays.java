package lcdc.glyphfile;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.glyphfile.NumberArray.Evidence;

/**
 * Finds the arrays in formats that are read line by line: assembler, and the configuration of
 * ESPHome and Klipper. The rest of such a file, with whatever syntax of its own, is passed over.
 */
final class LineArrays {
  static final Pattern DATA_DIRECTIVE =
      Pattern.compile(
          "(?im)^[ \\t]*+(?:[\\w.]++:?[ \\t]++)??(?:\\.byte|\\.?db|defb|fcb)[ \\t]++(?=[\\d$%])");

  private static final Pattern LABEL = Pattern.compile("\\s*+([\\w.]++):|([A-Za-z_]\\w*+)\\s");
  private static final Pattern ESPHOME_KEY =
      Pattern.compile("\\s*+(-\\s++)?+\\{?\\s*+(position|data):");
  private static final Pattern ESPHOME_DATA = Pattern.compile("\\bdata:\\s*+([^\\]]*+)");
  private static final Pattern KLIPPER_SECTION =
      Pattern.compile("\\[display_glyph\\s++([^\\]]++)]");
  private static final Pattern HEX_COMMENT = Pattern.compile("\\s*+#( \\p{XDigit}{2})++");

  /** To GNU as, 014 is twelve, and to ca65 it is fourteen. */
  private static final Pattern DOUBTFUL_OCTAL = Pattern.compile("0++\\d{2,}+");

  private final SourceText source;
  private final List<String> lines;
  private final List<NumberArray> arrays = new ArrayList<>();

  /** The index of the line that is being read. */
  private int at;

  LineArrays(SourceText source) {
    this.source = source;
    this.lines = source.lines();
  }

  /** The bytes after each label. Each line of a map is a list of its own. */
  List<NumberArray> ofAssembler(String unnamed) {
    List<List<Integer>> lists = start(unnamed, Evidence.SOME);
    for (; at < lines.size(); at++) {
      String code = lines.get(at).split(";|/\\*|//", 2)[0];
      Matcher label = LABEL.matcher(code);
      Matcher data = DATA_DIRECTIVE.matcher(code);
      boolean hasData = data.lookingAt();
      boolean hasLabel = label.lookingAt();
      if (hasLabel && label.group(1) != null) {
        lists = start(label.group(1), Evidence.SOME);
      } else if (hasLabel && hasData && label.end() < data.end() - 1) {
        // A first word without a colon is a label, unless it is the directive itself.
        lists = start(label.group(2), Evidence.SOME);
      }
      if (hasData) {
        if (lists.isEmpty() || last().name().endsWith(ArrayGlyphs.MAP_SUFFIX)) {
          lists.add(new ArrayList<>());
        }
        addNumbers(code.substring(data.end()), lists.get(lists.size() - 1));
      }
    }
    arrays.removeIf(array -> array.lists().isEmpty());
    return arrays;
  }

  /** The {@code data} of each of the {@code user_characters}, named by the comment above it. */
  List<NumberArray> ofEsphome(String unnamed) {
    boolean inside = false;
    String name = "";
    List<Integer> rows = null;
    for (; at < lines.size(); at++) {
      String line = lines.get(at);
      String code = line.split("#", 2)[0].strip();
      Matcher data = ESPHOME_DATA.matcher(code);
      if (code.isEmpty()) {
        name = line.contains("#") ? line.substring(line.indexOf('#') + 1).strip() : name;
        readMapInComments();
      } else if (inside && ESPHOME_KEY.matcher(code).lookingAt()) {
        rows = null;
        if (data.find()) {
          rows = new ArrayList<>();
          boolean named = !name.isEmpty() && !name.contains(" ");
          start(named ? name : unnamed + "_" + arrays.size(), Evidence.CERTAIN).add(rows);
          addNumbers(data.group(1), rows);
          name = "";
        }
      } else if (rows != null && !code.contains(":")) {
        addNumbers(code.startsWith("- ") ? code.substring(2) : code, rows);
      } else {
        inside = code.startsWith("user_characters:");
        rows = null;
        name = "";
      }
    }
    return arrays;
  }

  /** The {@code hd44780_data} of each {@code [display_glyph]}, which may be several cells wide. */
  List<NumberArray> ofKlipper() {
    String name = "";
    for (; at < lines.size(); at++) {
      Matcher section = KLIPPER_SECTION.matcher(lines.get(at));
      if (section.lookingAt()) {
        name = section.group(1).strip();
      } else if (lines.get(at).startsWith("hd44780_data")) {
        List<List<Integer>> lists = start(name, Evidence.CERTAIN);
        for (Glyph glyph : indentedArt()) {
          List<Integer> rows = new ArrayList<>();
          for (int y = 0; y < FontSize.DOTS_5X8.rows(); y++) {
            rows.add(glyph.row(y));
          }
          lists.add(rows);
        }
      } else {
        readMapInComments();
      }
    }
    return arrays;
  }

  /** Blank lines and comments among the rows are passed over. */
  private List<Glyph> indentedArt() {
    Location heading = source.locate(at + 1, 1);
    List<String> art = new ArrayList<>();
    List<Integer> lineNumbers = new ArrayList<>();
    while (at + 1 < lines.size() && isBlankOrIndented(lines.get(at + 1))) {
      String row = lines.get(++at).replace('\t', ' ').split("[#;]", 2)[0];
      if (!row.isBlank()) {
        art.add(row);
        lineNumbers.add(at + 1);
      }
    }
    DotArt.Locator locator =
        (line, column) ->
            art.isEmpty() ? heading : source.locate(lineNumbers.get(line), column + 1);
    return DotArt.parse(art, FontSize.DOTS_5X8, locator).cells();
  }

  private static boolean isBlankOrIndented(String line) {
    return line.isEmpty() || Character.isWhitespace(line.charAt(0));
  }

  /** A configuration file has no place for a picture's map, so lcdc writes that as comments. */
  private void readMapInComments() {
    if (lines.get(at).contains(ArrayGlyphs.MAP_CAPTION)) {
      List<List<Integer>> lists = start(ArrayGlyphs.MAP_SUFFIX, Evidence.NONE);
      while (at + 1 < lines.size() && HEX_COMMENT.matcher(lines.get(at + 1)).matches()) {
        List<Integer> codes = new ArrayList<>();
        addNumbers(lines.get(++at).strip().substring(1).replace(" ", " 0x"), codes);
        lists.add(codes);
      }
    }
  }

  private List<List<Integer>> start(String name, Evidence evidence) {
    arrays.add(new NumberArray(name, source.locate(at + 1, 1), new ArrayList<>(), evidence));
    return last().lists();
  }

  private NumberArray last() {
    return arrays.get(arrays.size() - 1);
  }

  private void addNumbers(String text, List<Integer> numbers) {
    for (String word : text.split("[\\s,\\[\\]]+", -1)) {
      OptionalInt number =
          DOUBTFUL_OCTAL.matcher(word).matches() ? OptionalInt.empty() : NumberArray.number(word);
      if (number.isPresent()) {
        numbers.add(number.getAsInt());
      } else if (!word.isEmpty()) {
        throw new BadInputException(
            source.locate(at + 1, Math.max(0, lines.get(at).indexOf(word)) + 1),
            "this is no plain number; write it as in 14, 0x0E or 0b01110");
      }
    }
  }
}
