package lcdc.screen;

import static lcdc.font.FontSize.DOTS_5X10;
import static lcdc.font.FontSize.DOTS_5X8;
import static org.assertj.core.api.Assertions.assertThat;

import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Roms;
import lcdc.font.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarTest {
  private static final Rom A00 = Roms.standard();

  private static Grid<Glyph> dots(Grid<Symbol> cells, Rom rom, FontSize size) {
    return cells.map(symbol -> rom.dotsOf(symbol, size));
  }

  @ParameterizedTest
  @CsvSource({
    "0,..... .....",
    "4.9,..... .....",
    "5,#.... .....",
    "64,##### #....",
    "65,##### ##...",
    "100,##### #####",
    "-20,..... .....",
    "1e30,##### #####"
  })
  void aBarEndsAtTheNearestDotOnEveryRom(double percent, String row) {
    for (Rom rom : Roms.all()) {
      Grid<Symbol> cells = Bar.of(2, 1, false, rom, DOTS_5X8).draw(percent, 100);

      assertThat(DotArt.format(dots(cells, rom, DOTS_5X8), DOTS_5X8))
          .isEqualTo((row + "\n").repeat(8));
    }
  }

  @Test
  void anUprightBarGrowsFromTheBottomInAllItsColumns() {
    Glyph full = Glyph.full(DOTS_5X8);
    Glyph three = Glyph.of(0, 0, 0, 0, 0, 31, 31, 31);

    assertThat(dots(Bar.of(2, 3, true, A00, DOTS_5X8).draw(11, 24), A00, DOTS_5X8).cells())
        .containsExactly(Glyph.BLANK, Glyph.BLANK, three, three, full, full);
  }

  @ParameterizedTest
  @CsvSource({"a00,true", "hd44780u-a00,true", "cyrillic,true", "a02,false", "st7066-0b,false"})
  void aFullCellIsCodeFfOnlyWhereThatIsABlock(String name, boolean hasBlock) {
    Rom rom = Roms.builtIn(name).orElseThrow();

    assertThat(Bar.of(3, 1, false, rom, DOTS_5X8).draw(1, 1).cells())
        .containsOnly(hasBlock ? new Symbol.Code(0xFF) : new Symbol.Custom(Glyph.full(DOTS_5X8)));
  }

  @ParameterizedTest
  @CsvSource({"a00,10,4", "cyrillic,8,4", "a02,11,5"})
  void inTallCellsABarIsAsHighAsTheRomsBlock(String name, int rows, int slots) {
    Rom rom = Roms.builtIn(name).orElseThrow();
    Bar bar = Bar.of(2, 1, false, rom, DOTS_5X10);

    assertThat(DotArt.format(dots(bar.draw(7, 10), rom, DOTS_5X10), DOTS_5X10))
        .isEqualTo("##### ##...\n".repeat(rows) + "..... .....\n".repeat(11 - rows));
    assertThat(Symbol.glyphsOf(bar.symbols())).hasSize(slots);
  }

  @ParameterizedTest
  @CsvSource({"a00,4,7", "cyrillic,4,7", "a02,5,7", "st7066-0b,5,8"})
  void aFieldsPiecesFitTheSlots(String name, int horizontal, int upright) {
    Rom rom = Roms.builtIn(name).orElseThrow();

    assertThat(Symbol.glyphsOf(Bar.of(1, 1, false, rom, DOTS_5X8).symbols())).hasSize(horizontal);
    assertThat(Symbol.glyphsOf(Bar.of(1, 1, true, rom, DOTS_5X8).symbols())).hasSize(upright);
  }

  @Test
  void aBarWithoutARangeIsEmpty() {
    assertThat(Bar.of(2, 1, false, A00, DOTS_5X8).draw(5, 0).cells())
        .containsOnly(Symbol.Code.BLANK);
  }
}
