package lcdc.layout;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.screen.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes wrong for people who drive these displays without a compiler. */
class PitfallsTest {
  private static final String SLOT = "slot";

  private static String glyphs(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "  g" + i + ": [21, " + (i + 1) + ", 10]\n")
        .collect(joining("", "glyphs:\n", ""));
  }

  private static String row(int from, int to) {
    return IntStream.range(from, to).mapToObj(i -> "{g" + i + "}").collect(joining("", "'", "'"));
  }

  @ParameterizedTest
  @CsvSource({
    "30°C, a00, 33 30 df 43",
    "°, a02, b0",
    "°, st7066-0b, b2",
    "°, cyrillic, slot",
    "äöü Ä, a00, e1 ef f5 20 slot",
    "Ä, a02, c4",
    "è!, a00, slot 21",
    "e\u0300!, a00, slot 21",
    "\\¥→, a00, slot 5c 7e",
  })
  void charactersGetTheCodesOfTheRom(String text, String rom, String codes) {
    Layout layout = Reading.ofText("16x2", text).with(DisplayKey.ROM, rom).layout();
    assertThat(layout.screens().get(0).cells().row(0))
        .map(cell -> cell instanceof Symbol.Code code ? Integer.toHexString(code.value()) : SLOT)
        .startsWith(codes.split(" ", -1));
  }

  @Test
  void aNinthGlyphIsAnErrorThatListsThem() {
    assertThat(
            Reading.of("display: 16x2\nscreens: { a: " + row(0, 9) + " }\n" + glyphs(9)).messages())
        .isEqualTo(
            "ui.yaml:2:12: error: the screen \"a\" needs 9 custom glyphs, and the display has 8"
                + " free slots: g0, g1, g2, g3, g4, g5, g6, g7, g8; use 1 fewer (no other ROM"
                + " would hold them)");
  }

  @Test
  void theLimitHoldsForEachScreenAndNotForTheLayout() {
    String screens = "screens: { a: " + row(0, 8) + ", b: " + row(3, 11) + " }\n";
    assertThat(Reading.of("display: 16x2\n" + screens + glyphs(11)).layout().glyphNames())
        .hasSize(11);
  }

  @Test
  void eachHalfOfA40x4HasSlotsOfItsOwn() {
    String layout = "display: 40x4\n" + glyphs(17) + "screens: { a: [" + row(0, 8) + ", '', ";
    assertThat(Reading.of(layout + row(8, 16) + "] }").messages()).isEmpty();
    assertThat(Reading.of(layout + row(8, 17) + "] }").messages())
        .contains("needs 9 custom glyphs in its lower half");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a02", "st7066-0b"})
  void aFullBarIsSolidOnARomWhoseLastCodeIsALetter(String rom) {
    String yaml = "display: 8x1\nscreens: { a: { place: { bar: 100 } } }";
    assertThat(Reading.of(yaml).with(DisplayKey.ROM, rom).layout().screens().get(0).cells().cells())
        .containsOnly(new Symbol.Custom(Glyph.full(FontSize.DOTS_5X8)));
  }

  @Test
  void wrappedTextOnA20x4GoesOnInTheNextRow() {
    assertThat(Reading.ofText("20x4", "This text is too long for one row").wrap().rows())
        .containsExactly("This text is too", "long for one row", "", "");
  }
}
