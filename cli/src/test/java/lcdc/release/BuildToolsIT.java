package lcdc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lcdc.testing.Needs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildToolsIT {
  private static final String IMAGE = "my art/$1 #2.pbm";
  private static final String LAYOUT = "display: 8x1\nscreens: {main: [Hi]}\n";

  @ParameterizedTest
  @ValueSource(strings = {"make", "ninja"})
  void aBuildFollowsTheFilesThatALayoutNames(String tool, @TempDir Path folder) {
    Needs.programs(tool);
    Installed shell = new Installed(folder);
    String command = "lcdc compile ui.yaml -o 'the ui.h' --depfile ui.d && echo run >>runs";
    shell
        .files()
        .write("ui.yaml", LAYOUT + "glyphs: {dot: '" + IMAGE + "'}\n")
        .write(IMAGE, "P1 5 8 1" + " 0".repeat(39) + "\n")
        .write("Makefile", "the\\ ui.h: ui.yaml\n\t" + command + "\n-include ui.d\n")
        .write(
            "build.ninja",
            "rule lcdc\n  command = "
                + command
                + "\n  depfile = ui.d\n  deps = gcc\nbuild the$ ui.h: lcdc ui.yaml\n");

    shell.sh(tool + "; " + tool).succeeded();
    assertThat(shell.files().read("runs")).as("with nothing changed").hasLineCount(1);

    shell.sh("sleep 0.1; touch '" + IMAGE + "'; " + tool).succeeded();
    assertThat(shell.files().read("runs")).as("with the image changed").hasLineCount(2);

    shell.files().write("ui.yaml", LAYOUT);
    shell.sh("rm -r 'my art'; sleep 0.1; touch ui.yaml; " + tool + "; " + tool).succeeded();
    assertThat(shell.files().read("runs")).as("with the image gone").hasLineCount(3);
  }
}
