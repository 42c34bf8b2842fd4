package lcdc.emulator;

import static lcdc.emulator.Bench.RESET;
import static lcdc.emulator.Bench.display;
import static lcdc.emulator.Bench.kinds;
import static lcdc.emulator.Bench.play;
import static lcdc.emulator.Bench.played;
import static lcdc.emulator.Bench.rows;
import static lcdc.emulator.Bench.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.ControllerProfile;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.emulator.LcdModule.Pulse;
import lcdc.stream.Instruction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResetTest {
  private static final String HELLO = text("Hi") + "C0" + text("there");

  static Stream<Display> displays() {
    Display plain = Displays.withController(display("16x2"), ControllerProfile.builtIn("plain"));
    return Stream.of(
        display("16x2"),
        display("16x2").withTiming(new Timing(37, 37, 1520)),
        plain.withTiming(new Timing(56, 62, 6200)),
        display("16x2").withBus(Bus.Parallel.EIGHT_BIT),
        display("16x2").withBus(Bus.Expander.COMMON),
        display("16x2").withBus(new Bus.Expander(Backpack.ALL.get(1), 400)));
  }

  @ParameterizedTest
  @MethodSource("displays")
  void worksFromCold(Display display) {
    assertRecovers(LcdModule.cold(display, 7));
  }

  @ParameterizedTest
  @MethodSource("displays")
  void worksFromEveryMode(Display display) {
    for (int function = 0x20; function < 0x40; function += 4) {
      LcdModule module = untidy(display);
      module.controller(0).preset(Instruction.decode(function));
      assertRecovers(module);
    }
  }

  @ParameterizedTest
  @MethodSource("displays")
  void worksFromHalfWayThroughAnyByte(Display display) {
    for (int half = 0; half < 32; half++) {
      LcdModule module = untidy(display);
      module.controller(0).preset(Instruction.decode(0x28));
      module.pulse(new Pulse(1, half >= 16, false, (half % 16) << 4));
      assertRecovers(module);
    }
  }

  @Test
  void theShortFlowOfSomeDatasheetsWorksOnlyFromCold() {
    String shortFlow = "7650C3 7520 7428 740C 7401 7406" + HELLO;
    LcdModule cold = play(LcdModule.cold(display("16x2")), shortFlow);
    assertThat(rows(cold.glass())).containsExactly("Hi", "there");
    assertThat(cold.faults()).isEmpty();
    assertThat(kinds(played("16x2", shortFlow))).contains(FaultKind.LOST_HALF_BYTE);
  }

  @Test
  void whatOnlyLooksLikeTheStartOfAResetKeepsItsFault() {
    assertThat(kinds(played("16x2", "B3 80"))).containsExactly(FaultKind.NO_SUCH_ADDRESS);
    assertThat(kinds(played("16x2", "B3"))).containsExactly(FaultKind.NO_SUCH_ADDRESS);
  }

  /** Shifted, decrementing with auto-shift, and in CGRAM with the cursor on. */
  private static LcdModule untidy(Display display) {
    LcdModule module = LcdModule.atRest(display, 3);
    for (int code : new int[] {0x18, 0x05, 0x0F, 0x47}) {
      module.controller(0).preset(Instruction.decode(code));
    }
    return module;
  }

  private static void assertRecovers(LcdModule module) {
    boolean fourLines = module.display().bus().hasFourLines();
    play(module, (fourLines ? RESET : RESET.replace("7520 7428", "7438")) + "80" + HELLO);
    assertThat(module.faults()).isEmpty();
    assertThat(rows(module.glass())).containsExactly("Hi", "there");
    assertThat(module.controller(0).isAtRest()).isTrue();
  }
}
