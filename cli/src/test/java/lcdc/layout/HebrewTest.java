package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import lcdc.command.Cli;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.live.Operator;
import lcdc.run.Seen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * An editor would turn Hebrew round in these texts. So the capitals from K to T stand for Hebrew
 * letters, and Z for a final one, both in what is typed and in the cells from the left.
 */
class HebrewTest {
  private static final String CAPITALS = "KLMNOPQRSTZ";
  private static final String LETTERS = "אבגדהוזחטים";
  private static final String DISPLAY = "{ size: 16x2, rom: splc780-13-hebrew }";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          KLM NO | ON MLK
          KL 125 MN | NM 125 LK
          KL 21.5°C | 21.5°C LK
          KL -5°C | -5°C LK
          KL -5 °C | °C -5 LK
          K-5 | 5-K
          KL 50%! | !50% LK
          KL 12:34 | 12:34 LK
          KL (MN) | (NM) LK
          KL wifi on MN | NM wifi on LK
          wifi KL MN! | wifi NM LK!
          \u200Fwifi KL! | !LK wifi
          \u202DKL MN | KL MN
          '  KL M' | '  M LK'
          K\u05B8L\u05BC\u05B9M | MLK
          K\u05F4L K\u05BEL | L-K L"K
          KL {word} {0x41} | A ON LK
          KL {hours}:{minutes} M | M 12:34 LK
          KL {room}°C | 21.5°C LK
          {room} KL | LK 21.5
          KL: {mode} | 2 NM :LK
          """)
  void aRowShowsInTheOrderOfReading(String typed, String shown) {
    String layout =
        """
        vars: { word: NO }
        fields:
          hours: { width: 2, example: 12 }
          minutes: { width: 2, example: 34 }
          room: { width: 4, decimals: 1, example: 21.5 }
          mode: { choices: [MN 2] }
        screens: { s: ['%s'] }
        """
            .formatted(typed);

    assertThat(rowsOf(reading(layout))).isEqualTo(shown + "|");
    assertThat(capitals(operator(layout).examples().rows())).isEqualTo(shown + "|");
  }

  @Test
  void aParagraphIsWrappedFromItsStartAndKeepsItsDirection() {
    String text = "KLM NOP QRS 12 one two!";

    assertThat(rowsOf(reading("screens: { s: [" + text + "] }").wrap()))
        .isEqualTo("12 SRQ PON MLK|!one two");
    assertThat(rowsOf(placing("text: KLM NOP QRS, width: 8, height: 2, align: right")))
        .isEqualTo(" PON MLK|     SRQ");
  }

  @Test
  void whatIsCutOffIsTheEnd() {
    assertThat(rowsOf(placing("text: KLMNOP, width: 4").truncate())).isEqualTo("NMLK|");
    assertThat(
            rowsOf(
                reading("fields: { f: { choices: [KLMN], width: 2 } }\nscreens: { s: '{f}' }")
                    .truncate()))
        .isEqualTo("LK|");
  }

  @Test
  void theSidesOfAnAlignedRowAreTheDisplays() {
    assertThat(rowsOf(reading("screens: { s: { left: KL, right: MN 5 } }")))
        .isEqualTo("LK          5 NM|");
  }

  @Test
  void aValueThatIsCompiledInIsTurnedAndCharsAreNot() {
    Reading reading =
        reading("fields: { f: { width: 8, chars: 'ZK()' } }\nscreens: { s: '{f}' }")
            .set("f", hebrew("K (L)"));

    assertThat(rowsOf(reading)).isEqualTo("(L) K|");
    assertThat(reading.messages()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aScrollBeginsAtTheStartAndMovesToTheRight(boolean loops) {
    List<String> frames =
        reading(
                "animations: { a: { loop: %s, scroll: { text: KLMNO, width: 3 } } }"
                    .formatted(loops))
            .frames();

    assertThat(capitals(String.join("", frames.subList(0, 3)))).isEqualTo("MLK|NML|ONM|");
  }

  @Test
  void aMessageStandsAtTheRightWithItsMarkAtTheLeft() {
    Operator operator = operator("messages: { m: KLMNOPQ RSTKLM NOPQ RSTKL MNOPQR 12 }");

    assertThat(capitals(operator.rows())).isEqualTo("  MLKTSR QPONMLK|←     LKTSR QPON");
    assertThat(capitals(operator.press("down").rows())).isEqualTo("       12 RQPONM|");
  }

  @Test
  void aMenuTurnsItsTitleLabelsAndValuesInEachLanguage() {
    Operator operator =
        operator(
            """
            fields: { fan: { width: 3, default: 40 } }
            menus: { m: { title: setup, items: [{ label: fan, edit: fan, value: "{fan} rpm" }] } }
            translations: { he: { texts: { setup: KL M, fan: NOP, "{fan} rpm": "{fan} QR" } } }
            """);

    assertThat(operator.rows()).isEqualTo("setup|>fan      40 rpm");
    assertThat(capitals(operator.set("language", 1).rows())).isEqualTo("M LK|>PON       RQ 40");
  }

  @Test
  void whatARuntimeWouldShowBackwardsIsRefusedOrNoted() {
    assertThat(live("menus: { m: { overflow: scroll, items: [KLMNOPQRSTKLMNOP] } }").messages())
        .contains("error", "a label that starts at the right cannot scroll");
    assertThat(live("fields: { f: { pattern: 00 KL } }\nscreens: { s: '{f}' }").messages())
        .contains("error: a pattern runs from the left");

    Reading text = live("fields: { f: { width: 4, example: KL } }\nscreens: { s: '{f}' }");
    assertThat(text.messages()).contains("note: C, Python and previews show run-time text");
    assertThat(capitals(Operator.of(text).examples().rows())).isEqualTo("KL|");
  }

  @Test
  void runTurnsTextAndCutsItsEnd() {
    Display display = Displays.of(DISPLAY);
    byte[] stream =
        Cli.inMemory()
            .stdin(hebrew("K\u05B8L (12) M\nKLMNOPQRSTKLMNOPQR\n"))
            .run("run", "-d", "16x2", "--rom", "splc780-13-hebrew", "-f", "bin", "-o", "-")
            .succeeded()
            .bytes();

    String rows = Seen.rows(Seen.atEnd(stream, display));
    assertThat(swapped(rows, "\u00A0¡¢£¤¥¦§¨©", CAPITALS)).isEqualTo("M (12) LK|PONMLKTSRQPONMLK");
  }

  @Test
  void textThatWasTypedBackwardsGetsAWarningAndOneKeyKeepsIt() {
    String screens = "screens: { s: [ZLK (12), ZMK] }";
    Reading kept = reading("text-order: visual\n" + screens);

    assertThat(reading(screens).messages())
        .hasLineCount(1)
        .contains("ui.yaml:2:16: warning", "typed backwards", "text-order: visual");
    assertThat(rowsOf(kept)).isEqualTo("ZLK (12)|ZMK");
    assertThat(kept.messages()).isEmpty();
    assertThat(reading("screens: { s: [KLZ, \"\\u202DZLK\"] }").messages()).isEmpty();
  }

  @Test
  void arabicIsAnErrorOrElseStaysAsTyped() {
    String glyphs = "glyphs: { \u0628: [1], \u062A: [2] }\n";
    String screens = "screens: { s: [\u0628\u062A 12] }";

    assertThat(reading(screens).messages())
        .contains("error", "the joining of Arabic letters is not supported")
        .doesNotContain("warning");
    assertThat(rowsOf(reading(glyphs + screens))).isEqualTo("<\u0628><\u062A> 12|");
    assertThat(reading(glyphs + screens).messages()).contains("warning: the joining of Arabic");
    assertThat(reading("text-order: visual\n" + glyphs + screens).messages()).isEmpty();
  }

  @Test
  void theBuiltInFontServesAnyRomAndTheSlotErrorNamesTheHebrewOne() {
    String layout = "display: 16x2\nscreens: { s: [%s] }";

    assertThat(rowsOf(Reading.of(hebrew(layout.formatted("KLZ"))))).isEqualTo("<Z><L><K>|");
    assertThat(Reading.of(hebrew(layout.formatted("KLMNOPQRS"))).messages())
        .contains("ROM splc780-13-hebrew");
  }

  private static Reading reading(String yaml) {
    return Reading.of("display: " + DISPLAY + "\n" + hebrew(yaml));
  }

  private static Reading placing(String keys) {
    return reading("screens: { s: { place: { " + keys + " } } }");
  }

  private static Reading live(String yaml) {
    return reading("live: true\n" + yaml);
  }

  private static Operator operator(String yaml) {
    return Operator.of(live(yaml));
  }

  private static String rowsOf(Reading reading) {
    return capitals(String.join("|", reading.rows()));
  }

  private static String hebrew(String text) {
    return swapped(text, CAPITALS, LETTERS);
  }

  private static String capitals(String text) {
    return swapped(text, LETTERS, CAPITALS);
  }

  private static String swapped(String text, String from, String to) {
    return text.chars()
        .mapToObj(c -> Character.toString(from.indexOf(c) < 0 ? c : to.charAt(from.indexOf(c))))
        .collect(Collectors.joining());
  }
}
