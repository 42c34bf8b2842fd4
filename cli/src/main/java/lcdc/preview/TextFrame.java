package lcdc.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdc.emulator.Glass;
import lcdc.font.Glyph;
import lcdc.font.Rom;

/** The glass as characters in a frame, for a terminal. */
public final class TextFrame {
  /** From here on, characters are East Asian. */
  private static final int FIRST_EAST_ASIAN = 0x2E80;

  private final Rom rom;
  private final Map<Glyph, String> glyphNames;

  /** A custom glyph whose name is one character is shown as that character. */
  public TextFrame(Rom rom, Map<Glyph, String> glyphNames) {
    this.rom = rom;
    this.glyphNames = glyphNames;
  }

  public String draw(Glass glass) {
    String edge = "─".repeat(glass.codes().columns());
    StringBuilder text = new StringBuilder("┌" + edge + "┐\n");
    for (String row : rows(glass)) {
      text.append('│').append(row).append("│\n");
    }
    text.append('└').append(edge).append("┘\n");
    for (Glass.Cursor cursor : glass.cursors()) {
      text.append(describe(cursor)).append('\n');
    }
    return text.append(glass.on() ? "" : "the display is switched off\n").toString();
  }

  /** The characters of each row, one for a cell. */
  public List<String> rows(Glass glass) {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < glass.codes().rows(); row++) {
      StringBuilder text = new StringBuilder();
      int character = ' ';
      for (int column = 0; column < glass.codes().columns(); column++) {
        character = characterAt(glass, row, column, character >= FIRST_EAST_ASIAN);
        text.appendCodePoint(character);
      }
      rows.add(text.toString());
    }
    return rows;
  }

  private int characterAt(Glass glass, int row, int column, boolean afterKana) {
    Glyph glyph = glass.glyphs().at(row, column);
    if (glyph.equals(Glyph.BLANK)) {
      return ' ';
    }
    int code = glass.codes().at(row, column);
    String name = code < Rom.FIRST_CODE ? glyphNames.getOrDefault(glyph, "") : "";
    List<Integer> meanings =
        name.codePointCount(0, name.length()) == 1 ? List.of(name.codePointAt(0)) : meanings(code);
    int chosen = -1;
    for (int meaning : meanings) {
      // One code is a voicing mark after a kana, and a degree sign anywhere else.
      boolean fitsBetter = chosen >= FIRST_EAST_ASIAN && meaning < FIRST_EAST_ASIAN && !afterKana;
      chosen = takesRoom(meaning) && (chosen < 0 || fitsBetter) ? meaning : chosen;
    }
    return chosen >= 0 ? chosen : Blocks.nearest(glyph, glass.font());
  }

  private List<Integer> meanings(int code) {
    for (Rom.Entry entry : rom.entries()) {
      if (entry.code() == code) {
        return entry.codePoints();
      }
    }
    return List.of();
  }

  private static boolean takesRoom(int character) {
    int type = Character.getType(character);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.NON_SPACING_MARK;
  }

  private static String describe(Glass.Cursor cursor) {
    String style = cursor.blink() ? "blink" : "underline";
    return String.format(
        Locale.ROOT,
        "cursor: row %d, column %d, %s",
        cursor.row(),
        cursor.column(),
        cursor.blink() && cursor.underline() ? "underline and blink" : style);
  }
}
