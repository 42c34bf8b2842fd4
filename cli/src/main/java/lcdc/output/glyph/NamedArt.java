package lcdc.output.glyph;

import java.util.List;
import java.util.OptionalInt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.output.text.CNames;

/**
 * A picture, a frame of one, or a character of a font, ready to be written.
 *
 * @param title what the user knows it by: a file's name, or the character
 * @param name the wish for its identifier
 * @param wrongDots how far an approximation is off; empty where each cell is a glyph of its own
 */
public record NamedArt(
    String title, String name, boolean isCharacter, Grid<Symbol> cells, OptionalInt wrongDots) {
  public static NamedArt ofCharacter(String character, Glyph glyph) {
    Grid<Symbol> cell = Grid.filled(1, 1, new Symbol.Custom(glyph));
    return new NamedArt(character, CNames.byNumbers(character), true, cell, OptionalInt.empty());
  }

  /** Gives every cell a glyph, blank and equal ones too, so that a cell's place is its index. */
  public static NamedArt exact(String title, String name, Grid<Glyph> dots) {
    return new NamedArt(title, name, false, dots.map(Symbol.Custom::new), OptionalInt.empty());
  }

  public static NamedArt approximate(String title, String name, Grid<Symbol> cells, int wrongDots) {
    return new NamedArt(title, name, false, cells, OptionalInt.of(wrongDots));
  }

  public NamedArt named(String newName) {
    return new NamedArt(newName, newName, false, cells, wrongDots);
  }

  /** The dots as the display will show them. */
  public Grid<Glyph> dots(Rom rom, FontSize font) {
    return cells.map(cell -> rom.dotsOf(cell, font));
  }

  /** Whether it takes a map to tell which glyph or ROM character each cell shows. */
  boolean needsMap() {
    return wrongDots.isPresent();
  }

  List<Glyph> glyphs() {
    if (needsMap()) {
      return List.copyOf(Symbol.glyphsOf(cells.cells()));
    }
    return cells.map(cell -> ((Symbol.Custom) cell).glyph()).cells();
  }
}
