package lcdc.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import lcdc.command.Cli;
import lcdc.display.Bus;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what the README and the tutorial tell a reader to do, and gets what they show. */
@Tag("slow")
class TutorialTest {
  /** The paragraph before a fenced block, the block's language, and its text. */
  private static final Pattern BLOCK =
      Pattern.compile("(?m)((?:^(?!```).+\n)*)\n```(\\w+)\n((?s:.*?))^```");

  private static final Pattern INSTRUCTION =
      Pattern.compile("(Save this as|Add this to the end of|the function `loop` in) `([^`]+)`");

  private static final Pattern PICTURE = Pattern.compile("images/([\\w-]+\\.(?:png|gif))");

  private Workbench bench;
  private Cli cli;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    bench = new Workbench(folder);
    cli = bench.cli();
    Files.createSymbolicLink(folder.resolve("lcdc"), bench.launcher());
  }

  @Test
  void theReadmesCommandsMakeItsPicturesFromTheLayoutThatItShows() throws IOException {
    for (String sample : List.of("samples/fan.yaml", "samples/ticker.yaml")) {
      cli.write(sample, Cli.in(Needs.PROJECT).read(sample));
    }

    String page = follow("README.md");

    assertThat(page).contains(cli.read("samples/fan.yaml"));
  }

  @Test
  void theTutorialEndsWithAPanelThatWorksOnAnUno(@TempDir Path build) throws IOException {
    follow("docs/tutorial.md");
    Workbench project = new Workbench(cli.path("Fan"));

    // Lower the limit by four degrees and go home; then choose German.
    Trace trace = Boards.uno(project, build, "..?ooddddob.?oddo.?", 0x27);

    assertThat(trace.playOn(project.display().withBus(Bus.Expander.COMMON)))
        .map(look -> Workbench.dotsOf(look.glass()))
        .containsExactly(
            project.previewDots("--screen home --set speed=0"),
            project.previewDots("--screen home --set speed=50"),
            project.previewDots("--keys ok,down,down,ok"));
  }

  private String follow(String name) throws IOException {
    Needs.programs("sh");
    String page = Cli.in(Needs.PROJECT).read(name);
    String output = "";
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      String text = block.group(3);
      switch (block.group(2)) {
        case "sh" -> output = run(text);
        case "text" -> assertThat(output).isEqualTo(text);
        default -> edit(block.group(1).replace('\n', ' '), text);
      }
    }
    assertThat(PICTURE.matcher(page).results().map(picture -> picture.group(1)))
        .isNotEmpty()
        .allSatisfy(this::isAsStored);
    return page;
  }

  private String run(String commands) {
    ProcessBuilder shell = new ProcessBuilder("sh", "-ec", "PATH=$PWD/bin:$PATH; " + commands);
    Subprocess process = Subprocess.run(shell.directory(cli.path("").toFile())).succeeded();
    assertThat(process.err()).doesNotContain("warning");
    return process.out();
  }

  private void edit(String paragraph, String text) {
    Matcher instruction = INSTRUCTION.matcher(paragraph);
    if (instruction.find()) {
      String file = instruction.group(2);
      String kept =
          switch (instruction.group(1)) {
            case "Save this as" -> "";
            case "Add this to the end of" -> cli.read(file);
            default -> cli.read(file).replaceAll("(?s)void loop\\(.*", "");
          };
      cli.write(file, kept + text);
    }
  }

  /** The bytes of a PNG depend on the JDK's zlib, so its pixels are compared. */
  private void isAsStored(String picture) {
    Path stored = Needs.PROJECT.resolve("docs/images").resolve(picture);
    try {
      if (System.getenv("LCDC_REWRITE") != null) {
        Files.write(stored, cli.readBytes(picture));
      }
      boolean isSame =
          picture.endsWith(".gif")
              ? Files.mismatch(stored, cli.path(picture)) < 0
              : Arrays.equals(pixelsOf(stored), pixelsOf(cli.path(picture)));
      assertThat(isSame).as("%s is up to date; LCDC_REWRITE=1 renews it", stored).isTrue();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int[] pixelsOf(Path file) throws IOException {
    BufferedImage image = ImageIO.read(file.toFile());
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
