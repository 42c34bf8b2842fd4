package lcdc.layout.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lcdc.layout.Reading;
import lcdc.live.Operator;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiveFieldsTest {
  private static Reading reading(String field) {
    return Reading.of(
        "display: 20x2\nlive: true\nglyphs: { bell: [4, 14, 31], full: [31, 31, 31, 31, 31, 31, 31, 31] }\nfields: { f: { "
            + field
            + " } }\nscreens: { s: x }");
  }

  private static LiveField field(Reading reading) {
    return reading.live().fields().get(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          width: 4                                          | INT16 | -999 9999 1 0            | 0
          width: 5                                          | INT32 | -9999 99999 1 0          | 0
          width: 6, max: 32000                              | INT16 | -32768 32000 1 0         | 0
          width: 6, min: -40000, max: -5                    | INT32 | -40000 -5 1 0            | -5
          width: 20                                         | INT32 | -2147483648 2147483647 1 0 | 0
          width: 1                                          | INT16 | 0 9 1 0                  | 0
          width: 3, decimals: 1                             | INT16 | 0 99 1 0                 | 0
          width: 4, decimals: 1, min: 5, max: 30, step: .5  | INT16 | 50 300 5 0               | 50
          width: 6, decimals: 2, max: 400, default: 1.50    | INT32 | -9999 40000 1 0          | 150
          width: 2, base: 16, default: 0x1f                 | INT16 | 0 255 1 0                | 31
          pattern: "##0.0%", default: 12.5%                 | INT16 | 0 9999 1 0               | 125
          pattern: "00:00", time: true, step: "1:00"        | INT16 | 0 9959 100 1             | 0
          pattern: "00.00.00", time: true, default: 7.05.09 | INT32 | 0 995959 1 2             | 70509
          pattern: "00.00", time: true, default: 7.05       | INT16 | 0 9959 1 1               | 705
          bar: true, width: 5                               | INT16 | 0 100 1 0                | 0
          bar: true, height: 2, max: 65535, step: 256       | INT32 | 0 65535 256 0            | 0
          big: 2, example: "12:34", time: true, max: 2359   | INT16 | 0 2359 1 1               | 0
          big: 2, example: -12.5                            | INT16 | -999 9999 1 0            | 0
          choices: [a, b, c], default: c                    | UINT8 | 0 2 1 0                  | 2
          flag: true, default: yes                          | UINT8 | 0 1 1 0                  | 1
          """)
  void hasATypeARangeAndAFirstValue(String keys, LiveField.Type type, String range, int initial) {
    LiveField field = field(reading(keys));
    LiveField.Range read = field.range();
    assertThat(field.type()).isEqualTo(type);
    assertThat(read.min() + " " + read.max() + " " + read.step() + " " + read.carries())
        .isEqualTo(range);
    assertThat(field.initial()).isEqualTo(initial);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          width: 5, decimals: 1, max: 30 | 99.5   | 995
          width: 5, decimals: 1          | −3     | -30
          width: 5, decimals: 1          | +2.50  | 25
          width: 3                       | 007    | 7
          width: 2, base: 16             | 10     | 16
          pattern: "00:00"               | 07:05  | 705
          pattern: "00:00"               | 705    | 705
          pattern: "00:00.0"             | 1:30.5 | 1305
          pattern: "#0.0°C"              | 21°C   | 210
          pattern: "$##0.00"             | $ 1.5  | 150
          pattern: "00-00"               | 12-31  | 1231
          bar: true, width: 4, max: 255  | 200    | 200
          bar: true, width: 4, max: 255  | 20%    | 51
          choices: [Off, On]             | On     | 1
          flag: true                     | true   | 1
          """)
  void anExampleAndASetValueAreTypedAsShown(String keys, String typed, int value) {
    assertThat(field(reading(keys + ", example: '" + typed + "'")).example())
        .isEqualTo(new Value.Whole(value));
    LiveField set = field(reading(keys).set("f", typed));
    assertThat(set.example()).isEqualTo(new Value.Whole(value));
    assertThat(set.initial()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"7:5", "7.05", "07;05", ":", "", "1:2:03", "1e3"})
  void aNumberMustFollowItsPattern(String typed) {
    assertThat(reading("pattern: '00:00'").set("f", typed).messages())
        .startsWith("--set f: error: the field \"f\"");
  }

  @Test
  void textForANumberGetsTheCure() {
    assertThat(reading("width: 5").set("f", "Hello").messages()).endsWith("give it \"text: true\"");
  }

  @Test
  void aLongListOfChoicesTakesSixteenBits() {
    assertThat(field(reading("choices: " + IntStream.range(0, 255).boxed().toList())).type())
        .isEqualTo(LiveField.Type.UINT8);
    assertThat(field(reading("choices: " + IntStream.range(0, 256).boxed().toList())).type())
        .isEqualTo(LiveField.Type.UINT16);
    assertThat(reading("choices: " + IntStream.range(0, 30_001).boxed().toList()).messages())
        .endsWith("has 30,001 choices, and the limit is 30,000");
  }

  @Test
  void aNamedGlyphHasAPrivateCodePointEvenIfItIsInTheRom() {
    LiveLayout layout =
        reading("width: 9, chars: 'é{bell}{full}ガ', example: '{full}a{bell}'").live();
    Format.Letters letters = (Format.Letters) layout.fields().get(1).format();
    assertThat(letters.glyphNames()).isEqualTo(Map.of("bell", 0xE000, "full", 0xE001));
    assertThat(letters.glyphs()).containsOnlyKeys((int) 'é', 0xE000);
    assertThat(layout.fields().get(1).example()).isEqualTo(Value.Bytes.of("\uE001a\uE000"));
    assertThat(layout.repertoire().codes())
        .containsEntry(0xE001, List.of(0xFF))
        .containsEntry((int) 'ガ', List.of(0xB6, 0xDE))
        .doesNotContainKey(0xE000);
  }

  @Test
  void theRepertoireHasLatin1AndTheLettersOfTheLanguages() {
    LiveLayout plain = reading("width: 1").live();
    assertThat(plain.repertoire().codes())
        .containsEntry((int) '\\', List.of((int) '?'))
        .containsEntry((int) 'ä', List.of(0xE1))
        .containsEntry((int) 'é', List.of((int) 'e'))
        .doesNotContainKeys((int) 'a', (int) '©', (int) 'ł', (int) 'А');
    assertThat(
            Reading.of("display: 8x1\nlanguage: pl-PL\nscreens: { s: Да }")
                .live()
                .repertoire()
                .codes())
        .containsEntry((int) 'ł', List.of((int) 'l'))
        .containsEntry((int) 'А', List.of((int) 'A'))
        .doesNotContainKey((int) 'Α');
  }

  @Test
  void aListHasExamples() {
    String yaml = "display: 8x2\nlive: true\nmenus: { m: [{ each: files%s }] }";
    assertThat(Operator.of(Reading.of(yaml.formatted(""))).examples().rows())
        .isEqualTo(">First| Second");
    assertThat(
            Operator.of(Reading.of(yaml.formatted(", chars: é, example: [é, b]")))
                .examples()
                .rows())
        .isEqualTo("><é>| b");
    assertThat(Operator.of(Reading.of(yaml.formatted("")).set("files", "x,y")).examples().rows())
        .isEqualTo(">x| y");
    assertThat(Operator.of(Reading.of(yaml.formatted("")).vars("files: [z]")).examples().rows())
        .isEqualTo(">z|");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "width: 5, example: 21.5",
        "width: 5, decimals: 1, align: right, example: 21.5",
        "width: 5, decimals: 1, example: '--.-'",
        "width: 5, decimals: 1, example: 21.55",
        "width: 2, decimals: 1, example: 5",
        "width: 4, pad: '0', base: 16, example: 1F",
        "width: 4, chars: 'é{bell}', example: 'é{bell}'",
        "width: 4",
        "bar: true, width: 10, example: 62.4",
        "big: 2, example: '12:34'",
        "choices: [a, b], example: b"
      })
  void aLayoutThatIsNotLiveShowsTheSameWhenItIsReadAsOne(String field) {
    String yaml =
        "display: 20x2\nglyphs: { bell: [4, 14] }\nfields: { class: { "
            + field
            + " } }\nscreens: { s: '{class}!' }";
    assertThat(Operator.of(Reading.of(yaml)).examples().rows())
        .isEqualTo(String.join("|", Reading.of(yaml).rows()));
  }
}
