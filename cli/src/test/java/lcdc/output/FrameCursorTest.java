package lcdc.output;

import static lcdc.output.Workbench.START;
import static lcdc.output.Workbench.dotsOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import lcdc.display.Displays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** After a put in an animation, the cursor is where the frame that shows has it. */
@Tag("slow")
class FrameCursorTest {
  private static final String LAYOUT =
      """
      display: %s
      fields: { n: { width: 2, example: "42" } }
      animations:
        other:
          frames: [{ rows: ["{n}"], cursor: { row: 0, col: 3 } }, { rows: ["{n}"] }]
        walk:
          loop: %s
          frames:
            - { rows: ["N {n}"] }
            - { rows: ["N {n}"], cursor: { row: 0, col: 12 } }
            - { rows: ["N {n}!"], cursor: { row: 0, col: 12 }, hold: 1s }
            - { rows: ["N {n}"], cursor: { row: %d, col: 1, style: blink } }
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @ParameterizedTest
  @CsvSource({"16x2, 1", "16x1, 0", "40x4, 3"})
  void everyFrameOfTwoLapsIsItsPreview(String size, int row) {
    bench.header(LAYOUT.formatted(size, true, row));

    List<Trace.Look> looks =
        bench
            .run(
                START
                    + """
                lcdc_player player;
                ui_start(&player, ui_animation_walk);
                for (int i = 0; i < 8; i++) {
                  ui_step(&bus, &player);
                  ui_put_int(&bus, ui_field_walk_n, 42);
                  mark(i % 4);
                }
                """)
            .playOn(Displays.of(size));

    assertThat(looks).hasSize(8);
    for (Trace.Look look : looks) {
      assertThat(dotsOf(look.glass()))
          .isEqualTo(bench.previewDots("--screen walk --frame " + look.value()));
    }
  }

  @Test
  void aPutInAnotherFileFindsTheLastFrame() {
    bench.header(LAYOUT.formatted("16x2", false, 1));
    bench
        .cli()
        .write(
            "put.c",
            "#include \"ui.h\"\nvoid put(lcdc_bus *b) { ui_put(b, ui_field_walk_n, \"42\"); }\n");

    Trace trace =
        bench.run(
            Workbench.GCC + " put.c",
            START + "void put(lcdc_bus *); ui_play(&bus, ui_animation_walk); put(&bus);");

    assertThat(trace.written()).endsWith("<82>42<C1>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g++ -x c++ -std=c++11 -Wconversion" + Workbench.STRICT,
        "clang -std=c99 -Wconversion" + Workbench.STRICT,
        "avr-gcc -mmcu=atmega328p -std=c99 -Os" + Workbench.STRICT,
        "sdcc -mmcs51 --std-c99 --Werror"
      })
  void everyCompilerIsSilent(String compiler) {
    bench.header(LAYOUT.formatted("16x2", true, 1));
    bench
        .cli()
        .write("use.c", "#include \"ui.h\"\nvoid use(lcdc_bus *b) { ui_play(b, ui_rest); }\n");

    assertThat(bench.tool(compiler + " -c use.c")).isEmpty();
  }
}
