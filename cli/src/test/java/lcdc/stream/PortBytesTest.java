package lcdc.stream;

import static java.util.stream.Collectors.joining;
import static lcdc.emulator.Bench.RESET;
import static lcdc.emulator.Bench.bytes;
import static lcdc.emulator.Bench.display;
import static lcdc.emulator.Bench.play;
import static lcdc.emulator.Bench.played;
import static lcdc.emulator.Bench.stream;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.emulator.LcdModule;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortBytesTest {
  private static final Bus.I2c COMMON = new Bus.I2c(Backpack.COMMON, 100);

  @ParameterizedTest
  @CsvSource({
    "0, true, 49 4D 49 1D 19",
    "0, false, 41 45 41 15 11",
    "1, true, 44 54 44 51 41",
    "1, false, C4 D4 C4 D1 C1",
    "2, true, 14 54 14 51 11"
  })
  void dataSetsRsUpAndThenPulsesEachHalf(int backpack, boolean backlight, String expected) {
    Bus.I2c bus = new Bus.I2c(Backpack.ALL.get(backpack), 100);
    assertThat(new PortBytes(bus, Timing.SAFE, backlight).next(new Op.Data('A')))
        .isEqualTo(bytes(expected));
  }

  @Test
  void rsIsSetUpOnlyWhenItChanges() {
    PortBytes port = new PortBytes(COMMON, Timing.SAFE, true);
    port.next(new Op.Data('A'));
    assertThat(port.next(new Op.Data('A'))).isEqualTo(bytes("4D 49 1D 19"));
    assertThat(port.next(new Op.Command(0xC0))).isEqualTo(bytes("C8 CC C8 0C 08"));
  }

  @Test
  void waitsAndHoldsIdleThePortForAtLeastTheirTime() {
    assertThat(PortBytes.idling(stream("765B00 770100 78"), COMMON, Timing.SAFE, true))
        .hasSize(2 + 12)
        .containsOnly(0x08);
  }

  @Property(seed = "1", tries = 200)
  void everyStepLastsAsLongAsTheBusClockSaysAndFindsTheControllerReady(@ForAll long seed) {
    Random random = new Random(seed);
    Bus.I2c bus =
        new Bus.I2c(Backpack.ALL.get(random.nextInt(3)), random.nextBoolean() ? 100 : 400);
    Timing timing =
        new Timing(random.nextInt(1, 300), random.nextInt(1, 300), random.nextInt(1, 7000));
    List<String> steps = List.of("0141", "03414243", "7401", "7402", "80", "72", "740C", "762A00");
    String hex = random.ints(30, 0, steps.size()).mapToObj(steps::get).collect(joining());
    Display display = display("20x4").withBus(bus).withTiming(timing);

    LcdModule module = play(LcdModule.cold(display), RESET + hex);

    assertThat(module.nanos()).isEqualTo(Cost.of(stream(RESET + hex), display).nanos());
    assertThat(module.faults()).isEmpty();
    assertThat(module.glass()).isEqualTo(played("20x4", hex).glass());
  }
}
