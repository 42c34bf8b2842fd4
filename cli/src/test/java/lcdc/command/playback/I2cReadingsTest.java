package lcdc.command.playback;

import static lcdc.command.playback.Decoded.assertClean;
import static lcdc.command.playback.Decoded.assertEndsOn;
import static lcdc.command.playback.Decoded.assertSays;
import static lcdc.command.playback.Decoded.faultsOf;
import static lcdc.command.playback.Decoded.vcd;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lcdc.capture.I2cRecorder;
import lcdc.capture.I2cRecorder.PortDriver;
import lcdc.command.Cli;
import lcdc.display.Bus.Backpack;
import lcdc.display.ExpanderChip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which device on a bus is the display, and what stands in front of it. */
class I2cReadingsTest {
  private static final Backpack MJKDZ = Backpack.ALL.get(1);
  private static final Backpack MCP23008 = Backpack.ALL.get(3);

  private final I2cRecorder bus = new I2cRecorder();

  @Test
  void theListingSaysWhatWasAssumed() {
    bus.driver(0x3F, Backpack.COMMON).reset().text("Hi");
    assertThat(vcd(bus.take()).out())
        .startsWith(
            """
            bus i2c (common backpack), from power-on
              signals  sda=SDA,scl=SCL
              address  0x3F
              wiring   chip=pcf8574,rs=0,rw=1,e=2,d4=4,d5=5,d6=6,d7=7
              start    power-on at time 0, as it opens with a start-up

            """);
    assertThat(vcd(bus.take(), "-f", "json").out())
        .contains(
            "\"assumed\": {\"signals\": \"sda=SDA,scl=SCL\", \"address\": \"0x3F\", \"wiring\"");
  }

  /**
   * The register is that of the port: GPIO or OLAT, of an MCP23008 or of either half of an
   * MCP23017.
   */
  @ParameterizedTest
  @CsvSource({
    "0,   , common backpack",
    "1,   , mjkdz backpack",
    "2,   , lcdxio backpack",
    "3,  9, mcp23008 backpack",
    "3, 10, mcp23008 backpack",
    "4, 19, mcp23017 backpack",
    "3, 19, 'chip=mcp23017,rs=1,e=2,d4=3,d5=4,d6=5,d7=6'",
    "3, 18, on port A"
  })
  void eachExpanderIsKnownWithOrWithoutAStartUpAndItsFaultsAreFound(
      int wiring, Integer register, String named) {
    int[] header = register == null ? new int[0] : new int[] {register};
    for (boolean isCold : List.of(true, false)) {
      I2cRecorder wires = new I2cRecorder();
      PortDriver lcd = wires.driver(0x20, Backpack.ALL.get(wiring), header);
      (isCold ? lcd.reset() : lcd).commands(0x80).text("Sound");
      assertEndsOn(wires.take(), "Sound");
      assertThat(vcd(wires.take()).out()).contains(named);

      lcd.pulse(true, 4).commands(0xC0).text("lost").commands(0x80).text("more");
      assertThat(faultsOf(wires.take())).contains("lost-half-byte");
    }
  }

  @Test
  void burstsToAnMcp23008AreNotTakenForPortBytes() {
    bus.burstDriver(0x20, MCP23008, ExpanderChip.GPIO).commands(0x80).text("burst");
    assertEndsOn(bus.take(), "burst");
  }

  @Test
  void aControllerThatSpeaksI2cIsToldFromItsBacklight() {
    for (int code : new int[] {0x28, 0x28, 0x0C, 0x01, 0x06}) {
      bus.write(0x3E, 0x80, code).pause(4500);
    }
    bus.write(0x62, 0x00, 0x00).write(0x62, 0x04, 0xFF);
    bus.write(0x3E, 0x40, 'x').write(0x3E, 0x80, 0x80, 0xC0, 'G', 0x40, 'r', 'o', 'v', 'e');
    assertEndsOn(bus.take(), "Grove");
    assertThat(vcd(bus.take()).out()).startsWith("bus i2c, from power-on").contains("I2C itself");
  }

  @Test
  void aBurstAt400KilohertzOutrunsSuchAController() {
    I2cRecorder fast = new I2cRecorder(400).write(0x3E, 0x80, 0x80).write(0x3E, 0x40, 'a', 'b');
    assertThat(faultsOf(fast.take())).containsExactly("busy");
  }

  @Test
  void aKeypadAndAGraphicDisplayArePassedOver() {
    for (int scan = 0; scan < 20; scan++) {
      bus.write(0x20, 0xFF ^ 1 << scan % 4).read(0x20, 0xFF);
    }
    bus.write(0x3C, 0x00, 0xAE, 0xA8, 0x3F, 0xD3, 0x00, 0x40, 0x20, 0x00, 0xA1, 0xC8, 0xAF);
    bus.write(0x3C, 0x40, 0x00, 0x7E, 0x11, 0x7E);
    assertSays(
        vcd(bus.take()),
        "a.vcd: error: nothing that is sent to 0x20, 0x3C fits a display, on any built-in backpack"
            + " or with I2C of its own, so no fault can be told; if one is there, give"
            + " --i2c-address, and its pins with --backpack");

    bus.driver(0x27, Backpack.COMMON).reset().text("third");
    assertEndsOn(bus.take(), "third");
    assertThat(vcd(bus.take()).out()).contains("address  0x27\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void noiseFitsNothing(int seed) {
    new Random(seed).ints(200, 0, 256).forEach(value -> bus.write(0x38, value));
    assertThat(vcd(bus.take()).failed().err()).contains("no fault can be told").hasLineCount(1);
  }

  @Test
  void aDisplayIsFoundAfterAnyAmountOfOtherTraffic() {
    bus.write(0x21, new byte[33_000]).driver(0x27, Backpack.COMMON).reset().text("late");
    assertClean(vcd(bus.take()), "late");
  }

  @Test
  void ofTwoDisplaysBothAreNamedAndEitherCanBePicked() {
    PortDriver first = bus.driver(0x3F, MJKDZ).reset();
    bus.driver(0x21, Backpack.COMMON).reset().text("Second");
    first.text("First");
    assertEndsOn(bus.take(), "First");
    String choice = "0x3F, the first display; --i2c-address picks another: 0x21";
    assertThat(vcd(bus.take()).out()).contains(choice);
    assertClean(vcd(bus.take(), "--i2c-address", "0x21"), "Second");
    Cli cli = Cli.inMemory().write("a.vcd", bus.take());
    assertThat(cli.run("preview", "a.vcd", "-d", "8x2").succeeded().err()).contains(choice);
    assertSays(
        vcd(bus.take(), "--i2c-address", "0x27"),
        "a.vcd: error: nothing answers at 0x27, and these do: 0x21, 0x3F");
  }

  @ParameterizedTest
  @CsvSource({"1, common, mjkdz", "0, mjkdz, common", "2, mjkdz, lcdxio", "0, mcp23008, common"})
  void aGivenWiringIsUsedAndTheOneThatFitsIsNamed(int wiring, String given, String fitting) {
    bus.driver(0x27, Backpack.ALL.get(wiring)).reset().text("Hi");
    Cli.Result result = vcd(bus.take(), "--backpack", given).failed();
    assertThat(result.out()).startsWith("bus i2c (" + given + " backpack)");
    assertThat(result.err()).contains("but it fits --backpack " + fitting).hasLineCount(1);
  }

  @Test
  void aWiringThatIsNotBuiltInBlamesNoOneUntilItIsGiven() {
    List<Integer> reversed = List.of(0x80, 0x40, 0x20, 0x10);
    Backpack odd = new Backpack("odd", ExpanderChip.PCF8574, 1, 2, 4, reversed, 8, 0, false);
    bus.driver(0x27, odd).reset().text("odd");
    assertThat(vcd(bus.take()).failed().err()).contains("no fault can be told").hasLineCount(1);
    assertClean(vcd(bus.take(), "--backpack", "rs=0,rw=1,e=2,d4=7,d5=6,d6=5,d7=4"), "odd");
  }

  @Test
  void aBusyFlagThatIsReadThroughTheBackpackCounts() {
    PortDriver lcd = bus.driver(0x27, Backpack.COMMON).reset().pulse(false, 0).pulse(false, 1);
    for (int half = 0; half < 2; half++) {
      bus.write(0x27, 0xFA, 0xFE).read(0x27, 0x0E).write(0x27, 0xFA);
    }
    lcd.text("quick");
    assertEndsOn(bus.take(), "quick");
  }

  @Test
  void sdaAndSclAreFoundAmongChannelsWithNoNamesOrWithEachOthers() {
    bus.driver(0x27, Backpack.COMMON).reset().text("Hi");
    String unnamed = bus.take().replace("SDA", "D5").replace("SCL", "D2");
    Cli.Result result = vcd("$var wire 1 a D0 $end $var wire 1 b D7 $end " + unnamed);
    assertClean(result, "Hi");
    assertThat(result.out()).contains("signals  sda=D5,scl=D2");
    String swapped = bus.take().replace("d SDA", "d SCL").replace("c SCL", "c SDA");
    assertThat(vcd(swapped).succeeded().out()).contains("sda=SCL,scl=SDA");
    assertThat(vcd(unnamed, "--pins", "sda=D2,scl=D5").failed().err()).contains("no I2C transfer");
  }

  @Test
  void twoSignalsThatAreNoBusAreAskedAboutAsOne() {
    assertThat(vcd(bus.take().replace(" S", " Channel")).failed().err())
        .contains("no signal for sda, scl; say which is which, as in --pins sda=NAME");
  }
}
