package lcdc.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import lcdc.font.Characters;
import lcdc.font.FontSize;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Roms;
import lcdc.font.Symbol;
import lcdc.screen.Field.NumberFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BigNumberTest {
  private static BigNumber like(String example, int height, Rom rom) {
    return BigNumber.of(example, BigFont.of(height, rom, null), "", NumberFormat.PLAIN, null);
  }

  private static BigNumber like(String example) {
    return like(example, 2, Roms.standard());
  }

  @ParameterizedTest
  @CsvSource({"8,3", "12,7", "12:34,15", "21.5,11", "-5,7", "' 5',7", ".5,4", "12:34:56,23"})
  void aDigitIsThreeCellsWideWithABlankColumnOnlyBetweenDigits(String text, int width) {
    assertThat(like(text).draw(text, null).columns()).isEqualTo(width);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void allDigitsAndABarFitTheEightSlotsOfEveryRom(int height) {
    for (Rom rom : Roms.all()) {
      List<Symbol> symbols = new ArrayList<>(like("-1:2.3", height, rom).symbols());
      symbols.addAll(Bar.of(10, 1, false, rom, FontSize.DOTS_5X8).symbols());

      assertThat(Symbol.glyphsOf(symbols))
          .as(rom.name())
          .hasSizeLessThanOrEqualTo(mostGlyphs(rom, height));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void everyCharacterHasAShapeOfItsOwn(int height) {
    BigNumber number = like("0.0", height, Roms.standard());

    assertThat(number.wideShapes().keySet())
        .map(String::valueOf)
        .isEqualTo(Characters.split(" -0123456789"));
    assertThat(number.narrowShapes().keySet()).containsExactly(' ', '-', '.', ':');
    assertThat(number.wideShapes().values())
        .doesNotHaveDuplicates()
        .allMatch(shape -> shape.columns() == 3 && shape.rows() == height);
    assertThat(number.narrowShapes().values())
        .doesNotHaveDuplicates()
        .allMatch(shape -> shape.columns() == 1 && shape.rows() == height);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void allLettersAndDigitsDifferAndTogetherFitTheEightSlotsOfEveryRom(int height) {
    for (Rom rom : Roms.all()) {
      BigFont font = BigFont.of(height, rom, null);
      BigNumber field = BigNumber.of("1:2", font, BigFont.LETTERS, NumberFormat.PLAIN, null);
      List<Symbol> symbols = new ArrayList<>(field.symbols());
      symbols.addAll(font.draw(BigFont.LETTERS + BigFont.DIGITS, null).cells());

      assertThat(field.letters()).hasSize(30);
      assertThat(font.wide().values())
          .doesNotHaveDuplicates()
          .allMatch(shape -> shape.columns() == 3 && shape.rows() == height);
      assertThat(Symbol.glyphsOf(symbols))
          .as(rom.name())
          .hasSizeLessThanOrEqualTo(mostGlyphs(rom, height));
    }
  }

  @Test
  void aFixedTextIsInCapitalsAndHasANarrowDegreeSign() {
    BigFont font = BigFont.of(2, Roms.standard(), null);

    assertThat(font.draw("Stop", null)).isEqualTo(font.draw("STOP", null));
    assertThat(font.draw("21.5°C", null).columns()).isEqualTo(15);
  }

  @Test
  void aFixedTextTakesOnlyTheGlyphsThatItShows() {
    assertThat(Symbol.glyphsOf(like("7").draw("7", null).cells())).hasSize(1);
    assertThat(Symbol.glyphsOf(like("7").symbols())).hasSize(3);
  }

  @Test
  void aShortTextStandsAtTheRightAndAColonCanBlink() {
    BigNumber clock = like("12:34");

    assertThat(clock.draw("9:05", null)).isEqualTo(clock.draw(" 9:05", null));
    assertThat(clock.draw("12 34", null))
        .isEqualTo(clock.draw("12:34", null).overlaid(0, 7, Grid.filled(1, 2, Symbol.Code.BLANK)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1ß|there is no big \"ß\" (U+00DF); there are A to Z, 0 to 9, space and . : - + / % °",
        "1°|a big field shows \"°\" only if that is among its \"chars\"; add it there",
        "123:45|\"123:45\" has 6 characters, and the big digits have 5 places; give the field a longer example",
        "1234|\"1234\" does not fit the places of the big digits; write it like \"00:00\"",
      })
  void aTextThatDoesNotFitSaysWhy(String text, String message) {
    assertThatThrownBy(() -> like("12:34").draw(text, null)).hasMessage("lcdc: error: " + message);
  }

  @Test
  void onlyThreeHeightsExist() {
    assertThatThrownBy(() -> like("1", 5, Roms.standard()))
        .hasMessage("lcdc: error: big digits are 2, 3 or 4 rows high, not 5");
  }

  /**
   * The one ROM that has neither a full block nor the dots of a colon and a point two rows high.
   */
  private static int mostGlyphs(Rom rom, int height) {
    return height == 2 && rom.name().equals("us2066-b") ? 10 : 8;
  }
}
