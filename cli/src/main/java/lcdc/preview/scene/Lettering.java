package lcdc.preview.scene;

import java.util.ArrayList;
import java.util.List;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Rom;
import lcdc.font.Roms;

/** The dots of a label. They are lcdc's own fonts, so a picture is the same on every machine. */
final class Lettering {
  private Lettering() {}

  static List<Glyph> glyphs(String text) {
    Rom rom = Roms.standard();
    List<Glyph> glyphs = new ArrayList<>();
    for (int codePoint : text.codePoints().toArray()) {
      glyphs.add(rom.glyph(rom.codeOf(codePoint).orElse('?'), FontSize.DOTS_5X8));
    }
    return glyphs;
  }
}
