package lcdc.stream;

import static java.util.stream.Collectors.joining;
import static lcdc.emulator.Bench.RESET;
import static lcdc.emulator.Bench.display;
import static lcdc.emulator.Bench.play;
import static lcdc.emulator.Bench.played;
import static lcdc.emulator.Bench.stream;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.emulator.LcdModule;
import lcdc.emulator.StreamPlayer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class I2cEncoderTest {

  @ParameterizedTest
  @CsvSource({
    "0, true, 49 4D 49 1D 19",
    "0, false, 41 45 41 15 11",
    "1, true, 44 54 44 51 41",
    "1, false, C4 D4 C4 D1 C1",
    "2, true, 14 54 14 51 11",
    "3, true, 05 20 | 00 00 | 09 A2 A6 A2 8E 8A",
    "3, false, 05 20 | 00 00 | 09 22 26 22 0E 0A",
    "4, true, 12 00 | 00 3F | 01 00 | 13 84 | 13 A4 | 13 84 | 13 B0 | 13 90",
    "4, false, 12 C0 | 00 3F | 01 00 | 13 85 | 13 A5 | 13 85 | 13 B1 | 13 91"
  })
  void dataSetsTheExpanderAndRsUpAndThenPulsesEachHalf(int backpack, boolean on, String expected) {
    Display display = display("16x2").withBus(new Bus.Expander(Backpack.ALL.get(backpack), 100));
    assertThat(sent("0141", display, on, 32)).isEqualTo(expected);
  }

  @Test
  void rsIsSetUpOnlyWhenItChanges() {
    assertThat(sent("024141 C0", Displays.onBackpack("16x2"), true, 32))
        .isEqualTo("49 4D 49 1D 19 4D 49 1D 19 C8 CC C8 0C 08");
  }

  @ParameterizedTest
  @CsvSource({
    "100, 62, 80 C0 40 41 42 | 80 80 00 01 | 2000us | 40 43",
    "400, 22, 80 C0 40 41 42 | 80 80 00 01 | 2000us | 40 43",
    "400, 23, 80 C0 C0 41 C0 42 80 80 00 01 | 2000us | C0 43",
    "400, 45, 80 C0 C0 41 C0 42 80 80 00 01 | 2000us | C0 43",
    "400, 67, 00 C0 | 40 41 | 40 42 | 00 80 | 00 01 | 2000us | 40 43",
    "400, 68, 00 C0 | 20us | 40 41 | 68us | 40 42 | 68us | 00 80 | 20us | 00 01 | 2000us | 40 43 | 68us"
  })
  void aControllerOnI2cGetsItsBytesNoFasterThanItTakesThem(int clock, int busy, String expected) {
    Display display =
        display("16x2")
            .withBus(new Bus.NativeI2c(0x3E, clock))
            .withTiming(new Timing(20, busy, 2000));
    assertThat(sent("C0 024142 80 7401 0143", display, true, 32)).isEqualTo(expected);
  }

  @Test
  void waitsAndHoldsIdleThePortForAtLeastTheirTime() {
    assertThat(PortBytes.idling(stream("765B00 770100 78"), Bus.Expander.COMMON, Timing.SAFE, true))
        .hasSize(2 + 12)
        .containsOnly(0x08);
  }

  @Property(seed = "1", tries = 300)
  void everyStepLastsAsLongAsTheBusClockSaysAndFindsTheControllerReady(@ForAll long seed) {
    Random random = new Random(seed);
    Display display = randomDisplay(random);
    String hex = randomSteps(random);
    InstructionStream whole = stream(resetOf(display) + hex);

    LcdModule module = play(LcdModule.cold(display), resetOf(display) + hex);

    assertThat(module.nanos()).isEqualTo(Cost.of(whole, display).nanos());
    assertThat(module.faults()).isEmpty();
    assertThat(module.glass()).isEqualTo(played("20x4", hex).glass());
  }

  @Property(seed = "2", tries = 300)
  void transfersThatAreCutToFitABufferShowTheSame(@ForAll long seed) {
    Random random = new Random(seed);
    Display display = randomDisplay(random);
    String hex = randomSteps(random);
    int longest = random.nextInt(2, 12);
    LcdModule module = LcdModule.cold(display);
    I2cEncoder.Wire wire = StreamPlayer.wireTo(module);

    for (I2cStep step : I2cStep.of(stream(resetOf(display) + hex), display, true, longest)) {
      if (step instanceof I2cStep.Write write) {
        assertThat(write.bytes().length).isBetween(1, longest);
        wire.start();
        for (byte value : write.bytes()) {
          wire.write(value & 0xFF);
        }
      } else {
        wire.pause((int) ((I2cStep.Pause) step).micros());
      }
    }

    module.finish();
    assertThat(module.faults()).isEmpty();
    assertThat(module.glass()).isEqualTo(played("20x4", hex).glass());
  }

  private static Display randomDisplay(Random random) {
    int kilohertz = random.nextBoolean() ? 100 : 400;
    Backpack backpack = Backpack.ALL.get(random.nextInt(Backpack.ALL.size()));
    Bus bus =
        random.nextInt(3) == 0
            ? new Bus.NativeI2c(0x3E, kilohertz)
            : new Bus.Expander(backpack, kilohertz);
    int slowest = random.nextBoolean() ? 70 : 300;
    Timing timing =
        new Timing(random.nextInt(1, slowest), random.nextInt(1, slowest), random.nextInt(1, 7000));
    return display("20x4").withBus(bus).withTiming(timing);
  }

  private static String randomSteps(Random random) {
    List<String> steps = List.of("0141", "03414243", "7401", "7402", "80", "72", "740C", "762A00");
    return random.ints(30, 0, steps.size()).mapToObj(steps::get).collect(joining());
  }

  private static String resetOf(Display display) {
    return display.bus().hasFourLines() ? RESET : "7650C3 7438 740C 7401 7406";
  }

  private static String sent(String hex, Display display, boolean backlight, int longest) {
    return I2cStep.of(stream(hex), display, backlight, longest).stream()
        .map(
            step ->
                step instanceof I2cStep.Write write
                    ? HexFormat.ofDelimiter(" ").withUpperCase().formatHex(write.bytes())
                    : ((I2cStep.Pause) step).micros() + "us")
        .collect(joining(" | "));
  }
}
