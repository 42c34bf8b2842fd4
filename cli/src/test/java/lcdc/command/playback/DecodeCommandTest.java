package lcdc.command.playback;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdc.command.playback.Decoded.assertClean;
import static lcdc.command.playback.Decoded.assertSays;
import static lcdc.command.playback.Decoded.file;
import static lcdc.command.playback.Decoded.stream;
import static lcdc.emulator.Bench.RESET;
import static lcdc.emulator.Bench.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import lcdc.capture.Recorder;
import lcdc.command.Cli;
import lcdc.emulator.Bench;
import lcdc.output.listing.Listing;
import lcdc.output.text.HexText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeCommandTest {
  private static final String TOUR =
      RESET + "7448 02 0A1F C2 05 327BE14301 740F 70 72 90 772C01 79 78 7A";

  @Test
  void listsEachInstructionWithItsTimeAndMeaning() {
    assertThat(stream(TOUR, "-d", "16x2", "--reserve", "1").succeeded().out())
        .isEqualTo(
            """
            bus 4bit, from power-on

                      ms   offset
                   0.000        0      wait 50 ms
                  50.000        3  30  function set: 8-bit (single pulse)
                  50.056        5      wait 4.1 ms
                  54.156        8  30  function set: 8-bit (single pulse)
                  54.212       10      wait 100 µs
                  54.312       13  30  function set: 8-bit (single pulse)
                  54.368       15  20  function set: 4-bit (single pulse)
                  54.424       17  28  function set: 4-bit, two lines, 5x8
                  54.480       19  0C  display on, cursor off, blink off
                  54.536       21  01  clear display
                  57.536       23  06  entry mode: increment, no shift
                  57.592       25  48  set CGRAM address 08
                  57.648       28  0A  data .#.#. in glyph 1, row 0
                  57.710       29  1F  data ##### in glyph 1, row 1
                  57.772       30  C2  set DDRAM address 42 (row 1, column 2)
                  57.828       32  ..  data "2{{äC{0x01}" at 42
                  58.138       37  0F  display on, cursor on, blink on
                  58.194       39  10  shift cursor left
                  58.250       40  18  shift display left
                  58.306       41  90  set DDRAM address 10 (row 0, column 15)
                  58.362       42      frame time 300 ms
                  58.362       45      loop start
                  58.362       46      hold the frame for 300 ms
                 358.362       47      back to the loop start

            the display ends on
              "                "
              " 2{{äC{0x01}          "
            with a blinking cursor in row 0, column 15
            """);
  }

  @Test
  void aCompiledListingHasOneStepALine() {
    assertThat(Listing.of(Bench.stream("C0" + text("Hi")), Bench.display("16x2")))
        .isEqualTo(
            """
                   0.000        0  C0  set DDRAM address 40 (row 1, column 0)
                   0.056        2  48  data "H" at 40
                   0.118        3  69  data "i" at 41
            """);
  }

  @Test
  void jsonHasTheInstructionsTheFaultsAndTheScreen() {
    Cli cli = Cli.inMemory().write("a.bin", Bench.bytes("A8 02 225C 7440 0104 760100 00"));
    cli.run("decode", "a.bin", "-d", "8x2", "-o", "a.json").succeeded();
    assertThat(cli.read("a.json"))
        .isEqualTo(
            """
            {
              "bus": "4bit",
              "from": "ready",
              "instructions": [
                {"kind": "instruction", "ns": 0, "offset": 0, "controllers": 1, "bytes": "A8", "meaning": "set DDRAM address 28"},
                {"kind": "text", "ns": 56000, "offset": 2, "controllers": 1, "bytes": "22 5C", "text": "\\"¥", "meaning": "data \\"\\"¥\\" at 40"},
                {"kind": "instruction", "ns": 180000, "offset": 4, "controllers": 1, "bytes": "40", "meaning": "set CGRAM address 00"},
                {"kind": "glyph-row", "ns": 236000, "offset": 7, "controllers": 1, "bytes": "04", "dots": "..#..", "meaning": "data ..#.. in glyph 0, row 0"},
                {"kind": "step", "ns": 298000, "offset": 8, "meaning": "wait 1 µs"}
              ],
              "faults": [
                {"kind": "no-such-address", "ns": 0, "offset": 0, "severity": "warning", "cause": "DDRAM address 28 does not exist (two lines have 00-27 and 40-67), and is taken as 40", "cure": "set an address that exists", "count": 1}
              ],
              "screen": ["        ", "\\"¥      "]
            }
            """);
  }

  @Test
  void jsonStaysWholeWhenTheSourceIsDamaged() throws IOException {
    Cli.Result result = file("a.bin", Bench.bytes("05 4869"), "-f", "json").failed();
    JsonNode json = new ObjectMapper().readTree(result.out());
    assertThat(json.at("/instructions/0/text").asText()).isEqualTo("Hi");
    assertThat(json.at("/damage").asText()).isEqualTo(result.err().strip()).contains("offset 0");
  }

  @Test
  void aSlotsNumberTakenForItsAddress() {
    String rows = "08 0004040404000400";
    String warning = "a glyph is loaded at CGRAM address 3, across slots 0 and 1";
    assertThat(stream("7442" + rows + "7443" + rows).succeeded().err()).contains(warning);
    assertThat(stream("7443" + rows + "80 0103").err()).contains(warning, "slot 3 is at 18");
    assertThat(stream(RESET + "7450" + rows + "7443" + rows + "80 020203").err()).contains(warning);
  }

  @Test
  void eightChangedRowsAcrossTwoSlotsAreNoFault() {
    String rows = "08 0004040404000400";
    assertSays(stream("7443" + rows + "80 020001"));
    assertSays(stream("7443" + rows + "7460" + rows + "80 0103"));
    assertSays(stream("772C01 7440" + rows + "78 7441" + rows + "78"));
  }

  @Test
  void strictFailsOnWarnings() {
    stream("A8").succeeded();
    stream("80", "--strict").succeeded();
    assertThat(stream("A8", "--strict").failed().err())
        .endsWith("lcdc: error: there are warnings, and --strict fails on them\n");
  }

  @Test
  void textIsReadThroughTheRom() {
    assertClean(stream("06 3330DF43 CADF"), "30°Cﾊﾟ");
    assertClean(stream("01B2", "--rom", "st7066-0b"), "°");
  }

  @Test
  void theResetTellsTheBusTheLinesAndTheFont() {
    String reset = RESET.replace("7520 7428", "7434");
    Cli.Result result = stream(reset + "B0" + text("far") + "7450 0100");
    assertClean(result, "far");
    assertThat(result.out()).contains("bus 8bit", "in glyph 1, row 0");
    stream(reset + text("far"), "--bus", "4bit").failed();
  }

  @Test
  void anEightBitFunctionSetIsAStartFromPowerOn() {
    Cli.Result result = stream("7650C3 7438 740C 7401 7406" + text("Hi"));
    assertClean(result, "Hi");
    assertThat(result.out()).startsWith("bus 8bit, from power-on");
    assertThat(stream("7650C3 7438 7401" + text("Hi")).failed().err()).contains("never been");
  }

  @Test
  void theStartCanBeGiven() {
    assertThat(stream(text("Hi"), "--from", "power-on").failed().err()).contains("8-bit mode");
  }

  @Test
  void aStreamThatIsCutOffIsNotBlamedForWhatIsMissing() {
    assertSays(
        file("a.bin", Bench.bytes("7650C3 7530 76")),
        "a.bin: offset 5: error: the stream is cut off: 76 needs two more bytes");
  }

  @Test
  void standardInputIsKnownByItsContent() {
    byte[] binary = Bench.bytes("C0 02 48 69 00");
    String capture = Recorder.fourLines().text("Hi").take();
    assertClean(Cli.inMemory().stdin(binary).run("decode", "-"), "Hi");
    assertClean(Cli.inMemory().stdin(HexText.dump(binary)).run("decode", "-"), "Hi");
    assertClean(Cli.inMemory().stdin("c002486900").run("decode", "-"), "Hi");
    assertClean(Cli.inMemory().stdin(capture).run("decode", "-"), "Hi");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00000000: 0461 6263 6400                           .abcd.\n",
        "00000000: 04 61 62  .ab\r\n00000003: 63 64 00  cd.\r\n",
        "00000000  04 61 62 63 64 00                                 |.abcd.|\n00000006\n",
        "046162\n636400\n",
        "\uFEFF04 61 62 63 64 00",
        "# a run\n0x4, 0x61, 0X62, // more\n\t0x63, 0x64, 0x0 ; the end"
      })
  void hexComesInManyLayouts(String dump) {
    assertClean(file("a.hex", dump.getBytes(UTF_8)), "abcd");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          80 4G 00       | 2:5: error: "G" is no hex digit; a dump holds pairs of 0-9 and A-F
          80 4 00        | 2:4: error: a hex digit is missing here; each byte has two
          0x             | 2:3: error: a hex digit is missing here; each byte has two
          00000010: 00   | 2:1: error: this line should start at offset 00000003; a line or a byte is missing, or is there twice
          *              | 2:1: error: this * hides repeated lines, and no offset says how many; dump it with -v
          80 7F 00       | 2:4: error: 7F is reserved, and starts no step; is this an lcdc stream?
          80             | 2:3: error: the stream is cut off: it must end in 00, or in 7A if it loops
          """)
  void damagedHexIsLocatedAfterWhatCouldBeDecoded(String line, String message) {
    Cli.Result result = file("a.hex", ("02 48 69\n" + line).getBytes(UTF_8)).failed();
    assertThat(result.out()).contains("data \"Hi\"");
    assertThat(result.err()).startsWith("a.hex:" + message + "\n" + line + "\n").hasLineCount(3);
  }

  @Test
  void aStarStandsForCopiesOfTheLineBeforeIt() {
    String dump = "00000000  80 09  |..|\n00000002  61 62  |ab|\n*\n%08x  63 00  |c.|\n";
    assertClean(file("a.hex", dump.formatted(10).getBytes(UTF_8)), "ababababc");
    assertThat(file("a.hex", dump.formatted(11).getBytes(UTF_8)).failed().err())
        .startsWith("a.hex:4:1: error: this line should start at offset 0000000a;");
    assertThat(file("a.hex", dump.formatted(1 << 30).getBytes(UTF_8)).failed().err())
        .startsWith("a.hex:4:1: error: the * lines hide more than the limit of 1 MB;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          'PK\3\4.'         | this archive has no "metadata", so it is no sigrok session
          <SALEAE>          | this is Saleae's binary export; export the raw data as CSV
          '\037\213\010.'   | this is packed; unpack it
          GIF89a            | this is a picture, and no stream or capture
          RIFF....WEBPVP8L  | this is a picture, and no stream or capture
          :00000001FF       | this is Intel HEX; convert it with "objcopy -I ihex -O binary" first
          0000000 02c0 6948 | this is a dump from od or plain hexdump
          """)
  void filesOfOtherFormatsAreNamedAndNotPlayed(String head, String message) {
    Cli.Result result = file("a", head.getBytes(ISO_8859_1)).failed();
    assertThat(result.err()).startsWith("a: error: " + message).hasLineCount(1);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aLoopOfPrintableBytesIsNoHexDump() {
    assertClean(Cli.inMemory().stdin("y\n0123456789xz").run("decode", "-"), "0123456789");
    assertClean(stream(text("0".repeat(':'))), "0".repeat(':'));
  }

  @Test
  void filesThatCannotBeDecodedAtAll() {
    assertSays(
        file("a.yaml", "display: 16x2\n".getBytes(UTF_8)),
        "a.yaml: error: this text is no hex dump and no capture; compile a layout with -f bin"
            + " first, and export a capture as VCD or CSV");
    assertSays(
        file("a.bin", new byte[0]),
        "a.bin: error: the file is empty; even a stream that does nothing has its closing" + " 00");
    assertSays(
        file("a.bin", new byte[(8 << 20) + 1]),
        "a.bin: error: the file is larger than the limit of 8 MB; split it");
    assertSays(
        stream("80", "--pins", "e=D0"),
        "a.bin: error: --pins names the signals of an analyser's capture, and this is none; leave"
            + " it out");
  }
}
