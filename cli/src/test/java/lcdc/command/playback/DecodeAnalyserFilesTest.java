package lcdc.command.playback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static lcdc.command.playback.Decoded.assertClean;
import static lcdc.command.playback.Decoded.assertSays;
import static lcdc.command.playback.Decoded.file;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import lcdc.capture.Exports;
import lcdc.capture.Recorder;
import lcdc.command.Cli;
import lcdc.emulator.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** sigrok's sessions and Saleae's CSV. */
class DecodeAnalyserFilesTest {
  private static final String VCD = Recorder.fourLines().reset().text("Hello").take();
  private static final Exports HELLO = new Exports(VCD);
  private static final String CSV = HELLO.csv(0);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aSessionInChunksGivesTheTimesOfItsVcd(int sampleBytes) {
    byte[] samples = HELLO.samples(sampleBytes);
    int cut = 57_991 * sampleBytes + 1;
    byte[] session =
        Exports.zip(
            List.of(
                entry("version", new byte[] {'2'}),
                entry("metadata", HELLO.metadata(sampleBytes)),
                entry("logic-1-1", Arrays.copyOf(samples, cut)),
                entry("analog-1-9-1", new byte[400]),
                entry("logic-1-2", Arrays.copyOfRange(samples, cut, samples.length))));
    Cli.Result result = file("a.sr", session);
    assertClean(result, "Hello");
    assertThat(timesOf(result)).isEqualTo(timesOf(Decoded.vcd(VCD))).hasSize(9);
  }

  @Test
  void anOldSessionHasItsMetadataLast() {
    byte[] metadata = new String(HELLO.metadata(1), UTF_8).replace("=", " = ").getBytes(UTF_8);
    byte[] session =
        Exports.zip(List.of(entry("logic-1", HELLO.samples(1)), entry("metadata", metadata)));
    assertClean(file("a.sr", session), "Hello");
  }

  @Test
  void bothAreKnownOnStandardInputAndArePreviewed() {
    for (byte[] input : List.of(HELLO.session(), CSV.getBytes(UTF_8))) {
      assertClean(Cli.inMemory().stdin(input).run("decode", "-"), "Hello");
      Cli.Result preview = Cli.inMemory().stdin(input).run("preview", "-", "-d", "8x2");
      assertThat(preview.succeeded().out()).contains("Hello");
    }
  }

  @Test
  void aFaultInASessionIsLocatedByItsSample() {
    Exports hasty = new Exports(Recorder.fourLines().reset().commands(0x01).text("H").take());
    Cli.Result result = file("a.sr", hasty.session(), "-f", "json").failed();
    assertThat(result.err()).startsWith("a.sr: sample 58095: error: at 58.095 ms, data comes");
    assertThat(result.out()).contains("\"kind\": \"busy\", \"ns\": 58095000, \"sample\": 58095");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 MHz      | 0 Hz        | the session's sample rate must be from 1 kHz to 1000 GHz, as in "24 MHz"
          samplerate | rate        | the session has no sample rate: its metadata lacks "samplerate"
          unitsize=1 | unitsize=99 | the session's unitsize must be from 1 to 32 bytes
          """)
  void damagedMetadata(String sound, String damaged, String message) {
    byte[] metadata = new String(HELLO.metadata(1), UTF_8).replace(sound, damaged).getBytes(UTF_8);
    assertSays(
        file("a.sr", Exports.zip(List.of(entry("metadata", metadata)))), "a.sr: error: " + message);
  }

  @Test
  void aSessionIsListedUpToAMissingChunkOrACut() {
    byte[] samples = HELLO.samples(1);
    byte[] session =
        Exports.zip(
            List.of(
                entry("metadata", HELLO.metadata(1)),
                entry("logic-1-1", samples),
                entry("logic-1-3", samples)));
    Cli.Result result = file("a.sr", session).failed();
    assertThat(result.out()).contains("data \"Hello\"");
    assertThat(result.err()).contains("chunk logic-1-2 is missing or out of order").hasLineCount(1);
    assertSays(
        file("a.sr", Arrays.copyOf(session, 300)),
        "a.sr: error: the session's archive is damaged or cut off");
  }

  @Test
  void aSessionThatClaimsTooMuchIsRefusedAtOnce() {
    // A local header whose ZIP64 field gives 17 GB, with no data after it.
    byte[] header =
        Bench.bytes(
            "504B0304 2D00 0000 0800 00000000 00000000 FFFFFFFF FFFFFFFF 0100 1400 61"
                + " 0100 1000 0000004004000000 0000000100000000");
    assertThat(file("a.sr", header).failed().err()).contains("more than the limit of 16 GB");
  }

  @Test
  void aCsvFileGivesTheTimesOfItsVcdWhereverItWasTriggered() {
    List<String> times = timesOf(Decoded.vcd(VCD));
    assertThat(timesOf(csv(CSV))).isEqualTo(times);
    assertThat(timesOf(csv(HELLO.csv(54_000_000)))).isEqualTo(times);
  }

  @Test
  void csvAsLogic1AndSpreadsheetsWriteIt() {
    String logic1 = CSV.replace("Time [s]", "Time[s]").replaceAll("\\.\\d+", "$0000000");
    assertClean(csv(logic1.replace(",", ", ").replace("\n", "\r\n") + "\r\n"), "Hello");
    assertClean(csv("\uFEFF" + CSV.replace(',', ';').replace('.', ',').strip()), "Hello");
    assertClean(csv(CSV.replaceAll("[^,\n]+", "\"$0\"").replace("RS", "LCD, RS")), "Hello");
    assertClean(csv(CSV.replaceAll("0\\.0(\\d)", "$1.").replaceAll("\\.\\d+", "$0E-02")), "Hello");
    assertClean(csv(CSV.replaceAll("0(\\.\\d+)", "2024-05-06T07:08:09$1+00:00")), "Hello");
  }

  @Test
  void linesMayStraddleTheReadersBuffer() {
    Recorder lcd = Recorder.fourLines().reset();
    for (int i = 0; i < 400; i++) {
      lcd.commands(0x80).text("row " + i);
    }
    assertClean(csv(new Exports(lcd.take()).csv(0)), "row 399");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,0,0               | this line has fewer cells than there are headings; is the file cut off?
          0.01,0,0,0,0,0,0,0  | time goes back to "0.01"; the file is damaged or cut off
          soon,0,0,0,0,0,0,0  | "soon" is no time in seconds; the file is damaged here
          1e30,0,0,0,0,0,0,0  | the time "1e30" is too large; is the file damaged?
          1,3.3,0,0,0,X,0,0   | "3.3" is no level, which is 0, 1 or X; export digital channels
          """)
  void damageToCsvComesAfterWhatCouldBeDecoded(String line, String message) {
    Cli.Result result = csv(CSV + line);
    assertSays(result, "a.csv:" + (CSV.lines().count() + 1) + ": error: " + message);
    assertThat(result.out()).contains("data \"Hello\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Time [s],Packet ID,Address,Data | this is a protocol analyzer's table
          name,type,start_time,duration   | this is a protocol analyzer's table
          Sample,RS,E                     | the first heading must be "Time [s]"
          Time[s],RS,Time[s],E            | each channel has its own times here
          """)
  void otherTablesAreNamed(String headings, String message) {
    assertThat(csv(headings).failed().err()).startsWith("a.csv:1: error: " + message);
  }

  @Test
  void aLineHasALimit() {
    assertThat(csv(CSV + "0".repeat(200_000)).failed().err()).contains("the limit of 64 kB");
  }

  @ParameterizedTest
  @CsvSource({"a.vcd, x-UTF-16LE-BOM", "a.csv, UTF-16", "a.vcd, UTF-16LE", "a.bin, UTF-16BE"})
  void utf16IsNamed(String name, Charset charset) {
    byte[] bytes = (name.endsWith("csv") ? CSV : VCD).getBytes(charset);
    assertThat(file(name, bytes).failed().err())
        .startsWith(name + ": error: the file is in UTF-16");
    assertThat(file("a", bytes, "--input", "vcd").failed().err()).contains("in UTF-16");
  }

  @Test
  void aHexDumpInUtf16IsRead() {
    assertClean(file("a.hex", "02 48 69 00".getBytes(Charset.forName("x-UTF-16LE-BOM"))), "Hi");
  }

  private static Cli.Result csv(String text) {
    return file("a.csv", text.getBytes(UTF_8));
  }

  private static List<String> timesOf(Cli.Result result) {
    return Pattern.compile("(?m)^ +(\\d+\\.\\d+) +\\d+(.*)")
        .matcher(result.succeeded().out())
        .results()
        .map(line -> line.group(1) + line.group(2))
        .toList();
  }
}
