package lcdc.compiler;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lcdc.diagnostic.BadInputException;
import lcdc.display.Display;
import lcdc.plan.Memory;
import lcdc.plan.Memory.Origin;
import lcdc.plan.Slots;
import lcdc.plan.slots.SlotPlan;
import lcdc.screen.Layout;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The replay is the last guard against a wrong byte, so it is shown to refuse them. */
class ReplayCheckTest {
  private static final Compiled COMPILED =
      Compiled.of(
          Compiled.GLYPHS
              + """
              display: { size: 8x2, reserve: [1, 2, 3, 4, 5, 6, 7] }
              screens: { main: ["{g0}Ready", Go], other: ["{g1}"] }
              animations:
                run: { frames: [["{g0}abc"], ["abcd"], ["{g1}bcde", x]], step: 100ms }
              """);

  @ParameterizedTest
  @ValueSource(strings = {"main", "run"})
  void anyWriteLeftOutOrChangedIsRefused(String name) {
    List<Op> right = COMPILED.get(name).stream().ops();
    replay(name, right);

    for (int i = 0; i < right.size(); i++) {
      List<Op> shorter = new ArrayList<>(right);
      shorter.remove(i);
      assertRefused(name, shorter, "");
      if (right.get(i) instanceof Op.Data data) {
        List<Op> changed = new ArrayList<>(right);
        changed.set(i, new Op.Data(data.value() ^ 1));
        assertRefused(name, changed, "is wrong");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0x04,not at rest", "0x08,display is off", "0x0F,cursor is on", "0xB0,address"})
  void anInstructionThatBreaksAPromiseIsRefused(int code, String cause) {
    assertRefused("main", mainThen(new Op.Command(code)), cause);
  }

  @Test
  void aWriteToAReservedSlotIsRefused() {
    List<Op> ops = mainThen(new Op.Command(0x48), new Op.Data(0), new Op.Data(0), new Op.Data(0));

    assertRefused("main", ops, "a reserved slot is overwritten");
  }

  private static List<Op> mainThen(Op... more) {
    return Stream.concat(COMPILED.get("main").stream().ops().stream(), Stream.of(more)).toList();
  }

  private static void assertRefused(String name, List<Op> ops, String cause) {
    assertThatThrownBy(() -> replay(name, ops), "%s", ops)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("failed its replay", cause);
  }

  private static void replay(String name, List<Op> ops) {
    Layout layout = COMPILED.layout();
    Display display = layout.display();
    Origin ready =
        new Origin(List.of(Memory.filled(display.geometry().ddram(), Memory.UNKNOWN, 0x0C)), false);
    ReplayCheck replay =
        new ReplayCheck(COMPILED.get(name).role(), display, ready, Slots.none(display), false);
    InstructionStream stream = new InstructionStream(ops);
    Slots slots = SlotPlan.of(layout).slotsOf(name);
    layout.screen(name).ifPresent(screen -> replay.checkScreen(stream, screen, slots, List.of()));
    layout.animation(name).ifPresent(animation -> replay.checkAnimation(stream, animation, slots));
  }
}
