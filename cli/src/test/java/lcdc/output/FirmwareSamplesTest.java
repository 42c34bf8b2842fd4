package lcdc.output;

import static lcdc.output.Workbench.dotsOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lcdc.display.Bus;
import lcdc.display.Displays;
import lcdc.output.Trace.Look;
import lcdc.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each sample is built by its own build files, and then run against the emulator. */
@Tag("slow")
class FirmwareSamplesTest {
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
    make("6502");
    List<Look> looks =
        Boards.mos6502(bench, "main.o").playOn(Displays.of("16x2").withBus(Bus.Parallel.EIGHT_BIT));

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
        .write(
            "ui.yaml",
            """
            display: { size: 16x1, bus: 8bit }
            fields: { state: { choices: [Ready] } }
            screens: { main: { rows: ["6502: {state}"], cursor: { row: 0, col: 14 } } }
            animations: { boot: { frames: [{ rows: [Hello] }] } }
            """);
    bench.lcdc("compile ui.yaml -o ui.s");

    assertThat(Boards.mos6502(bench, "main.s").written()).endsWith("<86>Re<C0>ady<C6>");
  }

  @Test
  void theCmakeSampleShowsTheTime() throws IOException {
    Needs.programs("gcc", "make", "cmake");
    Needs.file(Path.of("/usr/include/linux/i2c-dev.h"));
    bench.sample("cmake").cli().write("time.c", "long time(long *t) { return 1741943100; }\n");
    bench.tool("gcc -c time.c");
    bench.tool(
        "cmake -B build -DLCDC=%s -DCMAKE_EXE_LINKER_FLAGS=%s"
            .formatted(bench.launcher(), bench.cli().path("time.o")));
    bench.tool("cmake --build build");
    assertThat(Boards.dotsOfLinuxClock(bench, "build/clock"))
        .isEqualTo(bench.previewDots("--set time=09:05 --set day=Friday"));
  }

  @Test
  void thePicoSampleCountsDownAndRings() throws IOException {
    bench.sample("pico").lcdc("compile ui.yaml -o source.py");
    bench.tool("mpy-cross source.py -o ui.mpy");
    // Shorten the time to 0:15, go home, start it, and look after 7.2 and 16 seconds.
    String keys = ".odo" + "d".repeat(19) + "oboo" + ".".repeat(34) + "?" + ".".repeat(43) + "?";

    assertThat(Boards.pico(bench, keys, 0x27).playOn(bench.display()))
        .map(look -> dotsOf(look.glass()))
        .containsExactly(
            bench.previewDots("--screen timer --set left=0:08 --set done=48"),
            bench.previewDots("--screen ready"));
  }

  /** Builds an AVR sample, and runs it in simavr with these keys. Its pins go to pins.vcd. */
  private void simulate(String sample, String keys) throws IOException {
    Needs.programs("avr-gcc");
    make(sample);
    Boards.avr(bench, keys);
  }

  /** Builds a copy of a sample as a user would, with lcdc on the PATH. */
  private void make(String sample) throws IOException {
    Needs.programs("make");
    bench.program(
        "build", "#!/bin/sh\nPATH='%s':$PATH make\n".formatted(bench.launcher().getParent()));
    bench.sample(sample).tool("bin/build");
  }

  private String pinsAt(String size, String time) {
    return bench.lcdc("preview pins.vcd -d " + size + " -f dots --at " + time).out();
  }
}
