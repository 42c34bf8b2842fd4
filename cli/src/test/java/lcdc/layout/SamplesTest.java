package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdc.command.Cli;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.SourceText;
import lcdc.font.Roms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every layout that the project shows compiles without a word, and has a preview. */
class SamplesTest {
  private final Cli cli = Cli.in(Examples.FOLDER);

  @ParameterizedTest
  @MethodSource("lcdc.layout.Examples#samples")
  void aSampleCompilesAndShowsSomethingOnEachScreen(String sample) throws IOException {
    Cli.Result compiled = cli.run("compile", sample).succeeded();
    assertThat(compiled.err()).doesNotContain("warning");
    assertThat(compiled.out()).contains("_reset");
    for (String name : namesIn(Examples.FOLDER.resolve(sample))) {
      assertThat(cli.run("preview", sample, "--screen", name, "-f", "dots").succeeded().out())
          .as(name)
          .contains("#");
    }
  }

  @ParameterizedTest
  @MethodSource("lcdc.layout.Examples#languages")
  void thePumpSpeaksEachLanguage(String vars) {
    assertThat(cli.run("compile", "pump.yaml", "--vars", vars).succeeded().err()).isEmpty();
    assertThat(cli.run("preview", "pump.yaml", "--vars", vars).succeeded().out())
        .isNotEqualTo(cli.run("preview", "pump.yaml").succeeded().out());
  }

  @ParameterizedTest
  @MethodSource("lcdc.layout.Examples#inDocs")
  void aLayoutInTheDocsCompiles(String yaml) {
    assertThat(cli.stdin(yaml).run("compile", "-").succeeded().err()).doesNotContain("warning");
  }

  @Test
  void theWhichRomScreenLooksDifferentOnEveryRom() {
    assertThat(Roms.NAMES)
        .filteredOn(rom -> !rom.equals("ws0010-ft11")) // another name for st7066-0b
        .map(
            rom ->
                cli.run("preview", "which-rom.yaml", "--rom", rom, "-f", "dots").succeeded().out())
        .doesNotHaveDuplicates();
  }

  private static List<String> namesIn(Path sample) throws IOException {
    SourceText source = SourceText.of(sample.toString(), Files.readString(sample));
    LayoutReader.Result read =
        LayoutReader.read(source, sample.getParent(), LayoutOptions.NONE, new Diagnostics());
    return read instanceof LayoutReader.Result.Live live
        ? live.layout().placeNames()
        : ((LayoutReader.Result.Streams) read).layout().names();
  }
}
