package lcdc.preview.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lcdc.font.Characters;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Rom;
import lcdc.font.Roms;
import lcdc.font.Symbol;
import lcdc.font.Typesetter;

/** The dots of a label. They are lcdc's own fonts, so a picture is the same on every machine. */
final class Lettering {
  private static final FontSize SIZE = FontSize.DOTS_5X8;
  private static final Glyph UNKNOWN = Glyph.of(31, 17, 17, 17, 17, 17, 31);

  private Lettering() {}

  static List<Glyph> glyphs(String text) {
    Rom rom = Roms.standard();
    List<Glyph> glyphs = new ArrayList<>();
    for (int i = 0; i < text.length(); i++) {
      OptionalInt code = rom.codeOf(text.charAt(i));
      if (code.isEmpty()) {
        return typeset(text, rom);
      }
      glyphs.add(rom.glyph(code.getAsInt(), SIZE));
    }
    return glyphs;
  }

  /** Kept off the usual path, since it reads the built-in font. */
  private static List<Glyph> typeset(String text, Rom rom) {
    Typesetter typesetter = new Typesetter(rom, SIZE, List.of(), Map.of());
    List<Glyph> glyphs = new ArrayList<>();
    for (String character : Characters.split(text)) {
      for (Symbol symbol :
          typesetter.symbolsOf(character).orElse(List.of(new Symbol.Custom(UNKNOWN)))) {
        glyphs.add(rom.dotsOf(symbol, SIZE));
      }
    }
    return glyphs;
  }
}
