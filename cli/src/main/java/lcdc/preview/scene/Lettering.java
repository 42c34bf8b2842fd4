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

  /** The ROM squeezes these above the baseline, to keep its last row for the cursor. */
  private static final Map<Character, Glyph> DESCENDERS =
      Map.of(
          'g',
          Glyph.of(0, 0, 15, 17, 17, 15, 1, 14),
          'j',
          Glyph.of(2, 0, 6, 2, 2, 2, 18, 12),
          'p',
          Glyph.of(0, 0, 30, 17, 17, 30, 16, 16),
          'q',
          Glyph.of(0, 0, 15, 17, 17, 15, 1, 1),
          'y',
          Glyph.of(0, 0, 17, 17, 17, 15, 1, 14));

  private Lettering() {}

  static List<Glyph> glyphs(String text) {
    Rom rom = Roms.standard();
    List<Glyph> glyphs = new ArrayList<>();
    for (int i = 0; i < text.length(); i++) {
      OptionalInt code = rom.codeOf(text.charAt(i));
      if (code.isEmpty()) {
        return typeset(text, rom);
      }
      glyphs.add(DESCENDERS.getOrDefault(text.charAt(i), rom.glyph(code.getAsInt(), SIZE)));
    }
    return glyphs;
  }

  /** Kept off the usual path, since it reads the built-in font. */
  private static List<Glyph> typeset(String text, Rom rom) {
    Typesetter typesetter = new Typesetter(rom, SIZE, List.of(), Map.of());
    List<Glyph> glyphs = new ArrayList<>();
    for (String character : Characters.split(text)) {
      if (character.length() == 1 && DESCENDERS.containsKey(character.charAt(0))) {
        glyphs.add(DESCENDERS.get(character.charAt(0)));
        continue;
      }
      for (Symbol symbol :
          typesetter.symbolsOf(character).orElse(List.of(new Symbol.Custom(UNKNOWN)))) {
        glyphs.add(rom.dotsOf(symbol, SIZE));
      }
    }
    return glyphs;
  }
}
