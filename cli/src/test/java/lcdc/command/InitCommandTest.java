package lcdc.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import lcdc.display.Geometry;
import lcdc.output.text.Comments;
import lcdc.starter.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class InitCommandTest {
  private final Cli cli = Cli.inMemory();

  @ParameterizedTest
  @EnumSource
  void everySizeAndBusGivesASoundProjectOrARefusal(Platform platform) throws IOException {
    for (Geometry size : Geometry.ALL) {
      for (String bus : List.of("4bit", "8bit", "i2c")) {
        String folder = size + "-" + bus;
        String controller = size.rows() == 3 ? "st7036 --supply 5V" : "hd44780";

        Cli.Result result =
            init(
                "%s --for %s -d %s --bus %s --controller %s"
                    .formatted(folder, platform, size, bus, controller));

        if (size.controllers() > 1 && (bus.equals("i2c") || platform == Platform.SHELL)) {
          assertThat(result.failed().err()).contains("40x4", "; use ");
          assertThat(cli.path(folder)).doesNotExist();
          continue;
        }
        assertThat(result.succeeded().err()).isEmpty();
        assertThat(cli.run("check", folder + "/ui.yaml").succeeded().err()).isEmpty();
        for (String file : cli.filesIn(folder)) {
          assertThat(cli.read(folder + "/" + file))
              .contains(Comments.TERMS)
              .doesNotContainPattern("#if HAS_|@[A-Z]+@");
        }
      }
    }
  }

  @Test
  void aSketchIsNamedAfterItsFolderAndHasItsHeader() throws IOException {
    Cli.Result result = init("my/Kiln/ --for arduino").succeeded();

    assertThat(cli.filesIn("my/Kiln")).containsExactly("Kiln.ino", "ui.h", "ui.yaml");
    assertThat(cli.read("my/Kiln/ui.h")).isEqualTo(cli.run("compile", "my/Kiln/ui.yaml").out());
    assertThat(result.out()).contains("  cd my/Kiln/\n", "  lcdc run ui.yaml ", "open Kiln.ino");
  }

  @Test
  void aFolderThatArduinoWouldRefuseIsRefused() {
    assertThat(cli.run("init", "my panel", "--for", "arduino").failed().err())
        .contains("does not take \"my panel\"");
    assertThat(cli.path("my panel")).doesNotExist();
  }

  @Test
  void theAdviceQuotesTheFolder() {
    assertThat(cli.run("init", "Jo's panel", "--for", "shell").succeeded().out())
        .contains("  cd 'Jo'\\''s panel'\n");
  }

  @Test
  void withoutAFolderItWritesHere() {
    assertThat(init("--for shell").succeeded().out()).doesNotContain("cd ");
    assertThat(cli.read("ui.yaml")).contains("display: { size: 16x2, bus: i2c }");
  }

  @Test
  void aDisplayThatCannotHaveI2cGetsItsOwnBus() {
    init("--for cmake -d 40x4").succeeded();

    assertThat(cli.read("ui.yaml")).contains("display: { size: 40x4, bus: 4bit }");
  }

  @Test
  void aPartNumberAndABackpacksPinsReachTheLayout() {
    init("--for cmake -d WH2004A-TMI-ET --backpack rs=6,e=4,d4=0,d5=1,d6=2,d7=3").succeeded();

    assertThat(cli.run("compile", "ui.yaml").succeeded().out())
        .contains("20x4", "backpack: custom");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ui.yaml", "main.py", "ui.py"})
  void oneFileInTheWayStopsThemAll(String file) throws IOException {
    cli.write("p/" + file, "mine");

    assertThat(init("p --for micropython").failed().err()).contains("it already has " + file);
    assertThat(cli.filesIn("p")).containsExactly(file);
    assertThat(cli.read("p/" + file)).isEqualTo("mine");
  }

  @Test
  void soDoesALinkThatLeadsNowhere() throws IOException {
    Files.createSymbolicLink(cli.path("panel.sh"), cli.path("elsewhere"));

    init("--for shell").failed();

    assertThat(cli.filesIn("")).containsExactly("panel.sh");
  }

  @Test
  void aFileIsNoFolder() {
    cli.write("p", "mine");

    assertThat(init("p --for cmake").failed().err()).startsWith("p: error: cannot write: ");
    assertThat(cli.read("p")).isEqualTo("mine");
  }

  private Cli.Result init(String arguments) {
    return cli.runLine("init " + arguments);
  }
}
