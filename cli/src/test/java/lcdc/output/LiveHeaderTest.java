package lcdc.output;

import static java.util.stream.Collectors.joining;
import static lcdc.output.Workbench.STRICT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lcdc.live.RandomPanel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The header of a live layout under each compiler, and the promises of its updates. */
@Tag("slow")
class LiveHeaderTest {
  private static final String EVERYTHING = Workbench.resource("all-live-features.yaml");

  private static final String COUNTER =
      """
      display: 8x2
      live: true
      fields: { n: { width: 3 }, last: { width: 1 } }
      screens: { main: ["{n}", "       {last}"] }
      """;

  private static final String USES_EVERYTHING =
      """
      #include "ui.h"
      #include "other.h"
      int use(ui_state *ui, other_state *other, const lcdc_bus *bus, uint16_t now) {
        ui_play(bus, ui_reset);
        ui_begin(ui);
        ui_defaults(ui);
        ui_open(ui, UI_SCREEN_SETUP);
        ui_redraw(ui);
        other_begin(other);
        other_key(other, LCDC_KEY_OK);
        other_update(other, bus, now, 0);
        ui->note = UI_CHAR_NOTE_HEART;
        ui->mode = UI_CHOICE_MODE_ECO;
        ui->language = UI_LANGUAGE_COUNT - 1;
        if (ui_key(ui, LCDC_KEY_UP) == UI_ACTION_RESET) return ui_showing(ui);
        return ui_turn(ui, -2) == UI_CHANGED_TARGET || ui_update(ui, bus, now, 8);
      }
      """;

  private Workbench bench;
  private Path folder;

  @BeforeEach
  void open(@TempDir Path temporary) {
    folder = temporary;
    bench = new Workbench(folder);
    bench.cli().write("everything.de.yaml", "Target: Soll\nEco: Öko\nSetup: Einstellungen\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gcc -std=c99 -O2 -Wconversion -Wshadow -Wundef -Wcast-qual" + STRICT,
        "g++ -x c++ -std=c++11 -O2 -Wconversion -Wshadow" + STRICT,
        "clang -std=c99 -Wconversion -DLCDC_BUSY_FLAG" + STRICT,
        "clang -x c++ -std=c++11" + STRICT,
        "avr-gcc -mmcu=atmega328p -std=c99 -Os" + STRICT,
        "avr-g++ -x c++ -mmcu=attiny85 -std=c++11 -Os" + STRICT,
        "arm-none-eabi-gcc -mcpu=cortex-m0 -ffreestanding -std=c99 -Os" + STRICT,
        "sdcc -mstm8 --std-c99 --Werror --max-allocs-per-node 10"
      })
  void itIsSilentBesideAnother(String compiler) throws IOException {
    bench.cli().write("all.yaml", EVERYTHING).write("use.c", USES_EVERYTHING);
    bench.lcdc("compile all.yaml --bus i2c --prefix ui -o ui.h");
    for (int seed = 0;
        seed < (compiler.startsWith("sdcc") ? 1 : Integer.getInteger("lcdc.panels", 3));
        seed++) {
      RandomPanel.write(
          folder,
          new Random(compiler.hashCode() + seed),
          seed % 2 == 0 ? "16x2" : "40x4",
          "bus: 4bit");
      bench.lcdc("compile ui.yaml --prefix other -o other.h");

      assertThat(bench.tool(compiler + " -c use.c")).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "screens: { a: [] }",
        "screens: { a: [b] }",
        "menus: { a: [{ label: b }] }",
        "menus: { a: [{ each: files }] }",
        "messages: { a: b }",
        "animations: { a: { frames: [[b], [c]] } }",
        "fields: { t: { text: true, width: 2 } }\nscreens: { a: ['{t}'] }",
        "fields: { f: { flag: true } }\nmenus: { a: [{ label: b, edit: f }] }"
      })
  void theSmallestLayoutsAreSilentToo(String places) {
    bench.header("display: 8x1\nlive: true\n" + places + "\n");

    for (String compiler :
        List.of(
            Workbench.GCC + " -O2",
            "clang -x c++ -std=c++11",
            "avr-gcc -mmcu=atmega328p -x c -std=c99")) {
      assertThat(bench.tool(compiler + STRICT + "-c ui.h -o ui.o")).isEmpty();
    }
  }

  @Test
  void splitFilesAndALibrarysObjectGetWhatAHeaderAndABusDo() {
    String calls =
        "static ui_state ui; ui_begin(&ui); ui_open(&ui, UI_SCREEN_HOME); while (ui_update(&ui, %s, 0, 5)) mark(1);";
    bench.add("arduino/Arduino.h");
    Trace plain = bench.header(EVERYTHING).run(calls.formatted("&bus"));

    Trace viaObject =
        bench.run(ArduinoTest.ON_THIS_MACHINE, "Library lcd;" + calls.formatted("lcd"));
    bench.lcdc("compile ui.yaml --split -o ui.h");
    bench.tool(Workbench.GCC + STRICT + "-c ui.c");
    Trace split = bench.run("g++ ui.o -x c++", calls.formatted("&bus"));

    assertThat(plain.written()).contains("Room");
    assertThat(viaObject).isEqualTo(plain);
    assertThat(split).isEqualTo(plain);
  }

  @Test
  void aNumberThatHasBeenBegunIsFinishedFromTheSameReading() {
    List<String> rows =
        rowsAfter(
            COUNTER,
            """
            ui.n = 199; ui_update(&ui, &bus, 0, 0);
            ui.n = 200; ui_update(&ui, &bus, 0, 2); mark(0);
            ui.n = 199;
            while (ui_update(&ui, &bus, 0, 1)) mark(0);
            mark(0);
            """);

    assertThat(rows.stream().map(row -> row.substring(0, 3)))
        .containsExactly("299", "209", "200", "200", "100", "190", "199");
  }

  @Test
  void noCellStarvesWhileAnotherKeepsChanging() {
    List<String> rows =
        rowsAfter(
            COUNTER,
            """
            ui_update(&ui, &bus, 0, 0);
            ui.last = 7;
            for (int i = 1; i < 8; i++) ui.n = (int16_t)(i * 111), ui_update(&ui, &bus, 0, 1);
            mark(0);
            """);

    assertThat(rows).singleElement().asString().endsWith("7");
  }

  @Test
  void aTextThatIsChangedInPlaceScrollsFromItsStart() {
    String layout =
        "display: 8x1\nlive: true\nfields: { t: { width: 8, overflow: scroll } }\nscreens: { a: ['{t}'] }\n";

    List<String> rows =
        rowsAfter(
            layout,
            """
            char text[] = "0123456789";
            ui.t = text;
            ui_update(&ui, &bus, 65000, 0), mark(0);
            ui_update(&ui, &bus, 964, 0), mark(0); /* 1.5 s later, past the clock's wrap */
            text[9] = 'x';
            ui_update(&ui, &bus, 965, 0), mark(0);
            """);

    assertThat(rows).containsExactly("01234567", "23456789", "01234567");
  }

  @Test
  void tablesGrowWiderThanAByteWhereTheyMust() {
    String layout =
        "display: 40x4\nlive: true\nfields:\n"
            + numbered(300, "  f%d: { width: 3, min: 0, max: 999 }\n")
            + "  pick: { choices: ["
            + numbered(300, "c%d, ")
            + "] }\nmenus:\n  all:\n"
            + numbered(300, "  - { label: Item %1$d, edit: f%1$d }\n")
            + "screens:\n  dense:\n"
            + ("  - '" + "{f0}x".repeat(10) + "'\n").repeat(3)
            + "  - '{pick}{f299}'\n";

    List<String> rows =
        rowsAfter(
            layout,
            """
            ui.pick = UI_CHOICE_PICK_C299;
            ui_open(&ui, UI_SCREEN_ALL);
            ui_turn(&ui, 500), ui_key(&ui, LCDC_KEY_OK), ui_turn(&ui, 42);
            if (ui_key(&ui, LCDC_KEY_OK) == UI_CHANGED_F299) ui_update(&ui, &bus, 0, 0), mark(0);
            ui_key(&ui, LCDC_KEY_BACK), ui_update(&ui, &bus, 0, 0), mark(0);
            """);

    assertThat(rows.get(0)).endsWith(">Item 299" + " ".repeat(29) + "42");
    assertThat(rows.get(1).stripTrailing()).isEqualTo("0  x".repeat(30) + "c29942");
  }

  @Test
  void namesThatCollideInCAreAnError() {
    bench
        .cli()
        .write(
            "ui.yaml",
            "display: 8x1\nlive: true\nfields:\n  a-b: { width: 1 }\n  a_b: { width: 1 }\nscreens: { s: [x] }\n");

    assertThat(bench.cli().run("check", "ui.yaml").err())
        .contains(
            "ui.yaml:5:", "the field \"a-b\" and the field \"a_b\" would both be called ui.a_b");
  }

  @Test
  void aHeaderHasOnlyTheCodeThatItsLayoutNeeds() {
    String header = bench.header(COUNTER).cli().read("ui.h");

    assertThat(header)
        .contains("lcdc_ui_draw_digits")
        .doesNotContain("lcdc_ui_spell", "lcdc_ui_window", "lcdc_ui_tick", "lcdc_ui_slot");
  }

  private static String numbered(int count, String format) {
    return IntStream.range(0, count).mapToObj(format::formatted).collect(joining());
  }

  /** All cells as one text, at each mark. */
  private List<String> rowsAfter(String layout, String statements) {
    Trace trace =
        bench
            .header(layout)
            .run("static ui_state ui; ui_play(&bus, ui_reset); ui_begin(&ui);\n" + statements);
    return trace.playOn(bench.display()).stream().map(Trace.Look::text).toList();
  }
}
