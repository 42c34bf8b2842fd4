package lcdc.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Stream;
import lcdc.command.Cli;
import lcdc.output.glyph.GlyphFormat;
import lcdc.output.text.Comments;
import lcdc.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A new format must state the terms of use, or be listed here as one that has no comments. */
class TermsTest {
  private static final Set<String> WITHOUT_COMMENTS =
      Set.of(
          "bin",
          "hex",
          "ihex",
          "list",
          "json",
          "i2c-raw",
          "charlcd",
          "matrix-orbital",
          "dots",
          "png");

  private final Cli cli =
      Cli.inMemory().write("ui.yaml", "display: 16x2\nscreens: { main: [Hello] }\n");

  static Stream<String> commands() {
    Stream<String> programs =
        Backends.names().stream().map(format -> "compile ui.yaml -f " + format);
    Stream<String> glyphs =
        Stream.of(GlyphFormat.values()).map(format -> "glyph icon:bell -f " + format);
    Stream<String> others =
        Stream.of(
            "glyph icon:bell -d 8x1 --font 5x10 -f c",
            "preview ui.yaml -f svg",
            "font export a00",
            "font chart a00",
            "completion bash",
            "completion zsh",
            "completion fish");
    return Stream.of(programs, glyphs, others)
        .flatMap(commands -> commands)
        .filter(command -> !WITHOUT_COMMENTS.contains(command.replaceAll(".* ", "")));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aFileStatesThemInItsFirstLines(String command) {
    assertThat(cli.run(command.split(" ")).succeeded().out().lines().limit(3))
        .anyMatch(line -> line.contains(Comments.TERMS));
  }

  @Test
  void bothHalvesOfASplitHeaderStateThem() {
    cli.run("compile", "ui.yaml", "--split", "-o", "ui.h").succeeded();

    assertThat(cli.read("ui.h")).contains(Comments.TERMS);
    assertThat(cli.read("ui.c")).contains(Comments.TERMS);
  }

  @Test
  void theReadmeHasTheSameWords() {
    assertThat(Cli.in(Needs.PROJECT).read("README.md")).contains(Comments.TERMS);
  }
}
