package lcdc.layout;

import lcdc.diagnostic.Diagnostic;
import lcdc.font.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a text.
 *
 * @param origin the character, or the name of the glyph or field, that it shows
 * @param index the char of the text that it came from
 * @param anchored the field, or the glyph of several rows, whose top left corner it is
 * @param complaint what to report if the cell is shown, and not cut off
 */
record Cell(
    Symbol symbol,
    Role role,
    String origin,
    int index,
    @Nullable Meaning anchored,
    @Nullable Diagnostic complaint) {

  /** What a cell means to the breaking of lines. */
  enum Role {
    LETTER,
    /** Belongs with the cell before it, as the second cell of a field does. */
    JOINED,
    SPACE,
    LINE_END
  }

  static Cell of(Symbol symbol, Role role, String origin, int index) {
    return new Cell(symbol, role, origin, index, null, null);
  }
}
