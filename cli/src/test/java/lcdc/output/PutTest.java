package lcdc.output;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdc.display.Displays;
import lcdc.font.Roms;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exact bytes of the header's functions for fields. */
@Tag("slow")
class PutTest {
  private static final String LAYOUT =
      """
      display: 20x4
      glyphs:
        dot: [0, 0, 0, 4, 0, 0, 0, 4]
      fields:
        small: { width: 3, align: right }
        temp: { width: 5, align: right, decimals: 1 }
        cramped: { width: 4, decimals: 2 }
        padded: { width: 6, pad: "0", decimals: 2 }
        hex: { width: 8, base: 16, pad: "0" }
        long: { width: 11 }
        word: { width: 6, align: center, chars: "°{dot}" }
        mode: { choices: ["On", "Off"] }
        level: { width: 4, bar: true }
      screens:
        meter: ["{level}"]
        main: ["{small}{temp}{cramped}{padded}", "{hex}{long}", "{word}", "{mode}"]
        edit:
          rows: ["{small}"]
          cursor: { row: 1, col: 2, style: underline }
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder).header(LAYOUT);
  }

  @Test
  void aNumberIsPaddedSoThatNothingOfTheLastOneStays() {
    assertThat(numbers("small", "100", "99", "0", "-99"))
        .containsExactly("100", " 99", "  0", "-99");
  }

  @Test
  void aNumberThatDoesNotFitIsAllHashes() {
    assertThat(numbers("small", "1000", "-100", "INT32_MIN")).containsOnly("###");
    assertThat(numbers("cramped", "999", "1000", "-1")).containsExactly("9.99", "####", "####");
  }

  @Test
  void decimalsHaveADigitBeforeThePoint() {
    assertThat(numbers("temp", "215", "5", "-5", "0", "-999", "-1000"))
        .containsExactly(" 21.5", "  0.5", " -0.5", "  0.0", "-99.9", "#####");
  }

  @Test
  void zerosGoAfterTheSign() {
    assertThat(numbers("padded", "7", "-7", "-9999", "-10000"))
        .containsExactly("000.07", "-00.07", "-99.99", "######");
  }

  @Test
  void hexadecimalIsUnsigned() {
    assertThat(numbers("hex", "0xBEE", "-1")).containsExactly("00000BEE", "FFFFFFFF");
  }

  @Test
  void theEndsOfTheRangeAreRight() {
    assertThat(numbers("long", "INT32_MIN", "INT32_MAX"))
        .containsExactly("-2147483648", "2147483647 ");
  }

  @Test
  void textIsAlignedAndCutToTheField() {
    Trace trace =
        bench.run(
            """
            ui_put(&bus, ui_field_main_word, "abc");
            ui_put(&bus, ui_field_main_word, "");
            ui_put(&bus, ui_field_main_word, "much too long");
            """);

    assertThat(trace.written()).isEqualTo("<94> abc  <94>      <94>much t");
  }

  @Test
  void aGlyphDoesNotEndAStringNorDoesACodeSwallowALetter() {
    Trace trace =
        bench.run(
            """
            ui_put(&bus, ui_field_main_word,
                   UI_CHAR_MAIN_WORD_DOT "12" UI_CHAR_MAIN_WORD_U00B0 "C!");
            """);

    assertThat(trace.written()).matches("<94>[\\x08-\\x0F]12\\xDFC!");
  }

  @Test
  void aChoiceOutOfRangeIsBlank() {
    Trace trace =
        bench.run(
            """
            for (int i = -1; i < 3; i++) ui_put_choice(&bus, ui_field_main_mode, i);
            ui_put_choice(&bus, ui_field_main_mode, 65536);
            """);

    assertThat(trace.written()).isEqualTo("<D4>   <D4>On <D4>Off<D4>   <D4>   ");
  }

  @Test
  void aFieldOfAnotherKindIsLeftAlone() {
    Trace trace =
        bench.run(
            """
            ui_put_choice(&bus, ui_field_main_word, 0);
            ui_put_bar(&bus, ui_field_main_word, 1, 2);
            ui_put_bar(&bus, ui_field_main_mode, 1, 2);
            ui_put(&bus, ui_field_main_mode, "ab");
            ui_put_int(&bus, ui_field_main_mode, 1);
            ui_put(&bus, ui_field_meter_level, "ab");
            ui_put_int(&bus, ui_field_meter_level, INT32_MAX);
            ui_put_choice(&bus, ui_field_meter_level, 0);
            """);

    assertThat(trace.events()).isEmpty();
  }

  @Test
  void theCursorGoesIntoAFieldAndAPutTakesItBack() {
    Trace trace =
        bench.run(
            """
            ui_cursor(&bus, ui_field_edit_small, 1);
            ui_cursor(&bus, ui_field_edit_small, 200);
            ui_put_int(&bus, ui_field_edit_small, 7);
            """);

    assertThat(trace.written()).isEqualTo("<81><82><80>  7<C2>");
  }

  @Test
  void aFieldCrossesTheSplitOfA16x1() {
    bench.header("display: 16x1\nfields: { f: { width: 4 } }\nscreens: { s: [\"Value {f}\"] }\n");

    assertThat(bench.run("ui_put(&bus, ui_field_s_f, \"abcd\");").written())
        .isEqualTo("<86>ab<C0>cd");
  }

  @ParameterizedTest
  @CsvSource({"12:34, 905, 9:05", "12:34, 5, 0:05", "-12.5, -5, -0.5", "123, -12, -12"})
  void aBigNumberKeepsTheMarksOfItsExample(String example, int number, String text) {
    bench.header(
        """
        display: 20x2
        fields: { n: { big: 2, example: "%s" } }
        screens: { s: { place: [{ row: 0, col: 0, field: n }] } }
        """
            .formatted(example));

    Trace trace =
        bench.run(
            """
            ui_play(&bus, ui_reset);
            ui_play(&bus, ui_setup);
            ui_play(&bus, ui_screen_s);
            ui_put_int(&bus, ui_field_s_n, INT32_MAX);
            mark(0);
            ui_put_int(&bus, ui_field_s_n, %d);
            mark(0);
            """
                .formatted(number));

    List<Trace.Look> looks = trace.playOn(Displays.of("20x2"));
    assertThat(looks.get(0).glass().codes().row(1)).startsWith(0x23, 0x23, 0x23, 0x23);
    assertThat(Workbench.dotsOf(looks.get(1).glass()))
        .isEqualTo(bench.previewDots("--set n=" + text));
  }

  /** Four rows of a 40x4 span both controllers. The digits-only field shows no letter. */
  @ParameterizedTest
  @CsvSource({"2, a00", "3, cyrillic", "4, a02"})
  void aBigFieldShowsTheLettersOfItsChars(int height, String rom) {
    bench.header(
        """
        display: { size: 40x4, rom: %s }
        fields:
          word: { big: %d, chars: "A-E°%%Z", example: "88.8888" }
          count: { big: %<d, example: "888" }
        screens: { s: { place: [{ field: word }, { col: 28, field: count }] } }
        """
            .formatted(rom, height));

    Trace trace =
        bench.run(
            """
            ui_play(&bus, ui_reset);
            ui_play(&bus, ui_setup);
            ui_play(&bus, ui_screen_s);
            ui_put(&bus, ui_field_s_word, "aZ.%" UI_CHAR_S_WORD_U00B0 "QE");
            ui_put(&bus, ui_field_s_count, "1A2");
            mark(0);
            ui_put_int(&bus, ui_field_s_word, 12345);
            mark(0);
            """);

    List<Trace.Look> looks =
        trace.playOn(Displays.withRom(Displays.of("40x4"), Roms.builtIn(rom).orElseThrow()));
    assertThat(Workbench.dotsOf(looks.get(0).glass()))
        .isEqualTo(bench.previewDots("--set word=AZ.%°\u00A0E --set count=1\u00A02"));
    assertThat(Workbench.dotsOf(looks.get(1).glass()))
        .isEqualTo(bench.previewDots("--set word=1.2345 --set count=1\u00A02"));
  }

  private List<String> numbers(String field, String... values) {
    String calls =
        Stream.of(values)
            .map(value -> "ui_put_int(&bus, ui_field_main_%s, %s);\n".formatted(field, value))
            .collect(joining());
    return Pattern.compile("<..>").splitAsStream(bench.run(calls).written()).skip(1).toList();
  }
}
