package lcdc.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdc.emulator.Glass;
import lcdc.emulator.RomText;
import lcdc.font.Glyph;
import lcdc.font.Rom;

/** The glass as characters in a frame, for a terminal. */
final class TextFrame {
  private final RomText characters;
  private final Map<Glyph, String> glyphNames;

  /** A custom glyph whose name is one character is shown as that character. */
  TextFrame(Rom rom, Map<Glyph, String> glyphNames) {
    this.characters = new RomText(rom);
    this.glyphNames = glyphNames;
  }

  String draw(Glass glass) {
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
