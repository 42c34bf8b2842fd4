package lcdc.command.playback;

import static lcdc.command.playback.Decoded.assertEndsOn;
import static lcdc.command.playback.Decoded.faultsOf;
import static lcdc.command.playback.Decoded.vcd;
import static org.assertj.core.api.Assertions.assertThat;

import lcdc.capture.I2cRecorder;
import lcdc.capture.Recorder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which controller a capture is meant for, where none is named. */
class ControllerReadingsTest {
  /** Data is in brackets. The ROM's byte and the number of lines are left open. */
  private static final String US2066 =
      "2A 71 [00] 28 08 2A 79 D5 70 78 %s 06 72 [%s] 2A 79 DA 10 DC 00 81 7F D9 F1 DB 40 78 28 01 80 0C";

  @ParameterizedTest
  @CsvSource({
    "0x3E, 38 39 14 70 56 6C 38 0C 01,          st7032",
    "0x3E, 38 39 14 78 5E 6D 0C 01 06,          st7032",
    "0x3E, 38 39 14 70 56 6C 0C 01 39 7A 56 38, st7032",
    "0x3D, 39 14 70 5E 6D 0C 01 06,             st7036",
    "0x3E, 28 28 28 0C 01 06,                   hd44780"
  })
  void aChipOnI2cIsToldByItsStartUp(int address, String startUp, String chip) {
    String capture = sent(new I2cRecorder(), address, startUp + " [48] [69]");

    assertEndsOn(capture, "Hi");
    assertThat(vcd(capture).out()).contains("from power-on", "  chip     " + chip + ", as ");
  }

  @ParameterizedTest
  @CsvSource({"00", "04", "08"})
  void aUs2066IsToldWhicheverRomItChooses(String rom) {
    String capture = sent(new I2cRecorder(), 0x3C, US2066.formatted("08", rom) + " [48] [69]");

    assertEndsOn(capture, "Hi");
    assertThat(vcd(capture).out()).contains("from power-on", "chip     us2066");
  }

  @Test
  void theRowsAreThoseOfTheChipThatIsFound() {
    String capture = sent(new I2cRecorder(), 0x3C, US2066.formatted("09", "00") + " E0 [34]");

    assertThat(vcd(capture, "-d", "20x4").succeeded().out()).endsWith("\"%-20s\"\n".formatted("4"));
  }

  @Test
  void anArgumentThatGoesAsDataDoesNotHideTheStartUp() {
    String capture = sent(new I2cRecorder(), 0x3C, US2066.formatted("08", "00") + " [48]");

    assertThat(vcd(capture, "--controller", "us2066").out())
        .contains("from power-on")
        .doesNotContain("chip ");
  }

  @Test
  void theTimesAreThoseOfTheChipThatIsFound() {
    I2cRecorder fast = new I2cRecorder(400);
    sent(fast, 0x3E, "38 39 14 70 56 6C 38 0C 01");

    assertThat(faultsOf(fast.write(0x3E, 0x40, 'a', 'b').take())).containsExactly("busy-if-slow");
  }

  @Test
  void aChipOnItsOwnPinsIsToldTooUnlessAnotherIsNamed() {
    Recorder lcd = Recorder.fourLines().pause(50_000).wake();
    String capture = lcd.commands(0x29, 0x1C, 0x52, 0x69, 0x74, 0x28, 0x0C).text("DOGM").take();

    assertEndsOn(capture, "DOGM");
    assertThat(vcd(capture, "--controller", "hd44780").out()).contains("set CGRAM address 12");
  }

  @Test
  void spareBitsAndIdleAddressesAloneProveNothing() {
    Recorder glyphs = Recorder.fourLines().reset().commands(0x29, 0x48).text("\1\2");
    Recorder idle = Recorder.fourLines().reset().commands(0x40, 0x48, 0x50, 0x80).text("Hi");

    assertThat(vcd(glyphs.commands(0x80).take()).out()).doesNotContain("chip ");
    assertThat(vcd(idle.take()).out()).doesNotContain("chip ");
  }

  private static String sent(I2cRecorder bus, int address, String bytes) {
    for (String word : bytes.split(" ", -1)) {
      int value = Integer.parseInt(word.replaceAll("[\\[\\]]", ""), 16);
      bus.write(address, word.startsWith("[") ? 0x40 : 0x00, value).pause(7000);
    }
    return bus.take();
  }
}
