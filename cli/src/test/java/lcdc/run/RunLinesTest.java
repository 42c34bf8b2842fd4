package lcdc.run;

import static org.assertj.core.api.Assertions.assertThat;

import lcdc.command.Cli;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.emulator.Bench;
import lcdc.emulator.LcdModule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What lines of input do, as a recording shows it. */
class RunLinesTest {
  private static final String LAYOUT =
      """
      display: 16x2
      live: true
      fields:
        title: { width: 16, overflow: scroll }
        load: { width: 4, bar: true }
        heat: { width: 4, decimals: 1, step: 0.5, min: 5, max: 30, default: 21 }
        alarm: { pattern: "00:00", time: true, default: "07:59" }
        mode: { choices: [Auto, Eco] }
      screens:
        home: { rows: ["{title}", "{load} {heat} {mode}"], keys: { ok: setup } }
      menus:
        setup:
          - { label: Heat, edit: heat }
          - { label: Alarm, edit: alarm }
          - { label: Mode, edit: mode }
          - { each: files, action: play }
      """;
  private static final Display DISPLAY = Displays.of("16x2");
  private static final String AT_FIRST = "|     21.0 Auto";

  private final Cli cli = Cli.inMemory().write("ui.yaml", LAYOUT);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          load=100.4             ; |ÿÿÿÿ 21.0 Auto
          load=1e99              ; |ÿÿÿÿ 21.0 Auto
          load=-3                ; |     21.0 Auto
          load=50%               ; |ÿÿ   21.0 Auto
          heat=19.46             ; |     19.5 Auto
          heat=1e-05             ; |     0.0  Auto
          heat=12345678901234    ; |     #### Auto
          mode = Eco             ; |     21.0 Eco
          title=a=b {c} # d      ; a=b {c} # d|     21.0 Auto
          title=Łódź\u0007語     ; **d*??|     21.0 Auto
          """)
  void liveDataIsNeverFatal(String line, String rows) {
    assertThat(run(line + "\n").err()).isEmpty();
    assertThat(shown()).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          titel=a       ; the layout has no field "titel"
          heat=warm     ; the field "heat" holds a number, and "warm" is none
          mode=Turbo    ; the field "mode" has no choice "Turbo"
          language=de   ; the layout has no language "de"
          open settings ; no place is named "settings"
          key enter     ; no key is named "enter"
          wait 5        ; "5" needs a unit
          wait 61min    ; one wait may last an hour at most
          backlight dim ; the backlight is on or off
          redraw now    ; "redraw" stands alone
          hello         ; "hello" is neither NAME=VALUE nor a command
          """)
  void aBadLineGetsAWarningAndChangesNothing(String line, String warning) {
    assertThat(run("# a comment\n\n" + line + "\n").err())
        .startsWith("<stdin>:3: warning: " + warning)
        .hasLineCount(1);
    assertThat(shown()).isEqualTo(AT_FIRST);
  }

  @Test
  void anOverLongLineIsDropped() {
    assertThat(run("title=" + "x".repeat(200_000) + "\nmode=Eco").err())
        .isEqualTo(
            "<stdin>:1: warning: the line is longer than the limit of 64 KB, and is dropped\n");
    assertThat(shown()).isEqualTo("|     21.0 Eco");
  }

  @Test
  void aFileFromWindowsReadsRight() {
    assertThat(run("\uFEFFtitle=Hi\r\nmode=Eco\r\n").err()).isEmpty();
    assertThat(shown()).isEqualTo("Hi|     21.0 Eco");
  }

  @Test
  void eventsAreLinesThatSetTheSameValues() {
    String keys =
        "ok ok up ok down ok up ok down ok down down ok ".replaceAll("(\\w+) ", "key $1\n");

    assertThat(run("files=a.mp3,b.mp3\n" + keys).out())
        .isEqualTo(
            "changed heat=21.5\nchanged alarm=08:00\nchanged mode=Eco\nchosen files=b.mp3\naction play\n");
  }

  @Test
  void eventsStayOutOfBytesOnStandardOutput() {
    Cli.Result result =
        cli.stdin("key ok\nkey ok\nkey ok\n").run("run", "ui.yaml", "-f", "bin").succeeded();

    assertThat(result.err()).isEqualTo("changed heat=21.0\n");
    assertThat(Seen.rows(Seen.atEnd(result.bytes(), DISPLAY))).startsWith(">Heat");
  }

  @Test
  void linesThatArriveTogetherAreDrawnTogether() {
    run("title=Last\n");
    byte[] once = cli.readBytes("run.bin");

    run("title=First\nheat=5\ntitle=Last\ndefaults\n");

    assertThat(cli.readBytes("run.bin")).isEqualTo(once);
  }

  @Test
  void aTitleScrollsOnWhileOtherValuesChange() {
    String title = "title=A title of twenty-two\n";
    run((title + "heat=10\nwait 600ms\n" + title + "heat=11\nwait 600ms\n").repeat(2));

    assertThat(shown()).matches(".*twenty-two\\|     11.0 Auto").doesNotStartWith("A title");
  }

  @Test
  void optionsGiveTheFirstValuesAndTheFirstPlace() {
    run("", "--set", "heat=7", "--screen", "setup");

    assertThat(shown()).isEqualTo(">Heat        7.0| Alarm     07:59");
  }

  @Test
  void aLayoutThatIsNotLiveTakesTextInPlaceOfANumber() {
    cli.write(
        "ui.yaml",
        "display: 16x2\nfields: { t: { width: 4, example: 21 } }\nscreens: { s: 'T={t}!' }");

    run("t=--.-\n");

    assertThat(shown()).isEqualTo("T=--.-!|");
  }

  @Test
  void withoutALayoutLinesScrollUpwards() {
    cli.stdin("one\n\033[31mtwo\033[0m\tand {more} than fits\nthree");

    cli.run("run", "-d", "16x2", "-o", "run.bin").succeeded();
    assertThat(shown()).isEqualTo("two and {more} t|three");
    cli.run("run", "-d", "16x2", "-o", "run.bin", "--wrap").succeeded();
    assertThat(shown()).isEqualTo("than fits|three");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --transliterate             ; Кино - Жара 5€ ; Kino - Zhara 5EU
          --transliterate             ; Björk Jóga $1  ; Bjïrk Joga $1
          --transliterate             ; 語 😀 Ψύξη     ; ? ? Psyxi
          --replace=_                 ; 語 😀 a?       ; _ _ a?
          --replace=_ --transliterate ; ЖАР 語         ; ZHAR _
          """)
  void valuesAreSpelledAndReplacedAsTheOptionsSay(String options, String title, String row) {
    run("title=" + title + "\n", options.split(" "));

    assertThat(shown()).startsWith(row + "|");
  }

  @Test
  void aWordThatCharsCanShowIsNotSpelled() {
    cli.write("ui.yaml", LAYOUT.replace("overflow: scroll", "chars: ó"));

    run("title=Jóga Łódź\n", "--transliterate");

    assertThat(shown()).startsWith("J*ga Lodz|");
  }

  @Test
  void aLogIsWrappedAsItIsSpelled() {
    cli.stdin("Хорошая щука хочет");

    cli.run("run", "-d", "16x2", "-o", "run.bin", "--wrap", "--transliterate").succeeded();

    assertThat(shown()).isEqualTo("Khoroshaya|shchuka khochet");
  }

  @Test
  void aLogShowsWhatATerminalWouldLeaveOfALine() {
    cli.stdin("\033]0;title\007a\033(B\033[mb\033[?25lc\n10%\r20%\r\033[K100%\r\r\n");

    cli.run("run", "-d", "16x2", "-o", "run.bin").succeeded();

    assertThat(shown()).isEqualTo("abc|100%");
  }

  @Test
  void textIsCutAndReplacedRatherThanRefused() {
    cli.run("run", "-d", "16x2", "-t", "語 is longer than the row", "-o", "run.bin").succeeded();

    assertThat(shown()).isEqualTo("? is longer than|");
  }

  @Test
  void aChangeOfTheBacklightAloneReachesABackpack() {
    Display display = Displays.onBackpack("16x2");
    LcdModule module = LcdModule.cold(display);
    byte[] ports =
        cli.stdin("wait 1s\nbacklight off\n")
            .run("run", "ui.yaml", "-f", "i2c-raw")
            .succeeded()
            .bytes();
    for (byte port : ports) {
      Bench.portByte(module, port & 0xFF);
    }

    assertThat(ports[0] & Bus.Backpack.COMMON.light()).isNotZero();
    assertThat(ports[ports.length - 1] & Bus.Backpack.COMMON.light()).isZero();
    assertThat(Seen.rows(module.glass())).isEqualTo(AT_FIRST);
    assertThat(module.faults()).isEmpty();
  }

  @Test
  void withoutATerminalTheSimulatorPrintsTheLastScreenAsText() {
    assertThat(cli.stdin("title=Björk Jóga\n").run("run", "ui.yaml").succeeded().err())
        .contains("│Björk Jóga      │");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ui.yaml --device lcd -o a.bin         | give --device or -o, not both
          ui.yaml --baud 9600                   | --baud needs a --device
          ui.yaml --device i2c-1 --baud 9600    | --baud is only for a serial port
          ui.yaml --device ttyS0 --baud 0       | --baud cannot be 0
          ui.yaml --device lcd --i2c-address 39 | --i2c-address is only for an I2C bus
          ui.yaml --device lcd -f bin           | no device takes -f bin
          ui.yaml --device ui.yaml              | the name of ui.yaml does not tell what it is
          ui.yaml -o a.txt                      | -o needs -f
          ui.yaml -o a.bin --stay               | --stay is not for -o
          -d 16x2 --screen a                    | --screen needs a layout
          -d 16x2 --set a=1                     | --set, --vars and --language need a layout
          """)
  void optionsThatDoNotGoTogetherAreRefused(String arguments, String message) {
    assertThat(cli.run(("run " + arguments).split(" ")).misused().err()).contains(message);
  }

  private Cli.Result run(String lines, String... options) {
    return cli.stdin(lines)
        .run(Cli.with(new String[] {"run", "ui.yaml", "-o", "run.bin"}, options))
        .succeeded();
  }

  private String shown() {
    return Seen.rows(Seen.atEnd(cli.readBytes("run.bin"), DISPLAY));
  }
}
