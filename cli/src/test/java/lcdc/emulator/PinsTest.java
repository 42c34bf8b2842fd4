package lcdc.emulator;

import static lcdc.emulator.Bench.display;
import static lcdc.emulator.Bench.kinds;
import static lcdc.emulator.Bench.play;
import static lcdc.emulator.Bench.rows;
import static lcdc.emulator.Bench.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdc.display.Bus;
import lcdc.emulator.LcdModule.Pulse;
import org.junit.jupiter.api.Test;

class PinsTest {
  private static final long PAUSE = 100_000;

  private final LcdModule module = LcdModule.ready(display("16x2"));

  @Test
  void theBusyFlagStandsForTheTypicalTime() {
    module.write(1, false, 0xC5);
    module.advance(36_999);
    assertThat(read(false)).isEqualTo(0x80 | 0x45);
    module.advance(1);
    assertThat(read(false)).isEqualTo(0x45);
  }

  @Test
  void aDriverThatPollsNeedsNoSafetyMargin() {
    module.write(1, false, 0x01);
    while (read(false) >= 0x80) {
      module.advance(10_000);
    }
    module.write(1, true, 'A');
    assertThat(module.nanos()).isEqualTo(1_520_000);
    assertThat(rows(module.glass())).containsExactly("A", "");
    assertThat(module.faults()).isEmpty();
  }

  @Test
  void readsGiveMemoryAndMoveTheCounterButNeverTheDisplay() {
    play(module, text("ab") + "7441 01 F5 7407 80");
    assertThat(List.of(readAndWait(), readAndWait())).containsExactly((int) 'a', (int) 'b');
    play(module, "7441");
    assertThat(readAndWait()).isEqualTo(0xF5);
    assertThat(rows(module.glass())).containsExactly("ab", "");
    assertThat(module.faults()).isEmpty();
  }

  @Test
  void aReadStraightAfterAWriteIsStaleAndTheNextIsRight() {
    play(module, text("abc") + "80" + text("X"));
    assertThat(List.of(readAndWait(), readAndWait())).containsExactly((int) 'X', (int) 'c');
    module.finish();
    assertThat(kinds(module)).containsExactly(FaultKind.STALE_READ);
  }

  @Test
  void eightLinesReadInOnePulse() {
    LcdModule wide = LcdModule.ready(display("16x2").withBus(Bus.Parallel.EIGHT_BIT));
    play(wide, "CB");
    assertThat(wide.pulse(new Pulse(1, false, true, Pulse.UNSEEN))).isEqualTo(0x4B);
  }

  @Test
  void afterALostHalfByteTheHalvesOfNeighboursAreJoined() {
    for (int half : new int[] {0x4, 0x4, 0x2, 0x4, 0x3, 0x4}) {
      module.pulse(new Pulse(1, true, false, half << 4));
      module.advance(PAUSE);
    }
    assertThat(rows(module.glass())).containsExactly("D$4", "");
  }

  @Test
  void theFallingEdgeLatchesWhatThePinsHeldBeforeIt() {
    module.pins(1, true, false, 0x00);
    module.pins(1, true, false, 0x40);
    module.pins(0, true, false, 0x10);
    module.pins(1, true, false, 0x10);
    module.pins(0, false, false, 0xF0);
    assertThat(rows(module.glass())).containsExactly("A", "");
  }

  private int read(boolean rs) {
    Pulse pulse = new Pulse(1, rs, true, Pulse.UNSEEN);
    return module.pulse(pulse) | (module.pulse(pulse) >> 4);
  }

  private int readAndWait() {
    int value = read(true);
    module.advance(PAUSE);
    return value;
  }
}
