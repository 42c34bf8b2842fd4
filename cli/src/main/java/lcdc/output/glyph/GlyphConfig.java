package lcdc.output.glyph;

import java.util.List;
import lcdc.font.Glyph;
import lcdc.output.text.Json;

/** Glyphs as pieces of configuration files. */
final class GlyphConfig {
  private GlyphConfig() {}

  /** A layout finds the equal cells and the ROM's characters by itself, so the dots are enough. */
  static String layout(List<GlyphTable> tables) {
    Lines yaml = new Lines().add("glyphs:");
    UniqueNames names = new UniqueNames();
    for (GlyphTable table : tables) {
      Drawing drawing = table.drawing();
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
    boolean none = tables.stream().allMatch(table -> table.glyphs().isEmpty());
    yaml.add(none ? "user_characters: []" : "user_characters:");
    for (GlyphTable table : tables) {
      describe(table, "  # ", yaml);
      int slot = table.firstSlot();
      for (Glyph glyph : table.glyphs()) {
        yaml.add("  - position: " + slot++).add("    data:");
        yaml.addEach(
            "      - ", GlyphSource.rows(table, glyph, GlyphTable::binary, "  # ", ""), "");
      }
    }
    return yaml.toString();
  }

  /** A lit dot is a star, since Klipper would take a hash for the start of a comment. */
  static String klipper(List<GlyphTable> tables) {
    Lines config = new Lines().add("# In a display_data text, ~name~ shows a glyph.");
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
}
