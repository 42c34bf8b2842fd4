package lcdc.output;

import static lcdc.output.Workbench.dotsOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lcdc.ReleasedFilesTest;
import lcdc.display.Bus;
import lcdc.display.Displays;
import lcdc.output.Trace.Look;
import lcdc.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Firmware that was written for version 1.0.0 builds on today's output, and shows the same. */
@Tag("slow")
class ReleasedFirmwareTest {
  private static final String AVR =
      " -mmcu=atmega328p -DF_CPU=16000000UL -Os -Wall -Wextra -Werror";

  /** Calls of the header whose prefix stands in for the @. */
  private static final String CALLS =
      """
      {
        lcdc_player player;
        @_play(&bus, @_reset);
        @_play(&bus, @_setup);
        @_play(&bus, @_screen_info);
        mark(0);
        @_show(&bus, @@_SCREEN_INFO, @@_SCREEN_MAIN);
        @_put_int(&bus, @_field_main_temp, -35);
        @_put_choice(&bus, @_field_main_mode, 1);
        @_put_bar(&bus, @_field_main_level, 1, 2);
        mark(0);
        @_put(&bus, @_field_main_temp, "ab");
        mark(0);
        @_start(&player, @_animation_spin);
        mark(@_step(&bus, &player));
        mark(@_step(&bus, &player));
      }
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @ParameterizedTest
  @CsvSource({
    Workbench.GCC + ", old.h, new.h",
    Workbench.GCC + ", new.h, old.h",
    Workbench.GXX + ", old.h, new.h",
    Workbench.GXX + ", new.h, old.h"
  })
  void aReleasedHeaderWorksBesideANewOne(String compiler, String first, String second)
      throws IOException {
    ReleasedFilesTest.copy(ReleasedFilesTest.FOLDER, bench.cli());
    bench.lcdc("compile panel.yaml --prefix now -o new.h");
    bench.cli().write("ui.h", "#include \"%s\"\n#include \"%s\"\n".formatted(first, second));
    String calls =
        CALLS.replace("@@", "OLD").replace("@", "old")
            + CALLS.replace("@@", "NOW").replace("@", "now");

    List<String> shown =
        bench.run(compiler, calls).playOn(Displays.of("8x2")).stream()
            .map(look -> look.value() + "\n" + dotsOf(look.glass()))
            .toList();

    assertThat(shown.subList(0, 5)).doesNotHaveDuplicates().isEqualTo(shown.subList(5, 10));
  }

  @Test
  void theAvrThermostat() throws IOException {
    take("avr", "ui.h");
    bench.tool("avr-gcc" + AVR + " -std=c99 -pedantic -o thermostat.elf main.c board.c");
    Boards.avr(bench, ".odduuouo");

    for (String time : List.of("200ms", "800ms", "1600ms")) {
      assertThat(bench.lcdc("preview pins.vcd -d 20x4 -f dots --at " + time).out())
          .isEqualTo(bench.cli().read(time + ".dots"));
    }
  }

  @Test
  void theLinuxClock() throws IOException {
    Needs.file(Path.of("/usr/include/linux/i2c-dev.h"));
    take("cmake", "ui.h");
    bench.cli().write("time.c", "long time(long *t) { return 1741943100; }\n");
    bench.tool("gcc -o clock clock.c time.c");

    assertThat(Boards.dotsOfLinuxClock(bench, "./clock")).isEqualTo(bench.cli().read("clock.dots"));
  }

  @Test
  void the6502Computer() throws IOException {
    take("6502", "ui.s");
    bench.tool("ca65 -o main.o main.s");

    List<Look> looks =
        Boards.mos6502(bench, "main.o").playOn(Displays.of("16x2").withBus(Bus.Parallel.EIGHT_BIT));

    assertThat(dotsOf(looks.get(7).glass())).isEqualTo(bench.cli().read("frame-7.dots"));
    assertThat(dotsOf(looks.get(13).glass())).isEqualTo(bench.cli().read("main.dots"));
  }

  @Test
  void theArduinoMeterCompiles() throws IOException {
    Path core = Needs.file(Path.of("/usr/share/arduino/hardware/arduino/avr"));
    take("arduino", "ui.h");
    bench.add("arduino/LiquidCrystal.h");

    bench.tool(
        "avr-g++%s -DARDUINO=10819 -std=gnu++11 -I. -I%s/cores/arduino -I%2$s/variants/standard"
                .formatted(AVR, core)
            + " -include Arduino.h -x c++ -c Meter.ino -o Meter.o");

    assertThat(bench.tool("avr-nm -C Meter.o")).contains("U LiquidCrystal::command");
  }

  private void take(String sample, String output) throws IOException {
    ReleasedFilesTest.copy(ReleasedFilesTest.FOLDER.resolve(sample), bench.cli());
    bench.lcdc("compile ui.yaml -o " + output);
  }
}
