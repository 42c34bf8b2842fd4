package lcdc.command.playback;

import static lcdc.command.playback.Decoded.assertClean;
import static lcdc.command.playback.Decoded.assertSays;
import static lcdc.command.playback.Decoded.vcd;
import static org.assertj.core.api.Assertions.assertThat;

import lcdc.capture.Recorder;
import lcdc.command.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeVcdTest {
  private static final String HELLO = Recorder.fourLines().reset().text("Hello").take();

  /** The letter A, on four lines that are the upper half of a vector. */
  private static final String VECTOR =
      """
      $timescale 1us $end
      $scope module top $end $scope module lcd $end
      $var wire 8 %! data [7:0] $end $var reg 1 $ lcd_rs $end $var wire 1 # lcd_en $end
      $var real 64 r volts $end
      $upscope $end $upscope $end $enddefinitions $end
      $dumpvars bxxxxxxxx %! z$ x# r0.0 r $end
      #10 1$ b1000000 %! 0#
      #20 1#
      #30 0# $comment between the halves $end
      #40 b10000 %! r4.9 r
      #50 b1 #
      #55 bz %!
      #60 b0 #
      #200
      """;

  @Test
  void eightLines() {
    Cli.Result result = vcd(Recorder.eightLines().reset().text("wide").take());
    assertClean(result, "wide");
    assertThat(result.out()).startsWith("bus 8bit, from power-on");
  }

  @Test
  void aCaptureWithoutAResetStartsFromReady() {
    assertClean(vcd(Recorder.fourLines().commands(0x82, 0x83).text("warm").take()), "warm");
    assertClean(vcd(Recorder.eightLines().commands(0x82).text("warm").take()), "warm");
  }

  @Test
  void theShortInitialisationStartsFromPowerOn() {
    Recorder lcd = Recorder.fourLines().pause(50_000).pulse(false, 0x20).pause(100);
    assertClean(vcd(lcd.commands(0x28, 0x0C).text("cold").take()), "cold");
  }

  @Test
  void twoEnableLinesMakeA40x4() {
    Recorder lcd = Recorder.twoEnables().select(3).reset().select(1).text("up");
    String capture = lcd.select(2).commands(0xC1).text("down").take();
    assertClean(vcd(capture), "down");
    assertThat(vcd(capture, "-d", "40x4").out())
        .contains(
            "both: clear display",
            "upper: data \"up\"",
            "lower: set DDRAM address 41 (row 3, column 1)");
    assertClean(vcd(capture, "-d", "40x2", "--pins", "e2=none"), "up");
    assertSays(
        vcd(capture, "-d", "40x2"),
        "a.vcd: error: the capture has two enable lines; use --display 40x4, or --pins"
            + " e2=none");
  }

  @Test
  void readsAreListedAndPollsAreFolded() {
    Recorder lcd = Recorder.fourLines().reset().write(true, 'a').read(false, 0x81).pause(50);
    lcd.read(false, 0x01).text("b").commands(0x80).read(true, 'a');
    Cli.Result result = vcd(lcd.take());
    assertClean(result, "ab");
    assertThat(result.out())
        .contains("01  read status 2 times, last: ready, address 01", "61  read DDRAM 00");
  }

  @Test
  void vectorsScopesRealsAndUnknownLevels() {
    assertClean(vcd(VECTOR, "--bus", "4bit"), "A");
    assertClean(vcd(VECTOR, "--pins", "data=lcd.data[7:4]"), "A");
    assertClean(vcd(VECTOR.replace("data [7:0]", "PORTB [0:7]"), "--pins", "data=portb[0:3]"), "A");
  }

  @ParameterizedTest
  @ValueSource(strings = {"data", "DB [7:4]", "lcd_d[3:0]", "D4-D7", "LCD_DB7..DB4"})
  void aVectorOfFourBitsIsTheUpperHalf(String name) {
    String narrow = VECTOR.replace("8 %! data [7:0]", "4 %! " + name).replace("0000 %", " %");
    assertClean(vcd(narrow), "A");
  }

  @ParameterizedTest
  @CsvSource({
    " E , en ",
    " E , LCD_Enable ",
    " RW , R/W ",
    " RW , unused ",
    " D5 , db5 ",
    " D5 , d [5] ",
    " RS , <hd44780.RS ",
    " D7 , LCD D7 "
  })
  void signalsAreFoundByTheirUsualNames(String name, String other) {
    assertClean(vcd(HELLO.replace(" " + name + " $end", " " + other + " $end")), "Hello");
  }

  @Test
  void fourLinesMayBeNumberedFromZero() {
    assertClean(vcd(renamed("D4=D0 D5=D1 D6=D2 D7=D3")), "Hello");
  }

  @Test
  void pinsNameAnAnalysersChannels() {
    String capture = renamed("D4=D2 D5=D3 D6=D4 D7=D5 RS=D0 E=D1 RW=D6");
    assertClean(vcd(capture, "--pins", "rs=D0,E=d1,d4=D2,d5=D3", "--pins", "d6=D4,d7=D5"), "Hello");
    assertSays(
        vcd(capture),
        "a.vcd: error: the capture has no signal for rs, e, d7; say which is which, as in"
            + " --pins rs=NAME",
        "its signals are: D2, D3, D4, D5, D0, D6, D1");
    assertClean(vcd(HELLO.replace(" RS ", " Channel 0 "), "--pins", "rs=Channel_0"), "Hello");
  }

  @Test
  void aPortAsSimavrWritesIt() {
    String capture =
        """
        $timescale 10ns $end
        $scope module logic $end
        $var wire 1 ! E $end
        $var wire 8 " PORTB $end
        $upscope $end
        $enddefinitions $end
        $dumpvars x! bxxxxxxxx " $end
        #625 0! b00010100 "
        #818 1! #819 b00110100 " b00110100 " #881 0! #882 b00010100 " #990 b00010001 "
        #1018 1! #1019 b00110001 " #1081 0! #1082 b00010001 "
        """;
    assertClean(vcd(capture, "--pins", "rs=PORTB[4],data=PORTB[3:0]"), "A");
    assertSays(
        vcd(capture),
        "a.vcd: error: the capture has no signal for rs, d4, d5, d6, d7; say which is which, as in"
            + " --pins rs=NAME[BIT] or data=NAME[7:4]",
        "its signals are: E, PORTB[7:0]");
  }

  @Test
  void aRoundedSamplePeriodRaisesNoFalseAlarm() {
    Recorder lcd = Recorder.fourLines().reset().edges(42, 208, 1083).text("24 MHz");
    assertClean(vcd(lcd.take()), "24 MHz");
  }

  @Test
  void everyMistakeInPinsIsReported() {
    assertSays(
        vcd(
            VECTOR,
            "--pins",
            "rs,ee=lcd_en,e=lcd_em,d4=data,d5=data[9],data=lcd_rs,rw=none,rw=none"),
        "--pins: error: \"rs\" should be PIN=SIGNAL, as in rs=D0,e=D1,d4=D2",
        "--pins: error: there is no pin \"ee\"; did you mean \"e\"?",
        "--pins: error: the capture has no signal \"lcd_em\"; did you mean \"lcd_en\"?",
        "--pins: error: \"d4=data\" gives 8 bits to one pin; pick one, as in data[0]",
        "--pins: error: signal \"data\" has no bit 9",
        "--pins: error: \"data=lcd_rs\" must give 4 or 8 bits, as in data=PORTB[3:0]",
        "--pins: error: pin rw is given twice; keep one");
  }

  @Test
  void theOutermostOfEqualNamesCountsAndATieIsAnError() {
    String inner = "$scope module %s $end $var wire 1 %s rs $end $upscope $end\n";
    assertClean(vcd(inner.formatted("a", "X") + HELLO), "Hello");
    String tie =
        inner.formatted("a", "X") + inner.formatted("b", "R") + HELLO.replace(" RS ", " other ");
    assertSays(
        vcd(tie), "a.vcd: error: both a.rs and b.rs could be rs; choose one, as in --pins rs=a.rs");
    assertClean(vcd(tie, "--pins", "rs=b.rs"), "Hello");
  }

  @Test
  void theSignalsThatAreNamedLikeRsComeBeforeAnInnerRegister() {
    String inner = "$var reg 1 X enable $end $var reg 8 Y data $end\n";
    String capture = inner + HELLO.replaceAll(" (RS|RW|E|D\\d) \\$end", " disp_$1 \\$end");
    Cli.Result result = vcd(capture, "--bus", "4bit");
    assertClean(result, "Hello");
    assertThat(result.out()).contains("signals  rs=disp_RS,rw=disp_RW,e=disp_E,d4=disp_D4,");
    assertClean(vcd(capture), "Hello");
    assertThat(vcd(VECTOR, "--bus", "4bit").out()).contains("rs=lcd_rs,e=lcd_en,data=data[7:4]\n");
  }

  @Test
  void ofSeveralEnablesTheOneThatBringsAStartUpCounts() {
    String idle = "$var reg 1 X enable $end\n";
    assertClean(vcd(idle + HELLO), "Hello");
    assertClean(vcd(idle + HELLO.replace(" E $end", " glass_en $end")), "Hello");
    assertThat(vcd(idle + Recorder.fourLines().text("warm").take()).failed().err())
        .contains("both enable and E could be e");
  }

  @Test
  void lowerLinesThatNeverMoveAreSpareChannels() {
    for (String spare : new String[] {"D3", "D0 D1 D2 D3"}) {
      String declared = spare.replaceAll("D\\d", "\\$var wire 1 $0 $0 \\$end");
      Cli.Result result = vcd(declared + " " + Recorder.fourLines().text("warm").take());
      assertClean(result, "warm");
      assertThat(result.out()).startsWith("bus 4bit");
    }
  }

  @ParameterizedTest
  @CsvSource({"0-2, D0 to D2 are", "0-3, D0 to D3 are", "13, D1 and D3 are", "0, D0 is"})
  void anEightBitBusWithLinesMissingIsNamed(String lines, String named) {
    String capture = Recorder.eightLines().reset().text("Hello").take();
    String partial = capture.replaceAll(" D([" + lines + "]) ", " spare$1 ");
    assertThat(vcd(partial).failed().err())
        .startsWith(
            "a.vcd: error: this looks like the traffic of an 8-bit bus, but " + named + " missing");
    assertThat(vcd(partial, "--bus", "4bit").failed().err()).contains("is in 8-bit mode");
  }

  @Test
  void theUpperLinesOfAnEightBitBusShowInItsText() {
    Recorder lcd = Recorder.eightLines().text("The first row").commands(0xC0).text("The second");
    assertThat(vcd(lcd.take().replaceAll(" D([0-3]) ", " spare$1 ")).failed().err())
        .contains("D0 to D3 are missing");
  }

  @Test
  void aProbeOnTheWrongPinBlamesNoOne() {
    String capture = Recorder.fourLines().text("The quick brown fox").take();
    String[] pins = {"--pins", "rs=D4,d4=RS"};
    assertThat(vcd(capture, pins).failed().err()).contains("no fault can be told").hasLineCount(1);
    assertThat(vcd(capture, pins[0], pins[1], "--from", "ready").err()).contains("RS changes");
  }

  @Test
  void dataLinesInAnotherOrderAreNamed() {
    assertThat(vcd(renamed("D4=D7 D5=D6 D6=D5 D7=D4")).failed().err())
        .startsWith("a.vcd: error: the reset reads C C C 4 and not 3 3 3 2")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({"1 ps,000", "100fs,0000", "0.1 ns,0"})
  void anyTimeScaleGivesTheSameListing(String scale, String zeros) {
    String finer = HELLO.replace("1 ns", scale).replaceAll("#(\\d+)", "#$1" + zeros);
    assertThat(vcd(finer).succeeded().out()).isEqualTo(vcd(HELLO).out());
  }

  @Test
  void aPulseShorterThanATickCounts() {
    assertClean(vcd(VECTOR.replace("#30 ", ""), "--bus", "4bit"), "A");
  }

  @Test
  void lineEndsAndAPreambleMakeNoDifference() {
    assertClean(vcd(HELLO.replace("\n", "\r\n")), "Hello");
    assertClean(vcd("META samplerate: 1000000\n" + HELLO), "Hello");
    assertClean(
        vcd("\uFEFF" + HELLO.replace("1 ns", "1 ps").replaceAll("#(\\d+)", "#$1000")), "Hello");
    assertThat(vcd("\uFEFF" + HELLO.replace("1 ns", "1 us")).out()).contains(" 50003.000 ");
  }

  @Test
  void wordsMayStraddleTheReadersBuffer() {
    Recorder lcd = Recorder.fourLines().reset();
    for (int i = 0; i < 1000; i++) {
      lcd.commands(0x80).text("row " + i);
    }
    assertClean(vcd(lcd.take()), "row 999");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '#123'   | time goes back from #58517000 to #123; the file is damaged or cut off
          '#12x'   | "#12x" is no time stamp, which is # and a whole number
          '#'      | "#" is no time stamp, which is # and a whole number
          '#99999999999999999999' | the time "#99999999999999999999" is too large; is the file damaged?
          1        | "1" names no signal that the file declares; it is damaged or cut off
          1zz      | "1zz" names no signal that the file declares; it is damaged or cut off
          b101     | the file is cut off: this value names no signal
          b12 E    | "b12" is neither a time stamp nor a value change; the file is damaged here
          oops     | "oops" is neither a time stamp nor a value change; the file is damaged here
          $comment | the file is cut off: "$comment" has no $end
          """)
  void damageIsReportedAfterWhatCouldBeDecoded(String damage, String message) {
    Cli.Result result = vcd(HELLO + damage);
    assertSays(result, "a.vcd:" + (HELLO.lines().count() + 1) + ": error: " + message);
    assertThat(result.out()).contains("data \"Hello\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Time,RS,E               | this is no VCD file: it declares no signals; export the capture as VCD
          $date today $end        | the file is cut off before $enddefinitions
          $date $end #0           | "#0" stands among the declarations; is $enddefinitions missing?
          $timescale 1 day $end   | the time scale must be from 1 fs to 100 s, as in "$timescale 10 ns $end"
          $var wire 0 ! RS $end   | a signal needs a type, a width, a code and a name, as in "$var wire 1 ! RS $end"
          """)
  void aDamagedHeader(String header, String message) {
    assertSays(vcd(header), "a.vcd:1: error: " + message);
  }

  @Test
  void limits() {
    assertSays(
        vcd("$scope m $end ".repeat(101)),
        "a.vcd:1: error: scopes nest deeper than the limit of 100");
    assertSays(
        vcd("x".repeat(200_000)),
        "a.vcd:1: error: a word is longer than 64 kB; is this a VCD file?");
  }

  @Test
  void anEnableLineThatNeverMoves() {
    assertSays(
        vcd(Recorder.fourLines().take()),
        "a.vcd: error: E never falls, so nothing reaches the display; check its wire, and"
            + " --pins");
  }

  private static String renamed(String pairs) {
    String capture = HELLO;
    for (String pair : pairs.split(" ", -1)) {
      String[] names = pair.split("=", -1);
      capture = capture.replace(" " + names[0] + " $end", " " + names[1] + "\t$end");
    }
    return capture;
  }
}
