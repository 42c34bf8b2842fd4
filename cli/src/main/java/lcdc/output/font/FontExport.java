package lcdc.output.font;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.BadInputException;
import lcdc.font.BdfWriter;
import lcdc.font.BitmapFont;
import lcdc.font.Characters;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Icons;
import lcdc.font.Rom;
import lcdc.output.glyph.NamedArt;
import lcdc.output.text.Comments;

/**
 * A font to be written as BDF. What stands for no character goes into Unicode's private use area.
 *
 * @param names what some of the characters are called
 */
public record FontExport(BitmapFont font, Map<Integer, String> names) {

  /** Every character of each code. A code without one is U+E000 plus the code. */
  public static FontExport of(Rom rom, FontSize size) {
    Map<Integer, Glyph> cells = new HashMap<>();
    for (Rom.Entry entry : rom.entries()) {
      Glyph glyph = rom.glyph(entry.code(), size);
      entry.codePoints().forEach(codePoint -> cells.put(codePoint, glyph));
      if (entry.codePoints().isEmpty() && !glyph.equals(Glyph.BLANK)) {
        cells.put(Characters.FIRST_PRIVATE + entry.code(), glyph);
      }
    }
    return new FontExport(BitmapFont.ofCells(rom.name(), cells, rom), Map.of());
  }

  /** Characters keep their numbers, and the cells of other drawings follow from U+E000 on. */
  public static FontExport of(String name, List<NamedArt> drawings, Rom rom, FontSize size) {
    Map<Integer, Glyph> cells = new HashMap<>();
    Map<Integer, String> names = new HashMap<>();
    for (NamedArt art : drawings) {
      if (isOneCodePoint(art)) {
        cells.put(art.title().codePointAt(0), art.dots(rom, size).at(0, 0));
      }
    }
    int next = Characters.FIRST_PRIVATE;
    for (NamedArt art : drawings) {
      List<Glyph> glyphs = isOneCodePoint(art) ? List.of() : art.dots(rom, size).cells();
      for (int i = 0; i < glyphs.size(); i++) {
        while (cells.putIfAbsent(next, glyphs.get(i)) != null) {
          next++;
        }
        names.put(next, glyphs.size() == 1 ? art.name() : art.name() + "_" + i);
      }
    }
    if (next > Characters.LAST_PRIVATE) {
      throw new BadInputException(
          null, name + " has more cells than the 6400 characters for private use; split it");
    }
    return new FontExport(BitmapFont.ofCells(name, cells, rom), names);
  }

  public static FontExport of(Icons icons, Rom rom, FontSize size) {
    List<NamedArt> drawings =
        icons.byName().values().stream()
            .map(icon -> NamedArt.exact(icon.name(), icon.name(), icon.dots()))
            .toList();
    return of(Icons.NAME, drawings, rom, size);
  }

  private static boolean isOneCodePoint(NamedArt art) {
    return art.isCharacter() && art.title().codePoints().count() == 1;
  }

  public String bdf(String family) {
    return BdfWriter.write(font, family, Comments.TERMS, names);
  }
}
