package lcdc.output.glyph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.output.glyph.GlyphTable.UniqueNames;
import lcdc.output.text.Comments;
import lcdc.output.text.HexText;
import lcdc.output.text.Json;

/** Glyphs as source code and as pieces of configuration files: a line for each row of dots. */
final class GlyphSource {
  private GlyphSource() {}

  /**
   * The lines of a file's first comment. The libraries' calls write eight rows, so they cannot load
   * a 5x10 glyph.
   */
  private static List<String> origin(List<GlyphTable> tables, String adviceFor5x8) {
    return tables.get(0).font() == FontSize.DOTS_5X8
        ? List.of("Made by lcdc glyph." + adviceFor5x8, Comments.TERMS)
        : List.of(
            "Made by lcdc glyph, for 5x10 cells. To load a glyph, send the instruction",
            "0x40 + 16 * slot and then its bytes as data. Its character code is 2 * slot.",
            Comments.TERMS);
  }

  /** The arrays are not const, because LiquidCrystal's createChar does not take such. */
  static String c(List<GlyphTable> tables) {
    String guard = "LCDC_" + tables.get(0).name().toUpperCase(Locale.ROOT) + "_GLYPHS_H";
    Lines c = new Lines();
    c.addEach(
        "/* ",
        origin(tables, " Include it in one source file, and load a glyph with createChar."),
        " */");
    c.add("#ifndef " + guard).add("#define " + guard).add("").add("#include <stdint.h>");
    for (GlyphTable table : tables) {
      c.add("").add("/* " + table.caption() + " */");
      cGlyphs(table, c);
      if (table.drawing().needsMap()) {
        Grid<Symbol> cells = table.drawing().cells();
        c.add("/* " + table.mapCaption() + " */");
        c.add("uint8_t " + table.mapVariable() + bounds(cells.rows(), cells.columns()) + " = {");
        c.addEach("  {", table.mapRows(HexText::literal, ", "), "},").add("};");
      }
    }
    return c.add("").add("#endif").toString();
  }

  private static void cGlyphs(GlyphTable table, Lines c) {
    List<Glyph> glyphs = table.glyphs();
    int length = table.font().bytesPerSlot();
    if (!glyphs.isEmpty()) {
      String bounds = table.isSingle() ? "[" + length + "]" : bounds(glyphs.size(), length);
      c.add("uint8_t " + table.variable() + bounds + " = {");
      for (Glyph glyph : glyphs) {
        List<String> rows = rows(table, glyph, row -> HexText.literal(row) + ",", " /* ", " */");
        c.addEach("  ", table.isSingle() ? rows : nested("{", "  ", rows, "},"), "");
      }
      c.add("};");
    }
  }

  private static String bounds(int outer, int inner) {
    return "[" + outer + "][" + inner + "]";
  }

  /** Decimal bytes, and comments in both styles at once, suit ca65 and GNU as alike. */
  static String asm(List<GlyphTable> tables) {
    Lines asm = new Lines().addEach("; /* ", origin(tables, ""), " */");
    for (GlyphTable table : tables) {
      asm.add("").add("; /* " + table.caption() + " */").add(table.variable() + ":");
      List<String> blocks = new ArrayList<>();
      for (Glyph glyph : table.glyphs()) {
        blocks.addAll(blocks.isEmpty() ? List.of() : List.of(""));
        blocks.addAll(rows(table, glyph, row -> (row < 10 ? " " : "") + row, " ; /* ", " */"));
      }
      asm.addEach("  .byte ", blocks, "");
      if (table.drawing().needsMap()) {
        asm.add("; /* " + table.mapCaption() + " */").add(table.mapVariable() + ":");
        asm.addEach("  .byte ", table.mapRows(Integer::toString, ", "), "");
      }
    }
    return asm.toString();
  }

  static String python(List<GlyphTable> tables) {
    Lines python = new Lines().addEach("# ", origin(tables, " Load a glyph with create_char."), "");
    for (GlyphTable table : tables) {
      python.add("").add("# " + table.caption()).add(table.variable() + " = (");
      for (Glyph glyph : table.glyphs()) {
        List<String> rows = rows(table, glyph, row -> GlyphTable.binary(row) + ",", "  # ", "");
        python.addEach("    ", table.isSingle() ? rows : nested("(", "    ", rows, "),"), "");
      }
      python.add(")");
      if (table.drawing().needsMap()) {
        python.add("# " + table.mapCaption()).add(table.mapVariable() + " = (");
        python.addEach("    (", table.mapRows(code -> HexText.literal(code) + ",", " "), "),");
        python.add(")");
      }
    }
    return python.toString();
  }

  /** A line for each byte of a slot, with the dots of those that are shown. */
  private static List<String> rows(
      GlyphTable table, Glyph glyph, IntFunction<String> spelling, String open, String close) {
    int[] bytes = table.bytes(glyph);
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < bytes.length; y++) {
      String dots = y < table.font().rows() ? open + glyph.art(y) + close : "";
      rows.add(spelling.apply(bytes[y]) + dots);
    }
    return rows;
  }

  private static List<String> nested(String open, String indent, List<String> rows, String close) {
    List<String> lines = new ArrayList<>(List.of(open));
    rows.forEach(row -> lines.add(indent + row));
    lines.add(close);
    return lines;
  }

  /** A layout finds the equal cells and the ROM's characters by itself, so the dots are enough. */
  static String layout(List<GlyphTable> tables) {
    Lines yaml = new Lines().add("# " + Comments.TERMS).add("glyphs:");
    UniqueNames names = new UniqueNames();
    for (GlyphTable table : tables) {
      NamedArt drawing = table.drawing();
      // A glyph named by one character stands for that character, as only a font's are meant to.
      String name = names.claim(table.name().length() == 1 ? table.variable() : table.name());
      if (drawing.needsMap()) {
        describe(table, "  # ", yaml);
      }
      yaml.add("  " + (drawing.isCharacter() ? Json.quote(drawing.title()) : name) + ": |");
      yaml.addEach("    ", table.art().lines().toList(), "");
    }
    return yaml.toString();
  }

  static String esphome(List<GlyphTable> tables) {
    Lines yaml = new Lines();
    yaml.add("# Put this in the display's entry. In a string, position 0 is \"\\x08\".");
    yaml.add("# " + Comments.TERMS);
    boolean none = tables.stream().allMatch(table -> table.glyphs().isEmpty());
    yaml.add(none ? "user_characters: []" : "user_characters:");
    for (GlyphTable table : tables) {
      describe(table, "  # ", yaml);
      int slot = table.firstSlot();
      for (Glyph glyph : table.glyphs()) {
        yaml.add("  - position: " + slot++).add("    data:");
        yaml.addEach("      - ", rows(table, glyph, GlyphTable::binary, "  # ", ""), "");
      }
    }
    return yaml.toString();
  }

  /** A lit dot is a star, since Klipper would take a hash for the start of a comment. */
  static String klipper(List<GlyphTable> tables) {
    Lines config = new Lines().add("# In a display_data text, ~name~ shows a glyph.");
    config.add("# " + Comments.TERMS);
    UniqueNames names = new UniqueNames();
    for (GlyphTable table : tables) {
      describe(table, "# ", config.add(""));
      List<Glyph> glyphs = table.glyphs();
      for (int i = 0; i < glyphs.size(); i++) {
        String name = names.claim(table.isSingle() ? table.name() : table.name() + "_" + i);
        config.add((i == 0 ? "" : "\n") + "[display_glyph " + name + "]");
        config.add("hd44780_slot: " + (table.firstSlot() + i)).add("hd44780_data:");
        for (int y = 0; y < table.font().rows(); y++) {
          config.add("  " + glyphs.get(i).art(y).replace('#', '*'));
        }
      }
    }
    return config.toString();
  }

  private static void describe(GlyphTable table, String comment, Lines lines) {
    lines.add(comment + table.caption());
    if (table.drawing().needsMap()) {
      lines.addEach(comment, table.mapInWords(), "");
    }
  }

  /** Text that is built a line at a time. */
  private static final class Lines {
    private final StringBuilder text = new StringBuilder();

    Lines add(String line) {
      text.append(line).append('\n');
      return this;
    }

    Lines addEach(String before, List<String> lines, String after) {
      for (String line : lines) {
        add(line.isEmpty() ? "" : before + line + after);
      }
      return this;
    }

    @Override
    public String toString() {
      return text.toString();
    }
  }
}
