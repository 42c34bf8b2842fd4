package lcdc.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdc.command.Cli;
import lcdc.output.backend.Backend;
import lcdc.output.text.HexText;
import lcdc.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each back end to a whole file, so that any change to what it writes shows in review. */
class ExpectedFilesTest {
  private static final Path FOLDER =
      Needs.PROJECT.resolve("cli/src/test/resources/lcdc/output/expected");

  private final Cli cli = Cli.inMemory().write("ui.yaml", Workbench.resource("expected/ui.yaml"));

  static List<Backend> backends() {
    return Backends.ALL;
  }

  @ParameterizedTest
  @MethodSource("backends")
  void aBackEndWritesItsExpectedFile(Backend backend) throws IOException {
    String stream = backend.holdsProgram() ? "" : " --screen main";
    Cli.Result result = cli.run(("compile ui.yaml -f " + backend + stream).split(" ")).succeeded();

    boolean binary = backend.is(Backend.Trait.BINARY);
    expect(backend + ".txt", binary ? HexText.dump(result.bytes()) : result.out());
  }

  @Test
  void aSplitHeaderIsItsTwoExpectedFiles() throws IOException {
    cli.run("compile", "ui.yaml", "--split", "-o", "ui.h").succeeded();

    expect("c-split-h.txt", cli.read("ui.h"));
    expect("c-split-c.txt", cli.read("ui.c"));
  }

  private static void expect(String name, String text) throws IOException {
    if (System.getenv("LCDC_REWRITE") != null) {
      Files.writeString(FOLDER.resolve(name), text);
    }
    assertThat(FOLDER.resolve(name))
        .as("if the change is meant, run the tests with LCDC_REWRITE=1 and read the diff")
        .content(UTF_8)
        .isEqualTo(text);
  }
}
