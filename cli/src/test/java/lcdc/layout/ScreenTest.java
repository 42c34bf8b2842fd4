package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import lcdc.font.FontSize;
import lcdc.font.Grid;
import lcdc.font.Roms;
import lcdc.font.Symbol;
import lcdc.screen.BigFont;
import lcdc.screen.Layout;
import lcdc.screen.Screen.Cursor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenTest {
  private static Reading screen(String body) {
    return Reading.of("display: 16x2\nscreens:\n  main: " + body.replace("\n", "\n    ") + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "|\nHello\n  world",
        "\n- Hello\n- '  world'",
        "[Hello, \"  world\"]",
        "\"Hello\\n  world\"",
        "\nrows: [Hello, \"  world\"]",
        "\nROWS: |\n  Hello\n    world\n\n",
        "\nrows: Hello\nplace: { row: 1, col: 2, text: world }",
      })
  void everyFormGivesTheSameScreen(String body) {
    assertThat(screen(body).rows()).containsExactly("Hello", "  world");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "007",
        "1.50",
        "12:30",
        "off",
        "No",
        "null",
        "0x1F",
        "1e3",
        "1_000",
        "2026-01-02",
        "=",
        "<<"
      })
  void scalarsShowAsTyped(String text) {
    assertThat(screen("\n- " + text).rows()).containsExactly(text, "");
  }

  @Test
  void aTildeIsNotNull() {
    assertThat(screen("\n- ~").rows()).containsExactly("<~>", "");
  }

  @Test
  void aScreenOrARowWithNothingInItIsBlank() {
    assertThat(screen("").rows()).containsExactly("", "");
    assertThat(screen("\n-\n- b").rows()).containsExactly("", "b");
  }

  @Test
  void doubledBracesAreBraces() {
    assertThat(screen("'{{x}} {{{0x41}}}'").rows()).containsExactly("{x} {A}", "");
  }

  @Test
  void spacesAtTheEndOfABlockRowNeedNotFit() {
    assertThat(screen("|\n0123456789abcdef   ").rows()).containsExactly("0123456789abcdef", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          { left: Heat, right: 21 }               | `Heat          21`
          { center: " Menu ", fill: "-" }         | `----- Menu -----`
          { center: odd }                         | `      odd`
          { fill: "=" }                           | `================`
          { left: Long label, center: x, right: y } | `Long labelx    y`
          { left: Sure?, right: ? help }          | `Sure?     ? help`
          right: end                              | `             end`
          """)
  void alignsRows(String row, String shown) {
    assertThat(screen("\n- " + row).rows()).containsExactly(shown, "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{ right: 12:30 }", "{ rows: { right: 12:30 } }"})
  void oneAlignedRowNeedsNoList(String body) {
    assertThat(screen(body).rows()).containsExactly("           12:30", "");
  }

  @Test
  void placesItemsOverTheRowsInOrder() {
    String body = "\nrows: [aaaaaaaa]\nplace:\n- { col: 1, text: bbb }\n- { col: 2, text: c }";
    assertThat(screen(body).rows()).containsExactly("abcbaaaa", "");
  }

  @Test
  void wrapsAndAlignsTextInABoxThatHidesWhatIsBehindIt() {
    String body =
        """

        rows: ["................", "................"]
        place: [{ col: 4, text: Turn to change, width: 8, height: 2, align: center }]
        """;
    assertThat(screen(body).rows()).containsExactly("....Turn to ....", ".... change ....");
  }

  @Test
  void breaksAWordOnlyIfItIsLongerThanItsBox() {
    assertThat(screen("{ place: { text: abcdefg h, width: 5, height: 2 } }").rows())
        .containsExactly("abcde", "fg h");
  }

  @Test
  void aBarIsDrawnToTheDot() {
    Layout layout = screen("{ place: { col: 1, bar: 64%, width: 10 } }").layout();
    int lit = 0;
    for (Symbol cell : layout.screens().get(0).cells().row(0)) {
      lit += Integer.bitCount(layout.display().rom().dotsOf(cell, FontSize.DOTS_5X8).row(0));
    }
    assertThat(lit).isEqualTo(32);
  }

  @Test
  void aHeightMakesABarUpright() {
    assertThat(screen("{ place: { col: 1, bar: 75, height: 2 } }").rows())
        .containsExactly(" <upright bar>", " █");
  }

  @Test
  void bigDigitsTakeTheirValueFromAVar() {
    String yaml = "display: 16x2\nvars: { t: '1:5' }\nscreens: { a: { place: { big: '{t}' } } }";
    Grid<Symbol> digits = BigFont.of(2, Roms.standard(), null).draw("1:5", null);
    assertThat(Reading.of(yaml).layout().screens().get(0).cells())
        .isEqualTo(Grid.<Symbol>filled(16, 2, Symbol.Code.BLANK).overlaid(0, 0, digits));
  }

  @ParameterizedTest
  @CsvSource({"underline,true,false", "Blink,false,true", "BOTH,true,true"})
  void readsTheCursor(String style, boolean underline, boolean blink) {
    Layout layout = screen("{ cursor: { row: 1, col: 4, style: " + style + " } }").layout();
    assertThat(layout.screens().get(0).cursor()).isEqualTo(new Cursor(1, 4, underline, blink));
  }

  @Test
  void truncatingCutsRowsAndDropsThoseBelowTheDisplay() {
    Reading reading = screen("[0123456789abcdefXYZ, b, c]").truncate();
    assertThat(reading.rows()).containsExactly("0123456789abcdef", "b");
    assertThat(reading.messages()).isEmpty();
  }

  @Test
  void wrappingCarriesALongRowIntoTheNext() {
    assertThat(screen("[The quick brown fox jumps]").wrap().rows())
        .containsExactly("The quick brown", "fox jumps");
  }
}
