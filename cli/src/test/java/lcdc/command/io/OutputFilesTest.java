package lcdc.command.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import lcdc.command.Cli;
import lcdc.command.FailingOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest {
  private static final String LAYOUT = "display: 8x1\nscreens:\n  main: [Hi]\n";

  private final Cli cli = Cli.inMemory().write("ui.yaml", LAYOUT);

  @Test
  void badInputLeavesTheOldOutput() {
    cli.write("bad.yaml", "display: 8x1\nscreens:\n  main: [Far too long]\n").write("ui.h", "old");

    cli.run("compile", "bad.yaml", "-o", "ui.h").failed();

    assertThat(cli.read("ui.h")).isEqualTo("old");
  }

  @Test
  void aFullDiskLeavesTheOldOutputAndNoDraft() throws IOException {
    Configuration small =
        Configuration.unix().toBuilder().setBlockSize(256).setMaxSize(768).build();
    Cli full = Cli.inMemory(small).write("ui.yaml", LAYOUT).write("ui.h", "old");

    assertThat(full.run("compile", "ui.yaml", "-o", "ui.h").failed().err())
        .isEqualTo("ui.h: error: cannot write: out of disk space\n");
    assertThat(full.read("ui.h")).isEqualTo("old");
    assertThat(full.filesIn("")).containsExactlyInAnyOrder("ui.h", "ui.yaml");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() {
    cli.stdoutThrough(out -> new FailingOutput("Broken pipe"));

    assertThat(cli.run("compile", "ui.yaml").succeeded().err()).isEmpty();
  }

  @Test
  void anyOtherFailureOfStandardOutputIsAnError() {
    cli.stdoutThrough(out -> new FailingOutput("No space left on device"));

    assertThat(cli.run("compile", "ui.yaml").failed().err())
        .isEqualTo("<stdout>: error: cannot write: no space left on device\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ui.yaml", "./art/../ui.yaml", "soft", "hard", "art/de.yaml"})
  void anInputIsNeverOverwrittenUnderAnyName(String name) throws IOException {
    cli.write("art/de.yaml", "{}\n");
    Files.createSymbolicLink(cli.path("soft"), cli.path("ui.yaml"));
    Files.createLink(cli.path("hard"), cli.path("ui.yaml"));

    assertThat(cli.run("compile", "ui.yaml", "--vars", "art/de.yaml", "-o", name).failed().err())
        .isEqualTo(
            name + ": error: cannot write: it is an input of this run; choose another name\n");
    assertThat(cli.read("ui.yaml")).isEqualTo(LAYOUT);
  }

  @Test
  void anImageThatTheLayoutNamesIsAnInputToo() {
    cli.write("dot.pbm", "P1 5 8 1" + " 0".repeat(39) + "\n");
    cli.write("ui.yaml", LAYOUT + "glyphs: {dot: dot.pbm}\n");

    assertThat(cli.run("compile", "ui.yaml", "-f", "bin", "-o", "dot.pbm").failed().err())
        .contains("it is an input of this run");
  }

  @Test
  void twoOutputsCannotShareAFile() {
    assertThat(cli.run("compile", "ui.yaml", "-o", "a.bin", "--state", "./a.bin").failed().err())
        .contains("two outputs of this run go there");
  }

  @Test
  void writesThroughLinksAlsoToAFileThatIsNotThereYet() throws IOException {
    Files.createDirectory(cli.path("build"));
    Files.createSymbolicLink(cli.path("build/inner"), cli.path("real.h"));
    Files.createSymbolicLink(cli.path("ui.h"), cli.path("build/inner"));

    cli.run("compile", "ui.yaml", "-o", "ui.h").succeeded();

    assertThat(cli.path("ui.h")).isSymbolicLink();
    assertThat(cli.read("build/real.h")).contains("ui_screen_main");
  }

  @Test
  void aCircleOfLinksIsAnError() throws IOException {
    Files.createSymbolicLink(cli.path("ui.h"), cli.path("ui.h"));

    assertThat(cli.run("compile", "ui.yaml", "-o", "ui.h").failed().err())
        .isEqualTo("ui.h: error: cannot write: too many levels of symbolic links\n");
  }

  @Test
  void keepsThePermissionsOfTheFileThatItReplaces() throws IOException {
    cli.write("ui.h", "old");
    Files.setPosixFilePermissions(cli.path("ui.h"), PosixFilePermissions.fromString("rwxr-x---"));

    cli.run("compile", "ui.yaml", "-o", "ui.h").succeeded();

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(cli.path("ui.h"))))
        .isEqualTo("rwxr-x---");
  }

  @Test
  void namesAMissingFolderAndAFolderInTheWay() {
    cli.write("build/x", "");

    assertThat(cli.run("compile", "ui.yaml", "-o", "gen/ui.h").failed().err())
        .isEqualTo("gen/ui.h: error: cannot write: its folder does not exist; create that first\n");
    assertThat(cli.run("compile", "ui.yaml", "-o", "build").failed().err())
        .isEqualTo("build: error: cannot write: it is a folder; name a file in it\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bin", "i2c-raw"})
  void binaryDataStaysOffATerminal(String format) {
    Cli.Result result = cli.onTerminal().run("compile", "ui.yaml", "-f", format).misused();

    assertThat(result.err()).contains("binary data is not written to a terminal");
    assertThat(result.bytes()).isEmpty();
  }

  @Test
  void worksOnAWindowsFileSystem() {
    Cli windows = Cli.inMemory(Configuration.windows()).write("my ui\\ui.yaml", LAYOUT);

    windows.run("compile", "my ui\\ui.yaml", "-o", "ui.h", "--depfile", "ui.d").succeeded();

    assertThat(windows.read("ui.h")).isEqualTo(cli.run("compile", "ui.yaml").out());
    assertThat(windows.read("ui.d")).startsWith("ui.h: my\\ ui/ui.yaml\n");
    assertThat(windows.run("compile", "what?.yaml").failed().err())
        .contains("this system cannot take that as a file name");
  }
}
