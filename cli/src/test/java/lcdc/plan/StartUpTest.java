package lcdc.plan;

import static java.util.stream.Collectors.joining;
import static lcdc.emulator.Bench.kinds;
import static lcdc.emulator.Bench.play;
import static lcdc.emulator.Bench.rows;
import static lcdc.emulator.Bench.text;
import static org.assertj.core.api.Assertions.assertThat;

import lcdc.display.ControllerProfile;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.settings.Given;
import lcdc.emulator.Fault;
import lcdc.emulator.FaultKind;
import lcdc.emulator.LcdModule;
import lcdc.emulator.LcdModule.Pulse;
import lcdc.emulator.StreamPlayer;
import lcdc.stream.Op;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The built-in profiles: the bytes that start each controller, and what the emulator makes of them.
 */
class StartUpTest {
  private static final String PULSES = "50000us ^30 4100us ^30 100us ^30 ";

  /** The bytes are the makers' and their drivers'. A pulse has a ^, and data has brackets. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size: 16x2                                 | PULSES ^20 28 0C 01 06
          part: AQM0802A                             | 50000us 38 39 14 70 56 6C 200000us 38 0C 01 06
          part: AQM1602; supply: 5V                  | 50000us 38 39 14 74 52 69 200000us 38 0C 01 06
          part: AQM1602; contrast: 63                | 50000us 38 39 14 7F 57 6C 200000us 38 0C 01 06
          size: 16x2; controller: ST7032i            | PULSES ^20 28 29 14 70 56 6C 200000us 28 0C 01 06
          part: DOGM081; bus: 8bit; supply: 3.3V     | PULSES 31 14 55 6D 200000us 7C 30 0C 01 06
          part: DOGM081; bus: 8bit; supply: 5V       | PULSES 31 1C 51 6A 200000us 74 30 0C 01 06
          part: DOGM162; bus: 8bit; supply: 3.3V     | PULSES 39 14 55 6D 200000us 78 38 0C 01 06
          part: DOGM162; bus: 8bit; supply: 5V       | PULSES 39 1C 52 69 200000us 74 38 0C 01 06
          part: DOGM163; bus: 8bit; supply: 3.3V     | PULSES 39 15 55 6E 200000us 72 38 0C 01 06
          part: DOGM163; supply: 5V                  | PULSES ^20 29 1D 50 6C 200000us 7C 28 0C 01 06
          part: NHD-C0220BiZ                         | 50000us 39 14 56 6D 200000us 70 38 0C 01 06
          part: Grove                                | 50000us 28 4500us 28 150us 28 28 0C 01 06
          part: WEH001602A; rom: ws0010-ft10         | 500000us ^00 ^00 ^00 ^00 ^00 ^20 2A 08 2A 17 0C 01 02 06
          part: WEH001602A; rom: st7066-0b; bus: 8bit | 500000us 3B 08 3B 17 0C 01 02 06
          size: 20x4; controller: us2066; bus: i2c   | 50000us 2A 71 [00] 28 08 2A 79 D5 70 78 09 06 72 [00] 2A 79 DA 10 DC 00 81 7F D9 F1 DB 40 78 28 01 80 0C 100000us 06
          size: 16x2; controller: us2066; bus: 8bit; supply: 5V; rom: us2066-c; contrast: 0xFF | 50000us 2A 71 [5C] 28 08 2A 79 D5 70 78 08 06 72 [08] 2A 79 DA 10 DC 00 81 FF D9 F1 DB 40 78 28 01 80 0C 200000us 06
          """)
  void theStartUpIsTheMakers(String settings, String expected) {
    String sent =
        FixedStreams.reset(display(settings)).ops().stream()
            .map(StartUpTest::spell)
            .collect(joining(" "));

    assertThat(
            sent.replace("50000us ".repeat(10), "500000us ")
                .replace("50000us ".repeat(4), "200000us ")
                .replace("50000us ".repeat(2), "100000us "))
        .isEqualTo(expected.replace("PULSES ", PULSES));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hd44780", "plain", "st7032", "st7036", "ws0010", "us2066"})
  void itWorksFromHalfWayThroughAnyByteInAnyInstructionTable(String controller) {
    Display display = display("size: 20x4; controller: " + controller);
    for (int half = 0; half < 32; half++) {
      LcdModule module = LcdModule.atRest(display, half);
      for (int code : new int[] {0x18, 0x05, 0x28 | half % 3}) {
        module.write(1, false, code);
        module.advance(100_000);
      }
      module.pulse(new Pulse(1, half >= 16, false, (half % 16) << 4));
      long before = module.nanos();

      StreamPlayer.play(module, FixedStreams.reset(display));
      play(module, "80" + text("Hi"));

      assertThat(module.faults()).filteredOn(fault -> fault.nanos() > before).isEmpty();
      assertThat(rows(module.glass())).containsExactly("Hi", "", "", "");
      assertThat(module.controller(0).isAtRest()).isTrue();
    }
  }

  @Test
  void anOrdinaryStartUpLeavesAnSt7032Blank() {
    LcdModule module = play(LcdModule.cold(display("part: AQM1602")), "7650C3 7438 740C 7401 7406");
    assertThat(module.faults())
        .extracting(Fault::cause)
        .containsExactly("the voltage follower is off, so the glass stays blank");
  }

  @Test
  void inTheSecondTableShiftsAndGlyphRowsReachNoCell() {
    LcdModule module = LcdModule.ready(display("part: AQM1602"));
    play(module, text("ab") + "7439 72 7440 021F1F 82" + text("c"));
    assertThat(rows(module.glass())).containsExactly("abc", "");
    assertThat(module.controller(0).ram().cgram(0)).isZero();
    assertThat(module.controller(0).isAtRest()).isFalse();
    assertThat(module.faults()).isEmpty();
  }

  @Test
  void eachLineOfThreeOrFourTurnsByItself() {
    LcdModule three = play(LcdModule.ready(display("part: DOGM163")), "90" + text("ab") + "72");
    assertThat(rows(three.glass())).containsExactly("", "b" + " ".repeat(14) + "a", "");
    LcdModule four = LcdModule.ready(display("size: 20x4; controller: us2066"));
    play(four, "C0" + text("ab") + "72");
    assertThat(rows(four.glass())).containsExactly("", "", "b" + " ".repeat(18) + "a", "");
    assertThat(kinds(play(four, "94"))).containsExactly(FaultKind.NO_SUCH_ADDRESS);
  }

  @Test
  void anotherFontTableThanTheRomsIsAFault() {
    LcdModule module = play(LcdModule.ready(display("part: WEH001602; rom: cyrillic")), "7428");
    assertThat(kinds(module)).containsExactly(FaultKind.CHIP_SET_UP);
  }

  @Test
  void estimatesUseTheStandardControllersTimes() {
    assertThat(ControllerProfile.standard().timings().safe()).isEqualTo(Timing.SAFE);
  }

  private static Display display(String settings) {
    return Given.display(settings.split("; "));
  }

  private static String spell(Op op) {
    if (op instanceof Op.Wait wait) {
      return wait.micros() + "us";
    } else if (op instanceof Op.ResetWrite write) {
      return "^%02X".formatted(write.value());
    }
    return op instanceof Op.Data data
        ? "[%02X]".formatted(data.value())
        : "%02X".formatted(((Op.Command) op).code());
  }
}
