package lcdc.image.cells;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.image.cells.GlyphSearch.Tiles;
import lcdc.image.dots.ImageOptions;

/** Chooses the symbols that show some dots: exactly, or as nearly as a few custom glyphs allow. */
public final class CellChooser {
  private static final long STEPS_FOR_A_STILL = 20_000_000;
  private static final long STEPS_FOR_A_FRAME = 100_000;

  private final OptionalInt maxGlyphs;
  private final long steps;

  private final Rom rom;
  private final FontSize font;

  private final long[] romShapes;
  private long[] lastGlyphs = {};
  private List<Glyph> lastDots = List.of();
  private Grid<Symbol> lastSymbols = Grid.ofRow(List.of());

  private CellChooser(Rom rom, FontSize font, ImageOptions options, long steps) {
    this.maxGlyphs = options.maxGlyphs();
    this.steps = steps;
    this.rom = rom;
    this.font = font;
    List<Glyph> shapes = rom.shapes(font);
    romShapes = new long[shapes.size()];
    for (int i = 0; i < romShapes.length; i++) {
      romShapes[i] = shapes.get(i).bits();
    }
  }

  public static CellChooser forStill(Rom rom, FontSize font, ImageOptions options) {
    return new CellChooser(rom, font, options, STEPS_FOR_A_STILL);
  }

  /** Searches less, but starts each frame from the glyphs of the one before. */
  public static CellChooser forAnimation(Rom rom, FontSize font, ImageOptions options) {
    return new CellChooser(rom, font, options, STEPS_FOR_A_FRAME);
  }

  /** A frame equal to the last keeps its symbols, even if a new search might find better ones. */
  public Grid<Symbol> choose(Grid<Glyph> dots) {
    if (!dots.cells().equals(lastDots)) {
      lastDots = dots.cells();
      lastSymbols = symbolsFor(dots);
    }
    return lastSymbols;
  }

  private Grid<Symbol> symbolsFor(Grid<Glyph> dots) {
    Map<Glyph, Integer> counts = new LinkedHashMap<>();
    for (Glyph tile : dots.cells()) {
      if (rom.symbolFor(tile, font) instanceof Symbol.Custom) {
        counts.put(tile, counts.getOrDefault(tile, 0) + 1);
      }
    }
    if (maxGlyphs.isEmpty() || counts.size() <= maxGlyphs.getAsInt()) {
      return dots.map(tile -> rom.symbolFor(tile, font));
    }
    Tiles tiles = new Tiles(counts, romShapes);
    lastGlyphs = new GlyphSearch(tiles, maxGlyphs.getAsInt()).run(lastGlyphs, steps);
    Map<Glyph, Glyph> shown = new HashMap<>();
    for (int i = 0; i < tiles.count(); i++) {
      shown.put(new Glyph(tiles.shape(i)), new Glyph(tiles.nearest(i, lastGlyphs)));
    }
    return dots.map(tile -> rom.symbolFor(shown.getOrDefault(tile, tile), font));
  }
}
