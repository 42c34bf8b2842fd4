package lcdc.image.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Roms;
import lcdc.font.Symbol;
import lcdc.image.cells.GlyphSearch.Tiles;
import lcdc.image.dots.ImageOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlyphSearchTest {
  private static final FontSize FONT = FontSize.DOTS_5X8;

  /**
   * Pictures whose dots lie in one row have only 32 possible glyphs, so all choices can be tried.
   */
  @Test
  void onSmallPicturesItFindsTheTrueOptimum() {
    Random random = new Random(6);
    long[] rom = {0, 0b11111};
    for (int trial = 0; trial < 40; trial++) {
      Map<Glyph, Integer> counts = new LinkedHashMap<>();
      while (counts.size() < 12) {
        counts.put(new Glyph(1 + random.nextInt(30)), 1 + random.nextInt(5));
      }
      Tiles tiles = new Tiles(counts, rom);
      int least = Integer.MAX_VALUE;
      for (int all = 0; all < 1 << 15; all++) {
        least = Math.min(least, wrongDots(tiles, new long[] {all & 31, all >> 5 & 31, all >> 10}));
      }
      assertThat(wrongDots(tiles, new GlyphSearch(tiles, 3).run(new long[0], 200_000)))
          .isEqualTo(least);
    }
  }

  @Test
  void aGlyphNeedNotOccurInThePicture() {
    Glyph middle = Glyph.of(21, 10, 21, 10, 21, 10, 21, 10);
    List<Glyph> variants =
        IntStream.range(0, 5).mapToObj(dot -> new Glyph(middle.bits() ^ 1L << dot)).toList();
    assertThat(approximate(Grid.ofRow(variants), 1).cells())
        .containsOnly(new Symbol.Custom(middle));
  }

  @Test
  void romCharactersAndEqualCellsCostNoGlyph() {
    Glyph own = Glyph.of(1, 2, 4, 8, 16, 8, 4, 3);
    Grid<Glyph> dots = Grid.ofRow(List.of(own, Roms.standard().glyph('A', FONT), Glyph.BLANK, own));
    assertThat(approximate(dots, 1).cells())
        .containsExactly(
            new Symbol.Custom(own),
            new Symbol.Code('A'),
            Symbol.Code.BLANK,
            new Symbol.Custom(own));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 8})
  void itUsesNoMoreGlyphsThanAllowedAndTheSameOnesEachTime(int most) {
    Random random = new Random(7);
    Grid<Glyph> noise =
        Grid.filled(20, 4, 0).map(cell -> new Glyph(random.nextLong()).croppedTo(FONT));
    Grid<Symbol> cells = approximate(noise, most);
    assertThat(Symbol.glyphsOf(cells.cells())).hasSize(most);
    assertThat(approximate(noise, most)).isEqualTo(cells);
  }

  private static Grid<Symbol> approximate(Grid<Glyph> dots, int most) {
    ImageOptions options = ImageOptions.DEFAULT.with("max-glyphs", Integer.toString(most), null);
    return CellChooser.forStill(Roms.standard(), FONT, options).choose(dots);
  }

  private static int wrongDots(Tiles tiles, long[] glyphs) {
    int wrong = 0;
    for (int tile = 0; tile < tiles.count(); tile++) {
      wrong += tiles.weight(tile) * tiles.distance(tile, tiles.nearest(tile, glyphs));
    }
    return wrong;
  }
}
