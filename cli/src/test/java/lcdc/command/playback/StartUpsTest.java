package lcdc.command.playback;

import static lcdc.command.playback.Decoded.assertClean;
import static lcdc.command.playback.Decoded.assertEndsOn;
import static lcdc.command.playback.Decoded.faultsOf;
import static lcdc.command.playback.Decoded.vcd;
import static org.assertj.core.api.Assertions.assertThat;

import lcdc.capture.I2cRecorder;
import lcdc.capture.Recorder;
import lcdc.display.Bus.Backpack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The start-ups that datasheets and drivers use, and the faults that look like them. */
class StartUpsTest {
  private final Recorder lcd = Recorder.fourLines().pause(50_000);

  @Test
  void theSwitchToFourLinesAsAWholeByteAsInWinstarsSheet() {
    lcd.pulse(false, 0x30).pause(100).commands(0x28, 0x28, 0x0C, 0x06).text("Winstar");
    String capture = lcd.take();
    assertEndsOn(capture, "Winstar", "odd-reset");
    assertThat(vcd(capture).err()).contains("may fail on a warm restart");
  }

  @Test
  void thatStartUpFailsIfTheLowerHalfComesLate() {
    lcd.pulse(false, 0x30).pause(100).pulse(false, 0x20).pause(100).pulse(false, 0x80).pause(100);
    assertThat(faultsOf(lcd.commands(0x28, 0x0C).text("slow").take())).contains("lost-half-byte");
  }

  @Test
  void aFunctionSetThatDoesNotWaitForTheSwitchIsStillAnError() {
    lcd.pulse(false, 0x30).pause(100).pulse(false, 0x20).commands(0x28, 0x28, 0x0C).text("rash");
    assertThat(faultsOf(lcd.take())).contains("busy").doesNotContain("odd-reset");
  }

  @Test
  void theResetAsWholeBytesAsInRplcd() {
    I2cRecorder bus = new I2cRecorder();
    bus.driver(0x27, Backpack.COMMON).commands(3, 3, 3, 2, 0x28, 0x0C, 1, 6).text("bytes");
    assertEndsOn(bus.take(), "bytes", "odd-reset");
    assertThat(vcd(bus.take()).out()).contains("from power-on").doesNotContain("return home");
    assertThat(vcd(bus.take()).err()).contains("whole bytes (03 03 03 02)");
    assertThat(vcd(bus.take(), "--from", "ready").out()).contains("return home");
  }

  @ParameterizedTest
  @ValueSource(strings = {"02", "000002"})
  void otherStartUpsWithPulsesOfZero(String halves) {
    halves.chars().forEach(digit -> lcd.pulse(false, (digit - '0') << 4).pause(100));
    assertEndsOn(lcd.commands(0x28, 0x0C).text("zero").take(), "zero", "odd-reset");
  }

  @Test
  void theResetAsTheBytes33And32AsInAdafruitsPythonDriver() {
    "3332".chars().forEach(digit -> lcd.pulse(false, (digit - '0') << 4).pause(200));
    assertEndsOn(
        lcd.commands(0x0C, 0x28, 0x06).text("quick").take(),
        "quick",
        "hasty-reset",
        "late-function-set");
  }

  @Test
  void theLinesChosenLastAsInPythonLcd() {
    lcd.wake().commands(0x08, 0x01).pause(5000).commands(0x06, 0x0C, 0x28).text("late");
    assertEndsOn(lcd.take(), "late", "late-function-set");
  }

  @Test
  void aStrayZeroBeforeTheResetStaysAStray() {
    assertEndsOn(lcd.pulse(false, 0).reset().text("stray").take(), "stray", "stray-pulse");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aProbeOfTheExpanderAsInTheHd44780Library(int backpack) {
    I2cRecorder bus = new I2cRecorder().callInVain(0x26).write(0x27);
    bus.write(0x27, 0x00, 0xFF).write(0x27, 0x00).read(0x27, 0x00);
    bus.write(0x27, 0xFF).read(0x27, 0x07).write(0x27, 0xFB).read(0x27, 0xF3).write(0x27, 0x00);
    bus.driver(0x27, Backpack.ALL.get(backpack)).reset().text("probed");
    assertEndsOn(bus.take(), "probed");
  }

  @Test
  void aReadIsNoFaultBeforeARestartButIsOneBeforeAnythingElse() {
    Recorder restarted = Recorder.fourLines().reset().text("a").read(true, 0).reset().text("b");
    assertEndsOn(restarted.take(), "b");
    assertEndsOn(
        lcd.reset().text("a").read(true, 0).pause(100).commands(0x80).take(), "a", "stale-read");
  }

  @Test
  void aCaptureThatEndsInTheStartUpBlamesNoOne() {
    assertThat(faultsOf(lcd.wake().take())).isEmpty();
  }

  @Test
  void aStartUpThatForgetsToSwitchOnIsNotTakenForAReadyDisplay() {
    assertThat(faultsOf(lcd.wake().commands(0x28, 0x06).text("dark").take()))
        .containsExactly("display-off");
  }

  @Test
  void aFunctionSetAloneIsNoStartUpOnEightLines() {
    assertEndsOn(Recorder.eightLines().commands(0x38, 0x80).text("again").take(), "again");
    Recorder dark = Recorder.eightLines().pause(50_000).commands(0x38, 0x01).pause(3000);
    assertThat(faultsOf(dark.text("dark").take())).containsExactly("display-off");
  }

  @Test
  void evenlyPacedTextShowsWhichHalfComesFirst() {
    "c6c6f21".chars().forEach(half -> lcd.pulse(true, Character.digit(half, 16) << 4).pause(100));
    assertEndsOn(lcd.take(), "lo!", "lost-half-byte");
  }

  @Test
  void aCaptureMayEndInItsFirstByte() {
    assertEndsOn(lcd.wake().pulse(false, 0x20).pause(100).take(), "", "lost-half-byte");
  }

  @Test
  void aFirstThreeMayBeTheLowerHalfOfAnAddress() {
    assertClean(vcd(lcd.pulse(false, 0x30).pause(100).text("warm").take()), "warm");
  }
}
