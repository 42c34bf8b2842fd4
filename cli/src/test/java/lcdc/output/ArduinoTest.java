package lcdc.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lcdc.display.Displays;
import lcdc.emulator.LcdModule;
import lcdc.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArduinoTest {
  private static final Path CORE = Path.of("/usr/share/arduino/hardware/arduino/avr");
  static final String ON_THIS_MACHINE = Workbench.GXX + " -DARDUINO=10819";

  private static final String EVERY_CALL =
      """
      lcdc_player player;
      char text[] = "RAM";
      ui_play(LCD, ui_screen_main);
      ui_show(LCD, UI_SCREEN_MAIN, UI_SCREEN_EDIT);
      ui_put(LCD, ui_field_main_room, text);
      ui_put(LCD, ui_field_main_room, F("A text that is longer than the display"));
      ui_put(LCD, ui_field_main_room, String("heap"));
      ui_put_int(LCD, ui_field_main_temp, 215);
      ui_put_bar(LCD, ui_field_main_level, 1, 3);
      ui_put_choice(LCD, ui_field_main_item, 2);
      ui_cursor(LCD, ui_field_edit_temp, 1);
      ui_start(&player, ui_animation_boot);
      mark(ui_step(LCD, &player));
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Library",
        "WrappingLibrary",
        "LibraryWithPrivateWrite",
        "LibraryWithPrivateCommand",
        "LibraryWithBoth"
      })
  void aLibrarysObjectGetsWhatABusWould(String library) {
    bench.add("arduino/Arduino.h").header(Workbench.ALL_FEATURES);

    Trace viaObject = bench.run(ON_THIS_MACHINE, library + " LCD;" + EVERY_CALL);

    assertThat(viaObject)
        .isEqualTo(bench.run(ON_THIS_MACHINE, "lcdc_bus *LCD = &bus;" + EVERY_CALL));
    assertThat(viaObject.written()).contains("<C0>RAM     <C0>A text t<C0>heap    <80>");
  }

  @Test
  void mbedsMacroLeavesTheBusesMemberAlone() {
    bench.add("arduino/Arduino.h").header("display: 8x2\nscreens: { main: [a] }\n");
    bench
        .cli()
        .write(
            "use.cpp",
            """
        #include <Arduino.h>
        #include "ui.h"
        void use(lcdc_bus *bus) { bus->wait_us = trace_wait; ui_play(bus, ui_reset); }
        """);

    assertThat(bench.tool(ON_THIS_MACHINE + " -I. -fsyntax-only use.cpp")).isEmpty();
  }

  @Test
  void aLongWaitIsMadeOfShortOnes() {
    bench.add("arduino/Arduino.h").header("display: 8x2\nscreens: { main: [a] }\n");

    Trace trace =
        bench.run(
            ON_THIS_MACHINE, "Library lcd; uint8_t s[] = {0x76, 0xFF, 0xFF, 0}; ui_play(lcd, s);");

    assertThat(trace.all("wait").stream().mapToInt(us -> us).sum()).isEqualTo(65_535);
  }

  @Test
  void theLiveSketchFollowsItsKnob() throws IOException {
    bench.add("arduino/Arduino.h");
    bench.add("arduino/knob-board.h").sample("arduino/Jukebox");
    bench.lcdc("compile ui.yaml -o ui.h");
    bench
        .cli()
        .write("LiquidCrystal.h", "#include \"knob-board.h\"\n")
        .write(
            "main.cpp",
            """
            #include "Jukebox.ino"
            int main() { operate(".?o>o>>><o?>o?<<o>?o......?"); }
            """);
    bench.tool(ON_THIS_MACHINE + Workbench.STRICT + "-I. -o main main.cpp");

    List<Trace.Look> looks =
        Trace.parse(bench.tool("./main")).playOn(LcdModule.ready(Displays.of("16x2")));

    assertThat(looks)
        .map(look -> Workbench.dotsOf(look.glass()))
        .containsExactly(
            bench.previewDots("--screen home --set playing=0"),
            bench.previewDots("--keys ok,next --set playing=0 --set volume=14"),
            bench.previewDots("--keys ok,next,next,ok --set playing=0 --set volume=14"),
            bench.previewDots("--screen songs --keys next --language pl"),
            bench.previewDots("--screen home --language pl --set time=0:01 --at 1400ms"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Meter", "Jukebox"})
  void aSketchCompilesForAnUno(String sketch) throws IOException {
    Needs.file(CORE);
    bench
        .add("arduino/LiquidCrystal.h")
        .sample("arduino/" + sketch)
        .lcdc("compile ui.yaml -o ui.h");

    bench.tool(
        "avr-g++ -mmcu=atmega328p -DF_CPU=16000000L -DARDUINO=10819 -std=gnu++11 -Os -Wall -Wextra"
            + " -Werror -fno-exceptions -I. -I%1$s/cores/arduino -I%1$s/variants/standard"
                .formatted(CORE)
            + " -include Arduino.h -x c++ -c "
            + sketch
            + ".ino -o sketch.o");

    assertThat(bench.tool("avr-nm -C sketch.o"))
        .contains("U LiquidCrystal::command(unsigned char)", "U delayMicroseconds");
  }
}
