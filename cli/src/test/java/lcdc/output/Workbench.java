package lcdc.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import lcdc.command.Cli;
import lcdc.device.Resident;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.SourceText;
import lcdc.display.Display;
import lcdc.emulator.Glass;
import lcdc.font.DotArt;
import lcdc.font.Resources;
import lcdc.layout.LayoutOptions;
import lcdc.layout.LayoutReader;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;

/** A folder in which a test compiles layouts, and then builds and runs what uses them. */
final class Workbench {
  static final String ALL_FEATURES = resource("all-features.yaml");
  static final String STRICT = " -Wall -Wextra -pedantic -Werror ";
  static final String GCC = "gcc -x c -std=c99";
  static final String GXX = "g++ -x c++ -std=c++11";

  /** Statements that start a display up. */
  static final String START = "ui_play(&bus, ui_reset); ui_play(&bus, ui_setup);";

  /** Statements that put the header's own bus for I2C in the place of the tracing one. */
  static final String READY_I2C_BUS =
      """
      lcdc_backpack backpack = LCDC_BACKPACK(trace_send, 0);
      bus.write = ui_i2c_write;
      bus.wait_us = ui_i2c_wait;
      bus.user = &backpack;
      """;

  private static final String BUILT_FILE = "ui\\.([hsd]|m?py)|.*\\.(o|elf|hex|bin)";

  private final Path folder;
  private final Cli cli;

  Workbench(Path folder) {
    this.folder = folder;
    this.cli = Cli.in(folder).write("trace.h", resource("trace.h"));
  }

  static String resource(String name) {
    return Resources.text(Workbench.class, name);
  }

  /** The dots with a cursor drawn in, as {@code preview -f dots} has them. */
  static String dotsOf(Glass glass) {
    return DotArt.format(glass.dots(true), glass.font());
  }

  /** The display of ui.yaml. */
  Display display() {
    try {
      SourceText source = SourceText.of("ui.yaml", Files.readString(folder.resolve("ui.yaml")));
      return LayoutReader.readLive(source, folder, LayoutOptions.NONE, new Diagnostics()).display();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Cli cli() {
    return cli;
  }

  /** Copies a resource into the folder, under the last part of its name. */
  Workbench add(String resource) {
    cli.write(resource.substring(resource.lastIndexOf('/') + 1), resource(resource));
    return this;
  }

  /** Runs lcdc with arguments that have no spaces in them. */
  Cli.Result lcdc(String arguments) {
    return cli.run(arguments.split(" ")).succeeded();
  }

  /** Writes ui.yaml, and compiles it to ui.h. */
  Workbench header(String layout) {
    cli.write("ui.yaml", layout);
    lcdc("compile ui.yaml -o ui.h");
    return this;
  }

  String previewDots(String options) {
    return lcdc("preview ui.yaml -f dots " + options).out();
  }

  /** Runs a program, which must succeed without a word on standard error. */
  String tool(String command) {
    String[] words = command.trim().split(" +");
    if (!words[0].contains("/")) {
      Needs.programs(words[0]);
    }
    Subprocess process = Subprocess.run(folder, words).succeeded();
    assertThat(process.err()).as(command).isEmpty();
    return process.out();
  }

  /** Runs statements of C that may use ui.h and a tracing {@code bus}. */
  Trace run(String statements) {
    return run(GCC, statements);
  }

  Trace run(String compiler, String statements) {
    return run(compiler, "", statements);
  }

  Trace run(String compiler, String definitions, String statements) {
    cli.write(
        "main.c",
        """
        #include "trace.h"
        #include "ui.h"
        lcdc_bus bus = {trace_write, trace_wait, 0};
        %s
        int main(void) {
        %s
        return 0;
        }
        """
            .formatted(definitions, statements));
    tool(compiler + STRICT + "-fsanitize=undefined -fno-sanitize-recover -I. -o main main.c");
    return Trace.parse(tool("./main"));
  }

  /**
   * Runs statements of Python that may use {@code ui} and all else in tracing.py, or import
   * stand_ins.
   */
  Trace runPython(String interpreter, String statements) {
    add("tracing.py").add("stand_ins.py");
    cli.write("main.py", "from tracing import *\n" + statements + "\n");
    return Trace.parse(tool(interpreter + " main.py"));
  }

  /** Writes a script into the folder bin. */
  Path program(String name, String script) throws IOException {
    Path file = cli.write("bin/" + name, script).path("bin/" + name);
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  /** Writes bin/lcdc for the classes under test. The real launcher would start a build. */
  Path launcher() throws IOException {
    return program("lcdc", Resident.launcher());
  }

  /** Copies the sources of a sample under samples/firmware. */
  Workbench sample(String name) throws IOException {
    try (Stream<Path> files = Files.list(Needs.PROJECT.resolve("samples/firmware").resolve(name))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.getFileName().toString().matches(BUILT_FILE)) {
          Files.copy(file, folder.resolve(file.getFileName()));
        }
      }
    }
    return this;
  }
}
