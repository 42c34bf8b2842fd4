package lcdc.output;

import static lcdc.output.Workbench.dotsOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.Display;
import lcdc.output.Trace.Look;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each sample is built by its own build files, and then run against the emulator. */
@Tag("slow")
class FirmwareSamplesTest {
  /** The 6502 sample's names for what simulated-board.c defines and calls. */
  static final String SIM65_NAMES =
      """
      .import _trace_command, _trace_data, _trace_wait, main
      .export lcd_command := _trace_command, lcd_data := _trace_data, wait_us := _trace_wait
      .export _sample_main := main
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @Test
  void theAvrSamplesPinsShowItsPreviews() throws IOException {
    simulate("avr", ".odduuouo");

    assertThat(bench.lcdc("decode pins.vcd -d 20x4 --strict").err()).isEmpty();
    assertThat(pinsAt("20x4", "200ms"))
        .isEqualTo(bench.previewDots("--screen status --set burner=1 --set demand=25"));
    assertThat(pinsAt("20x4", "800ms"))
        .isEqualTo(
            bench.previewDots(
                "--screen menu --set above=1 --set chosen=2 --set below=3 --set bottom=4"));
    assertThat(pinsAt("20x4", "1600ms"))
        .isEqualTo(bench.previewDots("--screen edit --set target=23.0"));
  }

  @Test
  void theLiveAvrSampleEditsBlinksAndTimesOut() throws IOException {
    // Raise the target by a degree and go home; then reset it, and wait.
    simulate("avr-live", ".oouuob....oddo" + ".".repeat(17));

    assertThat(bench.lcdc("decode pins.vcd -d 16x2 --strict").err()).isEmpty();
    assertThat(pinsAt("16x2", "190ms")).isEqualTo(bench.previewDots("--screen home"));
    assertThat(pinsAt("16x2", "990ms")).isEqualTo(bench.previewDots("--keys ok,ok,up,up"));
    String raised = "--screen home --set target=22 --set burning=1";
    assertThat(pinsAt("16x2", "1500ms")).isEqualTo(bench.previewDots(raised));
    assertThat(pinsAt("16x2", "2000ms"))
        .isEqualTo(bench.previewDots(raised + " --at 800ms"))
        .isNotEqualTo(pinsAt("16x2", "1500ms"));
    assertThat(pinsAt("16x2", "5700ms")).isEqualTo(bench.previewDots("--screen done"));
    assertThat(pinsAt("16x2", "6200ms")).isEqualTo(bench.previewDots("--screen home"));
  }

  @Test
  void the6502SamplePlaysEveryFrameAndFillsItsField() throws IOException {
    Needs.programs("ca65", "sim65");
    bench.sample("6502").tool("make LCDC=" + lcdc(bench));
    bench
        .cli()
        .write("names.s", SIM65_NAMES)
        .write("sim.c", Workbench.resource("simulated-board.c"));
    bench.tool("cl65 -t sim6502 -o sim sim.c names.s main.o");

    List<Look> looks =
        Trace.parse(bench.tool("sim65 sim"))
            .playOn(Workbench.display("16x2").withBus(Bus.Parallel.EIGHT_BIT));

    assertThat(bench.cli().readBytes("rom.bin")).hasSize(32_768);
    assertThat(looks).hasSize(14);
    for (int frame = 0; frame < looks.size() - 1; frame++) {
      assertThat(dotsOf(looks.get(frame).glass()))
          .isEqualTo(bench.previewDots("--screen boot --frame " + frame));
    }
    assertThat(dotsOf(looks.get(13).glass())).isEqualTo(bench.previewDots("--screen main"));
  }

  @Test
  void the6502SampleCrossesTheSplitOfA16x1AndPutsTheCursorBack() throws IOException {
    Needs.programs("ca65", "sim65");
    bench
        .sample("6502")
        .cli()
        .write("names.s", SIM65_NAMES)
        .write("sim.c", Workbench.resource("simulated-board.c"))
        .write(
            "ui.yaml",
            """
            display: { size: 16x1, bus: 8bit }
            fields: { state: { choices: [Ready] } }
            screens: { main: { rows: ["6502: {state}"], cursor: { row: 0, col: 14 } } }
            animations: { boot: { frames: [{ rows: [Hello] }] } }
            """);
    bench.lcdc("compile ui.yaml -o ui.s");
    bench.tool("cl65 -t sim6502 -o sim sim.c names.s main.s");

    assertThat(Trace.parse(bench.tool("sim65 sim")).written()).endsWith("<86>Re<C0>ady<C6>");
  }

  @Test
  void theCmakeSampleShowsTheTime() throws IOException {
    Needs.programs("gcc", "make", "cmake");
    Needs.file(Path.of("/usr/include/linux/i2c-dev.h"));
    bench.sample("cmake").cli().write("time.c", "long time(long *t) { return 1741943100; }\n");
    bench.tool("gcc -c time.c");
    bench.tool(
        "cmake -B build -DLCDC=%s -DCMAKE_EXE_LINKER_FLAGS=%s"
            .formatted(lcdc(bench), bench.cli().path("time.o")));
    bench.tool("cmake --build build");
    ProcessBuilder clock = new ProcessBuilder("sh", "-c", "TZ=UTC0 build/clock | od -An -v -tu1");

    String bytes = Subprocess.run(clock.directory(bench.cli().path("").toFile())).succeeded().out();

    Display display = Workbench.display("20x4").withBus(new Bus.Expander(Backpack.COMMON, 100));
    Trace trace = Trace.parse("port" + bytes.replaceAll("\\s+", " ") + "\nmark 0");
    assertThat(dotsOf(trace.playOn(display).get(0).glass()))
        .isEqualTo(bench.previewDots("--set time=09:05 --set day=Friday"));
  }

  @Test
  void thePicoSampleCountsDownAndRings() throws IOException {
    bench.sample("pico").lcdc("compile ui.yaml -o source.py");
    bench.tool("mpy-cross source.py -o ui.mpy");
    for (String file : List.of("tracing.py", "pico_board.py")) {
      bench.cli().write(file, Workbench.resource(file));
    }
    // Shorten the time to 0:15, go home, start it, and wait.
    String keys = ".odo" + "d".repeat(19) + "oboo" + ".".repeat(16);

    List<Look> looks =
        Trace.parse(bench.tool("micropython pico_board.py " + keys)).playOn(bench.display());

    assertThat(dotsOf(looks.get(keys.length() - 11).glass()))
        .isEqualTo(bench.previewDots("--screen timer --set left=0:08 --set done=47"));
    assertThat(dotsOf(looks.get(keys.length() - 1).glass()))
        .isEqualTo(bench.previewDots("--screen ready"));
  }

  /** Builds an AVR sample, and runs it in simavr with these keys. Its pins go to pins.vcd. */
  private void simulate(String sample, String keys) throws IOException {
    Needs.programs("avr-gcc");
    Needs.file(Path.of("/usr/include/simavr/sim_avr.h"));
    bench.sample(sample).tool("make LCDC=" + lcdc(bench));
    bench.cli().write("simulate.c", Workbench.resource("simulate-avr.c"));
    bench.tool("gcc -o simulate simulate.c -lsimavr -lelf");
    bench.tool("./simulate thermostat.elf " + keys + " pins.vcd");
  }

  private String pinsAt(String size, String time) {
    return bench.lcdc("preview pins.vcd -d " + size + " -f dots --at " + time).out();
  }

  /** A command for the classes under test; the launcher would start a build within this one. */
  static Path lcdc(Workbench bench) throws IOException {
    return bench.program(
        "lcdc",
        """
        #!/bin/sh
        unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS # or Java names them on standard error
        exec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' lcdc.command.Main "$@"
        """
            .formatted(System.getProperty("java.home"), System.getProperty("java.class.path")));
  }
}
