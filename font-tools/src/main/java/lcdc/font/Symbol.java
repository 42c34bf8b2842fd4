package lcdc.font;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/** What a cell is to show: a character code, or a glyph that needs a CGRAM slot. */
public sealed interface Symbol {
  /** A fixed character code: one of the ROM's or, below 16, a slot that the firmware keeps. */
  record Code(int value) implements Symbol {
    public static final Code BLANK = new Code(0x20);

    public Code {
      Objects.checkIndex(value, 256);
    }
  }

  /** Dots that the ROM does not have. */
  record Custom(Glyph glyph) implements Symbol {}

  /** The distinct glyphs among some symbols, in the order of their first use. */
  static Set<Glyph> glyphsOf(Collection<Symbol> symbols) {
    Set<Glyph> glyphs = new LinkedHashSet<>();
    for (Symbol symbol : symbols) {
      if (symbol instanceof Custom custom) {
        glyphs.add(custom.glyph());
      }
    }
    return glyphs;
  }
}
