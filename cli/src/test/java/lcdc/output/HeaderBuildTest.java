package lcdc.output;

import static lcdc.output.Workbench.ALL_FEATURES;
import static lcdc.output.Workbench.STRICT;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The header under each compiler, and what it costs on an AVR. */
@Tag("slow")
class HeaderBuildTest {
  private static final String AVR_GCC = "avr-gcc -mmcu=atmega328p -std=c99 -Os";

  private static final String USES_EVERYTHING =
      """
      #include "ui.h"
      #include "ui.h"
      #include "lcdc.h"
      static const lcdc_field rows[] = {ui_field_main_item, ui_field_main_next};
      void use(const lcdc_bus *bus, lcdc_backpack *backpack, lcdc_player *player, int32_t n) {
        ui_i2c_write(backpack, LCDC_DATA, 'A');
        ui_i2c_wait(backpack, 100);
        ui_play(bus, ui_reset);
        ui_start(player, ui_animation_news);
        ui_step(bus, player);
        ui_show(bus, UI_NO_SCREEN, UI_SCREEN_MAIN);
        ui_put(bus, ui_field_main_room, UI_CHAR_MAIN_ROOM_U00B0 "C");
        ui_put_int(bus, ui_field_clock_time, n);
        ui_put_bar(bus, ui_field_main_level, n, 100);
        ui_put_choice(bus, rows[n & 1], n);
        ui_cursor(bus, ui_field_edit_temp, 1);
        lcdc_show(bus, LCDC_SCREEN_MAIN, LCDC_SCREEN_EDIT);
        lcdc_put_int(bus, lcdc_field_edit_temp, n);
      }
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
    bench.cli().write("ui.yaml", ALL_FEATURES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gcc -std=c99 -O2 -Wconversion -Wshadow -Wundef -Wcast-qual" + STRICT,
        "g++ -x c++ -std=c++11 -Wconversion -Wshadow" + STRICT,
        "clang -std=c99 -Wconversion -DLCDC_BUSY_FLAG" + STRICT,
        "clang -x c++ -std=c++11" + STRICT,
        AVR_GCC + STRICT,
        "avr-g++ -x c++ -mmcu=attiny85 -std=c++11 -Os" + STRICT,
        "arm-none-eabi-gcc -mcpu=cortex-m0 -ffreestanding -std=c99 -Os" + STRICT,
        "sdcc -mmcs51 --std-c99 --Werror",
        "sdcc -mstm8 --std-c99 --Werror --max-allocs-per-node 100"
      })
  void twoHeadersAreSilentTogether(String compiler) {
    bench.lcdc("compile ui.yaml --bus i2c -o ui.h");
    bench.lcdc("compile ui.yaml -d 40x4 --prefix lcdc -o lcdc.h");
    bench.cli().write("use.c", USES_EVERYTHING);

    assertThat(bench.tool(compiler + " -c use.c")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {Workbench.GCC, "clang -x c++ -std=c++11"})
  void aHeaderIsSilentOnItsOwn(String compiler) {
    bench.header("display: 16x1\nanimations: { a: { frames: [{ rows: [a] }] } }\n");

    assertThat(bench.tool(compiler + STRICT + "-c ui.h -o ui.o")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ width: 2 }",
        "{ choices: [a] }",
        "{ width: 2, bar: true }",
        "{ big: 2, example: '1' }"
      })
  void aLayoutWithOneKindOfFieldStillHasEveryPut(String field) {
    bench.header(
        "display: 16x2\nfields: { f: %s }\nscreens: { s: { place: [{ row: 0, col: 0, field: f }] } }\n"
            .formatted(field));

    Trace trace =
        bench.run(
            """
            ui_put(&bus, ui_field_s_f, "1");
            ui_put_int(&bus, ui_field_s_f, 1);
            ui_put_bar(&bus, ui_field_s_f, 1, 1);
            ui_put_choice(&bus, ui_field_s_f, 0);
            """);

    assertThat(trace.written()).startsWith("<80>");
  }

  @Test
  void eachHeaderKeepsItsOwnTimingInEveryFile() {
    bench.header("display: 16x2\nscreens: { main: [a] }\n");
    bench
        .cli()
        .write("fast.yaml", "display: { size: 8x2, timing: typical }\nscreens: { main: [b] }\n")
        .write(
            "other.c",
            """
            #include "fast.h"
            #include "ui.h"
            void other(const lcdc_bus *bus) {
              static const uint8_t one_cell[] = {0x01, 'x', 0x00};
              ui_play(bus, one_cell);
              fast_play(bus, one_cell);
            }
            """);
    bench.lcdc("compile fast.yaml -o fast.h");

    Trace trace =
        bench.run(Workbench.GCC + " other.c", "void other(const lcdc_bus *); other(&bus);");

    assertThat(trace.all("wait")).containsExactly(62, 43);
  }

  @ParameterizedTest
  @ValueSource(strings = {"20x4", "40x4"})
  void playTakesAtMost400BytesOfAvrFlashAndNoRam(String size) {
    bench.lcdc("compile ui.yaml -o ui.h -d " + size);

    Sizes sizes = sizesOf("void play(const lcdc_bus *b, const uint8_t *s) { ui_play(b, s); }");

    assertThat(sizes.flash()).isBetween(100, 400);
    assertThat(sizes.ram()).isZero();
  }

  @Test
  void whatIsNotCalledCostsNothing() {
    bench.lcdc("compile ui.yaml --bus i2c -o ui.h");

    assertThat(sizesOf("")).isEqualTo(new Sizes(0, 0));
  }

  @Test
  void nothingIsInAnAvrsRam() {
    bench.lcdc("compile ui.yaml --bus i2c -o ui.h");
    bench.lcdc("compile ui.yaml -d 40x4 --prefix lcdc -o lcdc.h");
    String withNoDataOfItsOwn =
        USES_EVERYTHING
            .replace("rows[n & 1]", "rows[0]")
            .replace("UI_CHAR_MAIN_ROOM_U00B0 \"C\"", "(const char *)bus->user");

    assertThat(sizesOf(withNoDataOfItsOwn).ram()).isZero();
  }

  @Test
  void anEsp8266KeepsAllDataInFlashAndReadsItFromThere() {
    bench.header(ALL_FEATURES);
    bench
        .cli()
        .write(
            "pgmspace.h",
            """
            #define PROGMEM __attribute__((section(".irom.text")))
            uint8_t pgm_read_byte(const void *address);
            """)
        .write("use.c", "#include \"ui.h\"\nvoid use(const lcdc_bus *b) { ui_show(b, 0, 1); }\n");

    bench.tool("gcc -DESP8266 -fno-pic -I. -Os -c use.c" + STRICT);

    assertThat(bench.tool("size -A use.o")).contains(".irom.text").doesNotContain(".rodata");
    assertThat(bench.tool("nm use.o")).contains("U pgm_read_byte");
  }

  private record Sizes(int flash, int ram) {}

  /** An AVR copies .rodata into RAM, as it does .data. */
  private Sizes sizesOf(String code) {
    bench.cli().write("use.c", "#include \"ui.h\"\n" + code + "\n");
    bench.tool(AVR_GCC + STRICT + "-c use.c");
    String sections = bench.tool("avr-size -A use.o");
    return new Sizes(total(sections, "text|progmem"), total(sections, "data|rodata|bss"));
  }

  private static int total(String sections, String names) {
    return Pattern.compile("(?m)^\\.(?:" + names + ")\\S* +(\\d+)")
        .matcher(sections)
        .results()
        .mapToInt(section -> Integer.parseInt(section.group(1)))
        .sum();
  }
}
