package lcdc.command.playback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdc.command.playback.Decoded.assertClean;
import static lcdc.command.playback.Decoded.assertSays;
import static lcdc.command.playback.Decoded.file;
import static lcdc.command.playback.Decoded.stream;
import static lcdc.command.playback.Decoded.vcd;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import lcdc.capture.I2cRecorder;
import lcdc.command.Cli;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.emulator.Bench;
import lcdc.stream.I2cStep;
import lcdc.stream.PortBytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeI2cTest {
  private static final String HELLO = Bench.RESET + Bench.text("Hello");

  @ParameterizedTest
  @CsvSource({"0,100,true", "0,400,false", "1,100,true", "1,400,false", "2,100,true"})
  void portBytesAndTheirBackpackAreKnownByTheirContent(int index, int kilohertz, boolean light) {
    Bus.Expander bus = new Bus.Expander(Backpack.ALL.get(index), kilohertz);
    byte[] bytes = PortBytes.idling(Bench.stream(HELLO), bus, Timing.SAFE, light);
    Cli.Result result = file("a.bin", bytes, "--clock", kilohertz + "kHz");
    assertClean(result, "Hello");
    assertThat(result.out()).startsWith("bus i2c (" + bus.backpack().name() + " backpack)");
  }

  @Test
  void aStreamMayBePlayedOverI2c() {
    assertThat(stream("80 0141", "--bus", "i2c").out()).contains("0.720        2  41  data \"A\"");
  }

  @Test
  void theLetterAOnTheCommonBackpack() {
    assertClean(file("a.i2c", Bench.bytes("4D 49 1D 19")), "A");
    assertClean(file("a.hex", "4D 49 1D 19".getBytes(UTF_8)), "A");
    assertClean(file("a", "0x4d,0x49,0x1d,0x19".getBytes(UTF_8), "--input", "i2c-hex"), "A");
  }

  @Test
  void portBytesSentTooFastFindTheControllerBusy() {
    Cli.Result result = file("a.raw", portBytes(HELLO), "--clock", "400kHz");
    assertThat(result.failed().err()).contains("after Clear, while the controller is busy");
  }

  @Test
  void aLogWithoutPausesIsDecodedWithOneWarning() {
    Display display = Displays.onBackpack("16x2");
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    for (I2cStep step : I2cStep.of(Bench.stream(HELLO), display, true, 32)) {
      if (step instanceof I2cStep.Write write) {
        log.writeBytes(write.bytes());
      }
    }
    Cli.Result result = file("a.raw", log.toByteArray());
    assertSays(
        result,
        "a.raw: offset 18: warning: at 1.71 ms, Clear or Home keeps the controller busy,"
            + " but these port bytes hold no pauses; make sure that the sender waits 3 ms here");
    assertThat(result.out()).contains("data \"Hello\"");
  }

  @Test
  void rsMustNotRiseWithE() {
    assertSays(
        file("a.raw", Bench.bytes("08 4D 49 1D 19")),
        "a.raw: offset 1: warning: at 180 µs, RS or RW changes just as E rises, where the"
            + " datasheets ask for up to 40 ns; set RS and RW first, and raise E in a later"
            + " step");
  }

  @Test
  void bytesThatNeverPulseE() {
    assertSays(
        file("a.raw", Bench.bytes("08 08 08")),
        "a.raw: offset 0: error: these port bytes fit no built-in backpack, so no fault can be"
            + " told; give its pins with --backpack, or check --input");
    assertSays(
        file("a.raw", Bench.bytes("08 08 08"), "--backpack", "common"),
        "a.raw: offset 0: error: these port bytes never pulse E; check --backpack, and"
            + " --input");
  }

  @Test
  void aCaptureOfSdaAndSclIsFollowedToTheBackpack() {
    I2cRecorder wires = new I2cRecorder().write(0x68, Bench.bytes("4D 49"));
    wires.callInVain(0x3F).write(0x27, portBytes(HELLO)).write(0x20, Bench.bytes("4D 49"));
    assertClean(vcd(wires.take()), "Hello");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aCaptureOfSdaAndSclTellsItsBackpack(int index) {
    Bus.Expander bus = new Bus.Expander(Backpack.ALL.get(index), 100);
    byte[] bytes = PortBytes.idling(Bench.stream(HELLO), bus, Timing.SAFE, true);
    Cli.Result result = vcd(new I2cRecorder().write(0x20, bytes).take());
    assertClean(result, "Hello");
    assertThat(result.out()).startsWith("bus i2c (" + bus.backpack().name() + " backpack)");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1100})
  void damageToSdaAndSclComesAfterTheBytesBeforeIt(int addresses) {
    byte[] bytes = portBytes("80".repeat(addresses) + Bench.text("Hello"));
    Cli.Result result = vcd(new I2cRecorder().write(0x27, bytes).take() + "#1\n").failed();
    assertThat(result.out()).contains("data \"Hello\"");
    assertThat(result.err()).contains("time goes back").hasLineCount(1);
  }

  @Test
  void aBackpackThatDoesNotAnswer() {
    assertSays(
        vcd(new I2cRecorder().callInVain(0x27).write(0x3F).take()),
        "a.vcd: error: the driver calls 0x27, where nothing answers, and these do: 0x3F; check the"
            + " display's address and its wires");
  }

  private static byte[] portBytes(String stream) {
    return PortBytes.idling(Bench.stream(stream), Bus.Expander.COMMON, Timing.SAFE, true);
  }
}
