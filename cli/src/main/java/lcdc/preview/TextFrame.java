package lcdc.preview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdc.emulator.Glass;
import lcdc.emulator.RomText;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Rom;

/** The glass as characters in a frame, for a terminal. */
public final class TextFrame {
  private final RomText characters;
  private final Map<Glyph, String> glyphNames;

  /** A custom glyph whose name is one character is shown as that character. */
  public TextFrame(Rom rom, Map<Glyph, String> glyphNames) {
    this.characters = new RomText(rom);
    this.glyphNames = glyphNames;
  }

  public String draw(Glass glass) {
    String edge = "─".repeat(glass.codes().columns());
    StringBuilder text = new StringBuilder("┌" + edge + "┐\n");
    for (String row : rows(glass)) {
      text.append('│').append(row).append("│\n");
    }
    return text.append('└').append(edge).append("┘\n").append(remarksOn(glass)).toString();
  }

  /** A line for each thing that a picture which does not move cannot show. */
  static String remarksOn(Glass glass) {
    StringBuilder text = new StringBuilder();
    for (Glass.ShownCursor cursor : glass.cursors()) {
      text.append(describe(cursor)).append('\n');
    }
    return text.append(glass.on() ? "" : "the display is switched off\n").toString();
  }

  /** The characters of each row, one for a cell. */
  List<String> rows(Glass glass) {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < glass.codes().rows(); row++) {
      StringBuilder text = new StringBuilder();
      int character = ' ';
      for (int column = 0; column < glass.codes().columns(); column++) {
        character = characterAt(glass, row, column, character);
        text.appendCodePoint(character);
      }
      rows.add(text.toString());
    }
    return rows;
  }

  private int characterAt(Glass glass, int row, int column, int previous) {
    Glyph glyph = glass.glyphs().at(row, column);
    if (glyph.equals(Glyph.BLANK)) {
      return ' ';
    }
    int code = glass.codes().at(row, column);
    String name = code < Rom.FIRST_CODE ? glyphNames.getOrDefault(glyph, "") : "";
    boolean isLetter =
        name.codePointCount(0, name.length()) == 1 && RomText.takesRoom(name.codePointAt(0));
    int character = isLetter ? name.codePointAt(0) : characters.characterOf(code, previous);
    return character != RomText.NONE ? character : Blocks.nearest(glyph, glass.font());
  }

  private static String describe(Glass.ShownCursor cursor) {
    String style = cursor.blink() ? "blink" : "underline";
    return String.format(
        Locale.ROOT,
        "cursor: row %d, column %d, %s",
        cursor.row(),
        cursor.column(),
        cursor.blink() && cursor.underline() ? "underline and blink" : style);
  }

  /**
   * Stands in for a glyph that is no character, so that bars and big digits can be read as text.
   */
  private static final class Blocks {
    private static final char PICTURE = '▒';

    /** The share of a cell's dots in which a block may differ from the glyph that it stands for. */
    private static final double MOST_WRONG = 0.15;

    private Blocks() {}

    static char nearest(Glyph glyph, FontSize font) {
      char nearest = PICTURE;
      double fewest =
          Math.min(MOST_WRONG * Glyph.WIDTH * font.rows(), Long.bitCount(glyph.bits()) / 2.0);
      for (Map.Entry<Long, Character> block : blocks(font.rows()).entrySet()) {
        int wrong = Long.bitCount(block.getKey() ^ glyph.bits());
        if (wrong < fewest) {
          fewest = wrong;
          nearest = block.getValue();
        }
      }
      return nearest;
    }

    private static Map<Long, Character> blocks(int rows) {
      Map<Long, Character> blocks = new LinkedHashMap<>();
      for (int columns = 1; columns <= Glyph.WIDTH; columns++) {
        int pattern = Glyph.FULL_ROW << (Glyph.WIDTH - columns);
        blocks.put(band(0, rows, pattern), "▎▍▋▊█".charAt(columns - 1));
      }
      for (int eighths = 1; eighths < 8; eighths++) {
        blocks.put(
            band(rows - rows * eighths / 8, rows, Glyph.FULL_ROW), "▁▂▃▄▅▆▇".charAt(eighths - 1));
      }
      for (int bottom = 2; bottom <= rows / 2; bottom++) {
        blocks.put(band(0, bottom, Glyph.FULL_ROW), '▀');
      }
      blocks.put(band(0, 1, Glyph.FULL_ROW), '▔');
      blocks.put(band(0, 2, Glyph.FULL_ROW) | band(rows - 2, rows, Glyph.FULL_ROW), '═');
      return blocks;
    }

    private static long band(int top, int bottom, int pattern) {
      int[] rows = new int[bottom];
      Arrays.fill(rows, top, bottom, pattern);
      return Glyph.of(rows).bits();
    }
  }
}
