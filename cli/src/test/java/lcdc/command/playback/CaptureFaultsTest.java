package lcdc.command.playback;

import static lcdc.command.playback.Decoded.assertClean;
import static lcdc.command.playback.Decoded.assertSays;
import static lcdc.command.playback.Decoded.vcd;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import lcdc.capture.Recorder;
import lcdc.command.Cli;
import org.junit.jupiter.api.Test;

class CaptureFaultsTest {
  private final Recorder lcd = Recorder.fourLines().reset();

  @Test
  void theFirstCharacterAfterClearIsLost() {
    Cli.Result result = decode(lcd.commands(0x01).text("H").pause(3000).text("ello"));
    assertSays(
        result,
        "a.vcd:52: error: at 58.095 ms, data comes 103 µs after Clear, while the"
            + " controller is busy for 1.52 ms, and is lost; wait longer, or poll the busy flag");
    assertThat(result.out()).contains("data \"H\" at 00  LOST", "\"ello            \"");
  }

  @Test
  void aPauseThatIsEnoughOnlyAtTheTypicalOscillator() {
    "abc".chars().forEach(code -> lcd.write(true, code).pause(40));
    String capture = lcd.take();
    assertSays(
        vcd(capture),
        "a.vcd:52: warning: at 58.035 ms, data comes 43 µs after data, when a slow"
            + " controller is still busy: it needs 62 µs; wait that long, or poll the busy flag"
            + " (2 times)");
    assertClean(vcd(capture, "--timing", "typical"), "abc");
  }

  @Test
  void aByteThatStartsWhileTheControllerIsBusy() {
    lcd.write(false, 0x80).pause(20).pulse(true, 0x40).pause(50).pulse(true, 0x10);
    assertSays(
        decode(lcd),
        "a.vcd:52: error: at 58.015 ms, data comes 23 µs after an instruction, while the"
            + " controller is busy for 37 µs, and may be garbled; wait longer, or poll the busy"
            + " flag");
  }

  @Test
  void aBusyFlagSeenClearOutweighsTheDatasheet() {
    lcd.write(false, 0x01).read(false, 0x80).pause(900).read(false, 0x00).text("quick");
    assertClean(decode(lcd), "quick");
  }

  @Test
  void aLostHalfByteShowsInRs() {
    assertSays(
        decode(lcd.pulse(true, 0x40).pause(100).commands(0xC0)),
        "a.vcd:49: error: at 58.092 ms, RS changes between the two halves of a byte, so a"
            + " half-byte was lost or added, and what follows is garbled; look for a missed or"
            + " extra pulse on E; the reset sequence brings the halves back in step");
  }

  @Test
  void aLostHalfByteShowsInTheRhythm() {
    assertSays(
        decode(lcd.text("ab").pulse(true, 0x60).pause(100).text("defg")),
        "a.vcd:58: error: at 58.201 ms, a pulse stands alone, where the others come in"
            + " pairs, so a half-byte was lost or added, and what follows is garbled; look for"
            + " a missed or extra pulse on E; the reset sequence brings the halves back in step");
  }

  @Test
  void anExtraPulseShowsInTheRhythm() {
    assertSays(
        decode(lcd.write(true, 'a').pulse(true, 0x10).pause(100).text("bcde")),
        "a.vcd:51: error: at 57.995 ms, data comes 3 µs after data, while the controller"
            + " is busy for 37 µs, and may be garbled; wait longer, or poll the busy flag",
        "a.vcd:51: error: at 57.995 ms, a pulse stands alone, where the others come in"
            + " pairs, so a half-byte was lost or added, and what follows is garbled; look for"
            + " a missed or extra pulse on E; the reset sequence brings the halves back in step");
  }

  @Test
  void aLostHalfByteShowsInThePausesOfAnEvenlyPacedDriver() {
    evenly(lcd, false, 0x10, 0x80, 0x10).pause(150_000);
    for (int step = 0; step < 3; step++) {
      evenly(lcd, false, 0x10, 0x80).pause(150_000);
    }
    assertSays(
        decode(lcd),
        "a.vcd:52: error: at 58.195 ms, the long pauses now fall between the halves of bytes, so"
            + " a half-byte was lost or added, and what follows is garbled; look for a missed or"
            + " extra pulse on E; the reset sequence brings the halves back in step");
  }

  @Test
  void aLostHalfByteShowsAtTheEnd() {
    assertSays(
        decode(lcd.text("ab").pulse(true, 0x60).pause(1000)),
        "a.vcd:58: error: at 58.201 ms, the last pulse has no partner: a half-byte was"
            + " lost, here or earlier; look for a missed or extra pulse on E; the reset"
            + " sequence brings the halves back in step");
  }

  @Test
  void aHalfReadIsALostHalfByte() {
    String capture = lcd.take() + "#60000000 1W\n#60001000 1E\n#60002000 0E\n#60003000 0W\n";
    assertSays(
        vcd(capture + lcd.pause(9000).pulse(false, 0x80).take()),
        "a.vcd:51: error: at 66.989 ms, RW changes between the two halves of a byte, so a"
            + " half-byte was lost or added, and what follows is garbled; look for a missed or"
            + " extra pulse on E; the reset sequence brings the halves back in step");
  }

  @Test
  void aRecordingMayStopBetweenTwoHalves() {
    assertSays(
        decode(lcd.text("ab").pulse(true, 0x60)),
        "a.vcd:58: warning: at 58.201 ms, the capture ends half-way through a byte: it is"
            + " cut off, or a half-byte was lost; look for a missed or extra pulse on E; the"
            + " reset sequence brings the halves back in step");
  }

  @Test
  void aRecordingMayStartBetweenTwoHalves() {
    assertClean(decode(Recorder.fourLines().pulse(true, 0x10).pause(100).text("late")), "late");
  }

  @Test
  void anEvenlyPacedRecordingMayStartBetweenTwoHalves() {
    Recorder late = evenly(Recorder.fourLines(), true, 0x10, 0x60, 0xF0, 0x60, 0xB0);
    Cli.Result result = decode(evenly(late, false, 0xC0, 0x00));
    assertSays(
        result,
        "a.vcd:13: warning: at 3 µs, the first pulse has no partner, and is left out: the capture"
            + " starts half-way through a byte, or a half-byte was lost; look for a missed or"
            + " extra pulse on E; the reset sequence brings the halves back in step");
    assertThat(result.out()).contains("data \"ok\"");
  }

  @Test
  void aRecordingThatStartsOnAPairAndThenLosesAHalfIsAnError() {
    Recorder late = Recorder.fourLines().text("ab").pulse(true, 0x60).pause(100).commands(0xC0);
    assertThat(decode(late).failed().err()).contains("RS changes between the two halves");
  }

  @Test
  void aDriverThatAlwaysRestsBetweenItsHalvesIsNoFault() {
    Recorder slow = Recorder.fourLines().wake();
    for (int code : new int[] {0x28, 0x0C, 0x06, 0x80}) {
      evenly(slow.pulse(false, code & 0xF0).pause(50_000), false, code << 4 & 0xF0);
    }
    assertSays(decode(slow));
  }

  @Test
  void anInterruptBetweenTwoHalvesIsNoFault() {
    lcd.text("a").pause(5000).pulse(true, 0x60).pause(5000).pulse(true, 0x20).pause(100).text("c");
    assertClean(decode(lcd), "abc");
  }

  @Test
  void aRestartHalfWayThroughAByteRecovers() {
    assertClean(decode(lcd.text("old").pulse(true, 0x40).reset().text("new")), "new");
  }

  @Test
  void aStrayPulseBeforeTheReset() {
    assertSays(
        decode(Recorder.fourLines().pause(50_000).pulse(false, 0xF0).reset()),
        "a.vcd:13: warning: at 50.003 ms, a stray pulse reaches the controller before it"
            + " is in 4-bit mode; keep E low until the reset starts, with a pull-down resistor");
  }

  @Test
  void aStaleRead() {
    assertSays(
        decode(lcd.text("a").read(true, 'a')),
        "a.vcd:52: warning: at 58.095 ms, data is read with no address set since the last"
            + " write, so the byte is stale; set the address just before reading");
  }

  @Test
  void anEnablePulseThatIsTooShort() {
    assertSays(
        decode(lcd.edges(1010, 100, 1000).text("ab")),
        "a.vcd:46: error: at 57.988 ms, E is high for only 100 ns, where the datasheets"
            + " ask for up to 220 ns; keep E high for longer (4 times)");
  }

  @Test
  void anEnablePulseThatIsTooShortForSomeModules() {
    assertSays(
        decode(lcd.edges(1010, 180, 1000).text("a")),
        "a.vcd:46: warning: at 57.988 ms, E is high for only 180 ns, where the datasheets"
            + " ask for up to 220 ns; keep E high for longer (2 times)");
  }

  @Test
  void anEnableCycleThatIsTooShort() {
    assertSays(
        decode(lcd.edges(100, 300, 300).text("a")),
        "a.vcd:48: warning: at 57.987 ms, E rises again after 700 ns, where the"
            + " datasheets ask for up to 1.2 µs; leave more time between pulses");
  }

  @Test
  void rsSetUpTooLate() {
    assertSays(
        decode(lcd.edges(10, 1000, 1000).text("a")),
        "a.vcd:45: warning: at 57.987 ms, RS or RW changes 10 ns before E rises, where"
            + " the datasheets ask for up to 40 ns; set RS and RW first, and raise E in a later"
            + " step");
  }

  @Test
  void rsChangedDuringThePulse() {
    assertSays(
        decode(lcd.latePulse(true, 0x40, 500).pulse(true, 0x10)),
        "a.vcd:45: warning: at 57.987 ms, RS or RW changes while E is high, so"
            + " controllers may differ on which counts; set RS and RW first, and raise E in a"
            + " later step");
  }

  @Test
  void dataSetUpTooLate() {
    assertSays(
        decode(lcd.pulse(true, 0x40).latePulse(true, 0x10, 20)),
        "a.vcd:49: error: at 57.991 ms, the data lines change 20 ns before E falls, where"
            + " the datasheets ask for up to 60 ns; set the data lines before raising E");
  }

  @Test
  void dataHeldTooBriefly() {
    assertSays(
        decode(lcd.edges(1000, 1000, 5).text("a")),
        "a.vcd:47: warning: at 57.989 ms, the data lines change 5 ns after E falls, where"
            + " the datasheets ask for up to 10 ns; lower E first, and change the data lines in"
            + " a later step");
  }

  @Test
  void rsHeldTooBriefly() {
    lcd.edges(100_000, 1000, 1000).pulse(true, 0x80).edges(100_000, 1000, 5).pulse(true, 0x80);
    assertSays(
        decode(lcd.write(false, 0x88)),
        "a.vcd:49: warning: at 58.19 ms, RS or RW changes 5 ns after E falls, where the"
            + " datasheets ask for up to 10 ns; lower E first, and change RS and RW in a later"
            + " step");
  }

  @Test
  void edgesInOneSampleOfACoarseCaptureAreNoFault() {
    assertClean(decode(lcd.edges(0, 2000, 1000).text("coarse")), "coarse");
    assertClean(decode(Recorder.fourLines().edges(1000, 1000, 0).text("coarse")), "coarse");
  }

  /** Half-bytes at one pace, as Arduino's LiquidCrystal sends them. */
  private static Recorder evenly(Recorder recorder, boolean rs, int... halves) {
    Arrays.stream(halves).forEach(half -> recorder.pulse(rs, half).pause(100));
    return recorder;
  }

  private static Cli.Result decode(Recorder recorder) {
    return vcd(recorder.take(), "-d", "16x2");
  }
}
