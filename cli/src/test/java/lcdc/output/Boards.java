package lcdc.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lcdc.command.Cli;
import lcdc.display.Displays;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;

/**
 * Runs the firmware in a bench's folder on simulated boards. Keys are given as a character for each
 * fifth of a second: u, d, o or b, a dot for none, or a question mark for a look at the display.
 */
final class Boards {
  private static final Path SIMAVR = Path.of("/usr/include/simavr/sim_avr.h");

  /** Debian 12's Arduino core needs a macro that its own avr-g++ lacks, whatever the sketch. */
  private static final String BUILDER =
      "arduino-builder -compile -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder"
          + " -tools /usr/bin -fqbn arduino:avr:uno -warnings all"
          + " -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__";

  /** The 6502 sample's names for what 6502.c defines and calls. */
  private static final String SIM65_NAMES =
      """
      .import _trace_command, _trace_data, _trace_wait, main
      .export lcd_command := _trace_command, lcd_data := _trace_data, wait_us := _trace_wait
      .export _sample_main := main
      """;

  private Boards() {}

  /** Builds the sketch, and runs it with a display on pins or at an I2C address. */
  static Trace uno(Workbench bench, Path scratch, String keys, int address) {
    Needs.programs("arduino-builder", "gcc");
    Needs.file(SIMAVR);
    Path folder = bench.cli().path("").toAbsolutePath();
    String sketch = folder.getFileName() + ".ino";
    Cli.in(scratch).write("uno.c", Workbench.resource("boards/uno.c")).write("build/.keep", "");
    bench.tool("gcc -o %1$s/uno %1$s/uno.c -lsimavr -lelf".formatted(scratch));

    String build = BUILDER + " -build-path " + scratch.resolve("build") + " " + sketch;
    assertThat(Subprocess.run(folder, build.split(" ")).succeeded().err())
        .doesNotContain(sketch, "ui.h");
    return Trace.parse(
        bench.tool(
            "%1$s/uno %1$s/build/%2$s.elf %3$s %4$d".formatted(scratch, sketch, keys, address)));
  }

  /** Runs thermostat.elf, and records its display's pins in pins.vcd. */
  static void avr(Workbench bench, String keys) {
    Needs.file(SIMAVR);
    bench.add("boards/avr.c").tool("gcc -o avr avr.c -lsimavr -lelf");
    bench.tool("./avr thermostat.elf " + keys + " pins.vcd");
  }

  /** Runs main.py, with a display on pins or at an I2C address. */
  static Trace pico(Workbench bench, String keys, int address) {
    return Trace.parse(
        bench.add("boards/pico.py").tool("micropython pico.py " + keys + " " + address));
  }

  /** Links a source or an object file of the 6502 sample, and runs it. */
  static Trace mos6502(Workbench bench, String main) {
    bench.add("boards/6502.c").cli().write("names.s", SIM65_NAMES);
    bench.tool("cl65 -t sim6502 -o sim 6502.c names.s " + main);
    return Trace.parse(bench.tool("sim65 sim"));
  }

  /** Runs a program that prints the port bytes of a 20x4's backpack, and gives the dots. */
  static String dotsOfLinuxClock(Workbench bench, String program) {
    String run = "TZ=UTC0 " + program + " | od -An -v -tu1";
    String bytes = Subprocess.run(bench.cli().path(""), "sh", "-c", run).succeeded().out();
    Trace trace = Trace.parse("port" + bytes.replaceAll("\\s+", " ") + "\nmark 0");
    return Workbench.dotsOf(trace.playOn(Displays.onBackpack("20x4")).get(0).glass());
  }
}
