package lcdc.output;

import static lcdc.output.Workbench.GCC;
import static lcdc.output.Workbench.GXX;
import static lcdc.output.Workbench.STRICT;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lcdc.command.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A header and a C file in place of one header. */
@Tag("slow")
class SplitTest {
  private static final String CALLS =
      """
      ui_play(&bus, ui_reset);
      ui_show(&bus, UI_NO_SCREEN, UI_SCREEN_MAIN);
      ui_put(&bus, ui_field_main_room, UI_CHAR_MAIN_ROOM_HEART);
      ui_put_int(&bus, ui_field_clock_time, (int)sizeof ui_screen_main);
      ui_put_bar(&bus, ui_field_main_level, 1, 3);
      ui_put_choice(&bus, ui_field_main_next, UI_LIST_MENU_COUNT - 1);
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder).header(Workbench.ALL_FEATURES);
  }

  @ParameterizedTest
  @CsvSource({GCC + "," + GCC, GCC + "," + GXX, GXX + "," + GCC})
  void severalFilesSendWhatOneHeaderWould(String forRuntime, String forCallers) {
    Trace whole = bench.run(CALLS);
    bench.lcdc("compile ui.yaml --split -o ui.h");
    bench.cli().write("other.c", "#include \"ui.h\"\nlcdc_field other = ui_field_main_temp;\n");

    bench.tool(forRuntime + STRICT + "-c ui.c");

    assertThat(bench.run(forCallers.replaceFirst(" ", " ui.o ") + " other.c", CALLS))
        .isEqualTo(whole);
  }

  @ParameterizedTest
  @CsvSource({
    "sdcc -mmcs51 --model-large --std-c99 --Werror, rel",
    "sdcc -mstm8 --std-c99 --Werror --max-allocs-per-node 100, rel",
    "avr-gcc -mmcu=atmega328p -std=c99 -Os -Wall -Wextra -pedantic -Werror, o"
  })
  void compilersForSmallChipsLinkThePair(String compiler, String object) {
    bench.lcdc("compile ui.yaml --bus i2c --split -o ui.h");
    bench
        .cli()
        .write(
            "main.c",
            "#include \"ui.h\"\nlcdc_bus bus = {ui_i2c_write, ui_i2c_wait, 0};\n"
                + "int main(void) {\n"
                + CALLS
                + "return 0;\n}\n");

    bench.tool(compiler + " -c ui.c");

    assertThat(bench.tool(compiler + " main.c ui." + object)).isEmpty();
  }

  @Test
  void anArduinoObjectStillStandsForABus() {
    bench.add("arduino/Arduino.h");
    bench.lcdc("compile ui.yaml --split -o ui.h");
    bench.tool(GCC + STRICT + "-c ui.c");

    Trace trace =
        bench.run(
            "g++ ui.o -x c++ -std=c++11 -DARDUINO=10819",
            "Library lcd; ui_put(lcd, ui_field_main_room, F(\"a\")); ui_put_int(lcd, ui_field_main_temp, 5);");

    assertThat(trace.written()).isEqualTo("<C0>a       <80>  0.5");
  }

  @Test
  void eitherFileMayBeNamedAndTheDepfileHasBoth() {
    bench.cli().write("gen/keep", "");

    bench.lcdc("compile ui.yaml --split -o gen/panel.cpp --depfile ui.d");

    assertThat(bench.cli().read("gen/panel.cpp")).contains("#include \"panel.h\"");
    assertThat(bench.cli().read("gen/panel.h")).contains("extern const uint8_t ui_reset[");
    assertThat(bench.cli().read("ui.d")).startsWith("gen/panel.h gen/panel.cpp: ");
  }

  @Test
  void aSourceFileOfTheUsersOwnIsNotReplaced() {
    String header = bench.cli().write("ui.c", "int mine;\n").read("ui.h");

    Cli.Result result = bench.cli().run("compile", "ui.yaml", "--split", "-o", "ui.h").failed();

    assertThat(result.err())
        .startsWith("ui.c: error: cannot write: it is there, and not from lcdc");
    assertThat(bench.cli().read("ui.c")).isEqualTo("int mine;\n");
    assertThat(bench.cli().read("ui.h")).isEqualTo(header);
    bench.lcdc("compile ui.yaml --split -o again.h");
    bench.lcdc("compile ui.yaml --split -o again.h");
  }

  @Test
  void whatCannotBeSplitIsRefused() {
    Cli cli = bench.cli();

    assertThat(cli.run("compile", "ui.yaml", "--split").misused().err()).contains("-o ui.h");
    assertThat(cli.run("compile", "ui.yaml", "--split", "-o", "ui.s").misused().err())
        .contains("--split is only for -f c");
    assertThat(cli.run("compile", "ui.yaml", "--split", "-o", "a\"b.h").failed().err())
        .contains("cannot #include");
  }
}
