package lcdc.live;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import lcdc.layout.Reading;
import lcdc.live.model.LiveField.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What fields, conditions and run-time text show. */
class ShownValuesTest {
  private static Operator showing(String field) {
    return Operator.of(
        "16x1",
        "glyphs: { bell: [4, 14, 14, 31, 4] }\nfields: { f: { "
            + field
            + " } }\nscreens: { s: '[{f}]' }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          width: 4                                | 42     | [42  ]
          width: 4, align: right                  | -42    | [ -42]
          width: 4, align: center                 | 7      | [ 7  ]
          width: 4, decimals: 1                   | 5      | [0.5 ]
          width: 4, decimals: 1                   | -5     | [-0.5]
          width: 4, decimals: 1                   | -105   | [####]
          width: 4, decimals: 1, pad: "0"         | 5      | [00.5]
          width: 3, pad: "0"                      | -7     | [-07]
          width: 2, min: 5, max: 9                | 77     | [77]
          width: 2                                | 100    | [##]
          width: 4, base: 16, pad: "0", max: 7FFF | -1     | [FFFF]
          width: 8, base: 16                      | -1     | [FFFFFFFF]
          width: 11                               | -2147483648 | [-2147483648]
          pattern: "00:00"                        | 705    | [07:05]
          pattern: "#0:00"                        | 705    | [ 7:05]
          pattern: "##:##", time: true            | 5      | [  :05]
          pattern: "###"                          | 0      | [  0]
          pattern: "0##"                          | 1      | [001]
          pattern: "#0.##°C"                      | 5      | [ 0.05°C]
          pattern: "{bell}#0", align: left        | 12     | [<bell>12]
          choices: [Off, Eco, Comfort]            | 1      | [Eco    ]
          choices: [Off, On], align: right        | 1      | [ On]
          choices: [Off, On]                      | 2      | [   ]
          bar: true, width: 4                     | 50     | [██  ]
          bar: true, width: 4, min: -4, max: 4    | 2      | [███ ]
          bar: true, width: 4                     | 999    | [████]
          """)
  void aNumber(String field, int value, String shown) {
    assertThat(showing(field).set("f", value).rows()).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          text: true                | Kühlschrank | [Kühls]
          text: true, align: right  | ab          | [   ab]
          text: true                | café        | [cafe ]
          chars: é                  | café        | [caf<é> ]
          text: true                | a\\b~       | [a?b? ]
          text: true                | 😀łx        | [??x  ]
          chars: ż                  | żжł         | [<ż>?l  ]
          example: Łódź, chars: Łóź | ąę          | [ae   ]
          chars: "{bell}"           | \uE000!     | [<bell>!   ]
          text: true                | e\u0301x    | [ex   ]
          """)
  void aText(String keys, String value, String shown) {
    assertThat(showing("width: 5, " + keys).set("f", value).rows()).isEqualTo(shown);
  }

  @Test
  void brokenUtf8IsAQuestionMarkForEachBrokenCharacter() {
    Operator panel = showing("width: 5, text: true");
    assertThat(panel.set("f", new Value.Bytes("a\u0080\u0080b\u00E2\u0082")).rows())
        .isEqualTo("[a?b? ]");
  }

  @Test
  void runTimeTextHasTheSlotsThatAreLeft() {
    Operator panel =
        Operator.of(
            "{ size: 16x1, reserve: [0, 1, 2, 3, 4, 5] }",
            "fields: { f: { width: 4, chars: éč } }\nscreens: { s: '{f}ž' }");
    assertThat(panel.set("f", "čéč").rows()).isEqualTo("<č>e<č> <ž>");
  }

  @Test
  void aTextRestsMovesRestsAndBeginsAgain() {
    Operator panel = showing("width: 3, overflow: scroll, scroll-step: 100ms").set("f", "abcde");
    assertThat(panel.rows()).isEqualTo("[abc]");
    assertThat(IntStream.range(0, 9).mapToObj(step -> panel.after(100)).collect(joining()))
        .isEqualTo("[abc][abc][abc][bcd][cde][cde][cde][cde][abc]");
  }

  @Test
  void aChangedTextBeginsAtItsStart() {
    Operator panel = showing("width: 3, overflow: scroll").set("f", "abcde");
    panel.rows();
    assertThat(panel.after(1200)).isEqualTo("[bcd]");
    assertThat(panel.set("f", "abcdef").after(300)).isEqualTo("[abc]");
  }

  @Test
  void aFieldHasOneValueWhereverItStands() {
    Operator panel =
        Operator.of("16x2", "fields: { n: { width: 2 } }\nscreens: { s: ['{n}/{n}', '{n}'] }");
    assertThat(panel.set("n", 12).rows()).isEqualTo("12/12|12");
  }

  @Test
  void whatBlinksIsBlankForHalfOfEachSecond() {
    Operator panel =
        Operator.of(
            "16x1",
            """
            fields:
              heat: { width: 2, default: 80, blink: alarm }
              alarm: { flag: true }
            screens:
              s:
                rows: "{heat} ----"
                place: { col: 4, text: "!!", blink: true }
            """);
    assertThat(panel.after(499)).isEqualTo("80 -!!-");
    assertThat(panel.after(1)).isEqualTo("80 -  -");
    assertThat(panel.set("alarm", 1).rows()).isEqualTo("   -  -");
    assertThat(panel.after(500)).isEqualTo("80 -!!-");
  }

  @Test
  void itemsUnderOppositeConditionsShareCells() {
    Operator panel =
        Operator.of(
            "16x1",
            """
            fields: { fan: { width: 3 } }
            screens:
              s:
                rows: Fan .....
                place:
                  - { col: 4, text: "{fan}%", if: fan }
                  - { col: 4, text: "Off", unless: fan }
            """);
    assertThat(panel.rows()).isEqualTo("Fan Off..");
    assertThat(panel.set("fan", 40).rows()).isEqualTo("Fan 40 %.");
  }

  @Test
  void laterItemsCoverEarlierOnesWhateverTheirConditions() {
    Operator panel =
        Operator.of(
            "16x1",
            """
            fields: { on: { flag: true, default: true }, n: { width: 1 } }
            screens:
              s:
                place:
                  - { text: abcde, if: on }
                  - { col: 1, text: " " }
                  - { col: 3, field: n }
            animations:
              a: { screen: s, scroll: { text: xyz, width: 1 } }
            """);
    assertThat(panel.rows()).isEqualTo("a c0e");
    assertThat(panel.open("a").rows()).isEqualTo("x c0e");
    assertThat(panel.open("s").rows()).isEqualTo("a c0e");
    assertThat(panel.set("on", 0).rows()).isEqualTo("   0");
  }

  @Test
  void defaultsSetOnlyTheFieldsThatHaveOne() {
    Operator panel =
        Operator.of(
            "16x1",
            """
            fields: { a: { width: 1, default: 3 }, b: { width: 1, min: 2 }, c: { choices: [x, y], default: y } }
            screens: { s: "{a}{b}{c}" }
            """);
    assertThat(panel.rows()).isEqualTo("32y");
    assertThat(panel.set("a", 7).set("b", 7).set("c", 0).defaults().rows()).isEqualTo("37y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"12:34|5|0:05|", "12:34|5|00:05|, pad: '0'", "-12.5|-5|-0.5|", "123|7|7|"})
  void bigDigitsShowAsInAStream(String example, int value, String typed, String more) {
    String yaml =
        "display: 20x2\nfields: { f: { big: 2, example: '%s' %s } }\nscreens: { s: '{f}' }"
            .formatted(example, more == null ? "" : more);
    assertThat(Operator.of(Reading.of(yaml)).set("f", value).rows())
        .isEqualTo(String.join("|", Reading.of(yaml).set("f", typed).rows()));
  }
}
