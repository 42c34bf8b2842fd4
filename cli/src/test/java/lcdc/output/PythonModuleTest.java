package lcdc.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.emulator.LcdModule;
import lcdc.font.Resources;
import lcdc.live.RandomPanel;
import lcdc.output.python.PythonBackend;
import lcdc.stream.I2cStep;
import lcdc.stream.InstructionStream;
import lcdc.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Python module as a program meets it: its values, its buses, and its size. */
@Tag("slow")
class PythonModuleTest {
  private static final String CPYTHON = "python3 -B";

  private static final String PLAYER =
      """
      display: 16x2
      fields:
        title: { width: 9, example: Song }
        load: { width: 5, align: right, decimals: 1 }
        mode: { choices: [Play, Pause] }
        level: { width: 10, bar: true }
      screens: { main: ["{title} {load}", "{mode} {level}"] }
      """;

  private static final Display ON_I2C = Displays.onBackpack("16x2");

  private Workbench bench;
  private Path folder;

  @BeforeEach
  void open(@TempDir Path temporary) {
    folder = temporary;
    bench = new Workbench(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {CPYTHON, "micropython"})
  void anyLayoutTakesValuesAsTheyAreShown(String interpreter) {
    module(PLAYER);

    List<String> rows =
        rowsOf(
            bench.runPython(
                interpreter,
                """
                panel = ui.Panel(Bus())
                panel.title, panel.load, panel.mode, panel.level = "Björk é漢", 100.44, "Pause", 100.4
                panel.update(); mark(panel.load == 100.4 and panel.mode == "Pause")
                panel.title, panel.load, panel.mode, panel.level = 12, float("nan"), 7, None
                panel.level = -3
                panel.update(); mark(panel.mode == 7)
                """),
            "16x2");

    assertThat(rows)
        .containsExactly(
            "1 Bj\u00EFrk e?  100.4 Pause " + "\u00FF".repeat(10),
            "1 12        #####" + " ".repeat(17));
  }

  @ParameterizedTest
  @ValueSource(strings = {CPYTHON, "micropython"})
  void aNumberMayBeGivenAsTheTextThatShows(String interpreter) {
    module(
        """
        display: 40x1
        live: true
        fields:
          a: { pattern: "#00:00" }
          b: { pattern: "00.00", time: true }
          c: { pattern: "00-00" }
          d: { width: 2, base: 16 }
          e: { pattern: "#0.0°C" }
          f: { pattern: "0:00.0" }
        screens: { s: "{a} {b} {c} {d} {e} {f}" }
        """);

    Trace trace =
        bench.runPython(
            interpreter,
            """
            p = ui.Panel(Bus())
            p.a, p.b, p.c, p.d, p.e, p.f = "-07:05", "07.05", "24-12", "10", "21.5°C", "1:02.5"
            mark(p.update())
            """);

    assertThat(rowsOf(trace, "40x1"))
        .singleElement()
        .asString()
        .startsWith("0 -07:05 07.05 24-12 10 21.5\u00DFC 1:02.5 ");
  }

  @Test
  void statisticsLeaveOutTheSizesOfAHeader() {
    module(PLAYER);

    assertThat(bench.lcdc("compile ui.yaml -o ui.py --stats").err())
        .contains("one write")
        .doesNotContain("AVR", "tables");
  }

  @Test
  void aMistakeInTheProgramNamesWhatWouldBeRight() {
    module(PLAYER);
    bench
        .cli()
        .write(
            "wrong.py",
            "import ui\ntry:\n  ui.Panel(None).mode = 'Stop'\nexcept ValueError as e:\n  print(e)\n");

    assertThat(bench.tool(CPYTHON + " wrong.py"))
        .isEqualTo("there is no choice 'Stop'; there are Play, Pause\n");
  }

  @Test
  void usersTextStaysText() {
    String text = "\"\"\"\\ ''' #$(x)é";
    module(
        """
        display: { size: 20x2, rom: a02 }
        fields:
          in: { choices: ["\\"\\"\\"\\\\ ''' #$(x)é", b] }
        screens: { "a\\"\\nimport os": ["{in}"] }
        """);
    bench.cli().write("names.py", "import ui\np = ui.Panel(None)\nprint(p.in_ + p.showing())\n");

    assertThat(bench.tool(CPYTHON + " -X utf8 names.py")).isEqualTo(text + "a\"\nimport os\n");
  }

  @Test
  void plainTextMakesAModuleToo() {
    bench.lcdc("compile -d 8x1 -t Hello -o ui.py");

    assertThat(rowsOf(bench.runPython(CPYTHON, "mark(ui.Panel(Bus()).update())"), "8x1"))
        .containsExactly("0 Hello   ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bus: i2c",
        "backpack: mjkdz, clock: 400kHz",
        "backpack: mcp23008",
        "backpack: mcp23017, clock: 400kHz",
        "part: AQM1602",
        "part: AQM1602, clock: 400kHz",
        "controller: aip31068, clock: 400kHz",
        "controller: us2066, bus: i2c"
      })
  void i2cSendsTheTransfersThatJavaWould(String settings) {
    module(PLAYER.replace("16x2", "{ size: 16x2, " + settings + " }"));
    String program = "panel = ui.Panel(%s); panel.title = 'Song'; panel.level = 33; panel.update()";
    InstructionStream stream = bench.runPython(CPYTHON, program.formatted("Bus()")).stream();
    List<String> expected = new ArrayList<>();
    for (I2cStep step : I2cStep.of(stream, bench.display(), true, 512)) {
      if (step instanceof I2cStep.Write write) {
        expected.add(HexFormat.of().formatHex(write.bytes()));
      }
    }

    Trace sent = bench.runPython(CPYTHON, program.formatted("ui.I2c(Machine())"));

    assertThat(sent.events())
        .filteredOn(event -> event.name().equals("port"))
        .map(event -> event.values().stream().map("%02x"::formatted).collect(Collectors.joining()))
        .isNotEmpty()
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Machine", "Busio", "Smbus", "SmbusWithMessages"})
  void eachKindOfI2cObjectGetsARunOfCellsInOneTransfer(String kind) {
    module(PLAYER);

    Trace trace =
        bench.runPython(
            CPYTHON,
            """
            from stand_ins import *
            panel = ui.Panel(ui.I2c(%s(), 0x27)); panel.title = "Song"; panel.update(); mark(0)
            panel.title = "Hymn"; panel.update(); mark(0)
            panel.update(); mark(0)
            """
                .formatted(kind));

    List<String> names = trace.events().stream().map(Trace.Event::name).toList();
    assertThat(names).endsWith("mark", "port", "mark", "mark");
    assertThat(rowsOf(trace, ON_I2C))
        .extracting(row -> row.substring(2, 6))
        .containsExactly("Song", "Hymn", "Hymn");
  }

  @Test
  void afterAFailedTransferTheNextUpdateStartsTheDisplayAgain() {
    module(PLAYER);

    Trace trace =
        bench.runPython(
            CPYTHON,
            """
            i2c = Machine(); panel = ui.Panel(ui.I2c(i2c)); panel.title = "Song"
            def fail(address, data): raise OSError(5)
            i2c.writeto = fail
            try: panel.update()
            except OSError: del i2c.writeto
            mark(panel.update())
            """);

    assertThat(rowsOf(trace, ON_I2C)).singleElement().asString().startsWith("0 Song");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Rplcd", "PythonLcd", "Adafruit"})
  void aLibraryKeepsItsOwnStartUp(String kind) {
    module(PLAYER);

    Trace trace =
        bench.runPython(
            CPYTHON,
            "from stand_ins import *; panel = ui.Panel(ui.Library("
                + kind
                + "())); panel.title = 'Song'; mark(panel.update())");

    assertThat(trace.written()).startsWith("<0C><80><02><06>");
    List<Trace.Look> looks = trace.playOn(LcdModule.atRest(Displays.of("16x2"), 1));
    assertThat(textOf(looks.get(0))).startsWith("0 Song");
  }

  @Test
  void theRuntimeAndItsModulesPassRuffAndMypy() throws IOException {
    StringBuilder files = new StringBuilder(" runtime.py");
    bench.cli().write("runtime.py", Resources.text(PythonBackend.class, "runtime.py"));
    for (int seed = 0; seed < Integer.getInteger("lcdc.panels", 12); seed++) {
      RandomPanel.write(folder, new Random(seed), seed % 2 == 0 ? "16x2" : "40x4", "bus: 4bit");
      bench.lcdc("compile ui.yaml -o random" + seed + ".py");
      files.append(" random" + seed + ".py");
    }
    module("display: 8x1\nscreens: { a: [b] }\n");

    assertThat(
            bench.tool(
                "ruff check --no-cache --config "
                    + Needs.PROJECT.resolve("ruff.toml")
                    + files
                    + " ui.py"))
        .contains("All checks passed");
    assertThat(bench.tool("mypy --strict" + files + " ui.py")).startsWith("Success");
  }

  @Test
  void thePrinterPanelRunsInAHeapOf64Kilobytes() {
    bench.lcdc("compile " + Needs.shared("panels/printer/ui.yaml") + " -o source.py");
    bench.tool("mpy-cross source.py -o ui.mpy");

    Trace trace =
        bench.runPython(
            "micropython -X heapsize=64k",
            """
            panel = ui.Panel(ui.I2c(Machine())); panel.file = "Gehäuse_für_Lüfter_PETG.gcode"
            for tick in range(500):
                panel.hot = tick % 300
                panel.key(("ok", "down", "down", "ok", "back", "up")[tick * 7 % 11 % 6])
                panel.update(tick * 100)
            panel.open("about"); panel.language = "en"; mark(panel.update(50000))
            """);

    Display display = Displays.onBackpack("20x4");
    assertThat(rowsOf(trace, display)).singleElement().asString().startsWith("0 Bench printer,");
  }

  @Test
  void aFieldWithANameThatIsTakenGetsAnUnderscore() {
    bench
        .cli()
        .write(
            "ui.yaml",
            """
        display: 8x1
        fields: { language: { width: 4 }, class: { width: 4 } }
        screens: { s: "{language}{class}" }
        """);
    assertThat(bench.cli().run("compile", "ui.yaml", "-o", "ui.py").succeeded().err())
        .contains("this field is language_ there", "this field is class_ there");

    Trace trace =
        bench.runPython(
            CPYTHON,
            """
            panel = ui.Panel(Bus())
            panel.language_, panel.class_ = "Java", "Main"
            panel.update(); mark(panel.language == "en")
            """);

    assertThat(rowsOf(trace, "8x1")).containsExactly("1 JavaMain");
  }

  private void module(String layout) {
    bench.cli().write("ui.yaml", layout);
    bench.lcdc("compile ui.yaml -o ui.py");
  }

  private static List<String> rowsOf(Trace trace, String size) {
    return rowsOf(trace, Displays.of(size));
  }

  private static List<String> rowsOf(Trace trace, Display display) {
    return trace.playOn(display).stream().map(PythonModuleTest::textOf).toList();
  }

  /** The value of a mark, and the codes of all cells. */
  private static String textOf(Trace.Look look) {
    return look.value() + " " + look.text();
  }
}
