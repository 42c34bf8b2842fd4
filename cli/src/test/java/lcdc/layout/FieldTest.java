package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lcdc.font.Symbol;
import lcdc.screen.BigNumber;
import lcdc.screen.Field;
import lcdc.screen.Field.Align;
import lcdc.screen.Field.NumberFormat;
import lcdc.screen.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldTest {
  private static Reading field(String definition) {
    return Reading.of(
        "display: 16x2\nglyphs: { bell: [4, 14, 14, 31] }\nlists: { menu: [Heat, 'Cool {bell}'] }\n"
            + ("fields: { f: " + definition + " }\n")
            + "screens: { main: ['[{f}]'] }");
  }

  private static Screen screenOf(Reading reading) {
    return reading.layout().screens().get(0);
  }

  private static Field.Content contentOf(String definition) {
    return screenOf(field(definition)).fields().get(0).field().content();
  }

  @Test
  void aFieldLeavesItsCellsBlankWhateverItsValue() {
    Screen screen = screenOf(field("{ width: 3, example: abc }").set("f", "xyz"));
    assertThat(screen.cells().row(0).subList(1, 4)).containsOnly(Symbol.Code.BLANK);
    assertThat(screen.fields().get(0).column()).isEqualTo(1);
    assertThat(screen.fields().get(0).value().cells()).hasSize(3).contains(new Symbol.Code('x'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { width: 3, align: right }           | 99          | [ 99]
          { width: 5, align: Center }          | ab          | [ ab  ]
          { width: 3, pad: "0" }               | 7           | [007]
          { width: 5, pad: 0 }                 | -1.5        | [-01.5]
          { width: 4, pad: 0, base: 16 }       | 1F          | [001F]
          { width: 3, pad: 0 }                 | --          | [-- ]
          { width: 6 }                         | {bell}      | [{bell}]
          { width: 4, chars: ł }               | ł°          | [<ł>°  ]
          { choices: menu }                    | Heat        | [Heat  ]
          { choices: menu }                    | Cool {bell} | [Cool <bell>]
          { choices: menu, align: right }      | 0           | [  Heat]
          { choices: [2, 1, 0], width: 2 }     | 0           | [0 ]
          { bar: true, width: 4 }              | 50%         | [██  ]
          """)
  void showsTheValueThatIsSet(String definition, String value, String shown) {
    assertThat(field(definition).set("f", value).rows()).containsExactly(shown, "");
  }

  @Test
  void withoutAnExampleChoicesShowTheFirstAndOthersNothing() {
    assertThat(field("{ choices: [On, Off] }").rows()).startsWith("[On ]");
    assertThat(field("{ width: 2 }").rows()).startsWith("[  ]");
    assertThat(field("{ width: 2, bar: true }").rows()).startsWith("[  ]");
  }

  @Test
  void keepsTheFormatOfNumbers() {
    assertThat(contentOf("{ width: 5, align: right, decimals: 1, pad: '0', base: 16 }"))
        .isEqualTo(new Field.Text(Align.RIGHT, new NumberFormat(1, true, 16), Map.of()));
  }

  @Test
  void charsAreKnownByTheirCharactersAndNames() {
    Field.Text text = (Field.Text) contentOf("{ width: 5, chars: 'ł {bell}°e\u0300' }");
    assertThat(text.chars().keySet()).containsExactly("ł", "bell", "°", "è");
    assertThat(text.chars().get("°")).containsExactly(new Symbol.Code(0xDF));
  }

  @Test
  void theExampleOfBigDigitsSetsTheirWidthAndDecimals() {
    Field clock = screenOf(bigField("12:34")).fields().get(0).field();
    assertThat(List.of(clock.width(), clock.height())).containsExactly(15, 2);
    Field.Content reading = screenOf(bigField("21.5")).fields().get(0).field().content();
    assertThat(((BigNumber) reading).format().decimals()).isEqualTo(1);
  }

  @Test
  void bigDigitsArePaddedAsTheFirmwareWouldPadThem() {
    String yaml =
        "display: 16x2\nfields: { t: { big: 2, pad: 0, example: '12:34' } }\nscreens: { a: '{t}' }";
    assertThat(screenOf(Reading.of(yaml).set("t", "9:05")).filledCells())
        .isEqualTo(screenOf(bigField("09:05")).withExamples().filledCells());
  }

  private static Reading bigField(String example) {
    return Reading.of(
        "display: 16x2\nfields: { t: { big: 2, example: '"
            + example
            + "' } }\nscreens: { a: '{t}' }");
  }

  @Test
  void aValueCannotBringAGlyphOfItsOwn() {
    assertThat(field("{ width: 4 }").set("f", "ł").messages())
        .isEqualTo(
            "--set f: error: \"ł\" needs a custom glyph, for which the field \"f\" keeps no slot;"
                + " add it to the field's \"chars\"");
    assertThat(field("{ width: 4 }").set("f", "ł☃").replace("?").rows()).startsWith("[l?  ]");
  }

  @Test
  void aValueThatIsTooLongIsAnErrorUnlessTruncated() {
    assertThat(field("{ width: 2 }").set("f", "abc").messages())
        .startsWith("--set f: error: the text is 1 cell too long");
    assertThat(field("{ width: 2 }").set("f", "abc").truncate().rows()).startsWith("[ab]");
  }

  @Test
  void countsTheTextsOfEachList() {
    assertThat(field("{ width: 1 }").layout().listLengths()).isEqualTo(Map.of("menu", 2));
  }
}
