package lcdc.emulator;

import static lcdc.emulator.Bench.RESET;
import static lcdc.emulator.Bench.display;
import static lcdc.emulator.Bench.kinds;
import static lcdc.emulator.Bench.play;
import static lcdc.emulator.Bench.played;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdc.display.ControllerProfile;
import lcdc.display.Display;
import lcdc.display.Displays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The line between what is safe and what is not. The messages are in {@code StreamFaultsTest}. */
class SafetyTest {
  @ParameterizedTest
  @CsvSource({
    "16x2, A7 024142", // the carry from 27 to 40
    "16x2, A7 71 0141",
    "16x2, E7 0141", // a wrap that nothing relies on
    "16x2, E7 0141 80 0141",
    "16x2, E7 0141 7402 0141",
    "16x2, 747F 0100",
    "16x2, 7440 0100 72 0100 73",
    "16x2, 7440 0100 7401 0141",
    "16x2, 7440 7402 80 0141",
    "16x2, 7404 7401 7406 0141",
    "16x2, 7407 7402 80",
    "16x2, 7408 740A 7440 0100",
    "16x2, 7440 08 FFFFFFFFFF3F3F3F",
    "16x2, 7440 08 808A9F9F8E848080", // rows plus 128
    "16x2, 7440 08 FFF5E0E0F1FBFFFF", // inverted rows
    "16x2, 7428 742C",
    "8x1, A7 024142",
    "8x1, BF 024142"
  })
  void isSafe(String size, String stream) {
    assertThat(play(LcdModule.atRest(display(size), 1), stream).faults()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "16x2, E7 024142, COUNTER_WRAP",
    "16x2, 80 70 0141, COUNTER_WRAP",
    "16x2, 7404 C0 024142, COUNTER_WRAP",
    "16x2, E7 0141 70, COUNTER_WRAP",
    "16x2, E7 0141 740E, COUNTER_WRAP",
    "16x2, 747F 020000, COUNTER_WRAP",
    "16x2, 7404 7440 020000, COUNTER_WRAP",
    "8x1, CF 024142, COUNTER_WRAP",
    "8x1, 80 70 0141, COUNTER_WRAP",
    "16x2, 0141, UNKNOWN_ADDRESS",
    "16x2, 740D, UNKNOWN_ADDRESS",
    "16x2, 7402 0141, HOME_FROM_CGRAM",
    "16x2, 7440 7402 7402 0141, HOME_FROM_CGRAM",
    "16x2, BF, NO_SUCH_ADDRESS",
    "16x2, E8, NO_SUCH_ADDRESS",
    "8x1, D0, NO_SUCH_ADDRESS",
    "16x2, 7407 7402 80 0141, UNKNOWN_ENTRY_MODE",
    "16x2, 7404 7401 7401 0141, UNKNOWN_ENTRY_MODE",
    "8x1, 7424, LATE_FUNCTION_SET"
  })
  void isNotSafe(String size, String stream, FaultKind kind) {
    assertThat(kinds(play(LcdModule.atRest(display(size), 1), stream))).containsExactly(kind);
  }

  @ParameterizedTest
  @CsvSource({
    "72, SHIFT_ON_PLAIN",
    "7407 80 0141, SHIFT_ON_PLAIN",
    "A7 024142, COUNTER_WRAP",
    "7401 0141, UNKNOWN_ADDRESS"
  })
  void isNotSafeOnAPlainController(String stream, FaultKind kind) {
    Display plain = Displays.withController(display("16x2"), ControllerProfile.builtIn("plain"));
    assertThat(kinds(play(LcdModule.ready(plain), stream))).containsExactly(kind);
    assertThat(played("16x2", stream).faults()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0",
    "76FFFF, 0",
    "76FFFF 76FFFF, 1",
    "78, 1",
  })
  void aGlyphMayBeLoadedLateUntilItCanBeSeen(String between, int faults) {
    String stream = RESET + "0100" + between + "7440 08 0000000000000000";
    assertThat(play(LcdModule.cold(display("16x2")), stream).faults()).hasSize(faults);
  }

  @Test
  void hiddenAndReservedGlyphsNeedNoLoading() {
    Display reserving = Displays.withReservedSlots(display("16x2"), List.of(7));
    assertThat(play(LcdModule.cold(reserving), RESET + "010F 90 0100").faults()).isEmpty();
  }

  @Test
  void repeatsAreFoldedIntoTheFirst() {
    List<Fault> faults = played("16x2", "80 A8 A9 A8 A8").faults();
    assertThat(faults).map(Fault::place).containsExactly(1L, 2L);
    assertThat(faults).map(Fault::count).containsExactly(3L, 1L);
  }
}
