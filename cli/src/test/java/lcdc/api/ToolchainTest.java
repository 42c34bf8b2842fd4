package lcdc.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lcdc.api.CompileRequest.Planning;
import lcdc.command.Cli;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Progress;
import lcdc.diagnostic.SourceText;
import lcdc.layout.LayoutOptions;
import lcdc.layout.LayoutReader;
import lcdc.output.Backends;
import lcdc.output.backend.Backend.OutputFile;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.plan.Goal;
import lcdc.preview.PreviewFormat;
import org.junit.jupiter.api.Test;

/** The library as a program other than the command line would use it. */
class ToolchainTest {
  private final Path folder = Cli.inMemory().path("");
  private final Diagnostics diagnostics = new Diagnostics();
  private final Toolchain lcdc = new Toolchain(diagnostics, Progress.SILENT);

  @Test
  void previewsALayout() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    lcdc.preview(layoutOf("T=21"), PreviewRequest.DEFAULT, PreviewFormat.TEXT).writeTo(out);

    assertThat(out.toString(UTF_8)).contains("T=21    ");
    assertThat(diagnostics.all()).isEmpty();
  }

  @Test
  void aStateFileClaimsOnlyWhatTheWriterTook() {
    PrintOptions options =
        new PrintOptions(
            "ui.bin", "ui", false, PrintOptions.I2cTarget.USUAL, folder.resolve("state"));
    CompileRequest request = new CompileRequest(Backends.named("bin").orElseThrow(), options);
    List<byte[]> sent = new ArrayList<>();
    Consumer<List<OutputFile>> send = files -> sent.add(files.get(0).content().bytes());
    Consumer<List<OutputFile>> fail =
        files -> {
          throw new IllegalStateException("unplugged");
        };

    lcdc.compile(layoutOf("T=21"), request, send);
    lcdc.compile(layoutOf("T=22"), request, send);
    assertThatThrownBy(() -> lcdc.compile(layoutOf("T=21"), request, fail)).hasMessage("unplugged");
    lcdc.compile(layoutOf("T=21"), request, send);

    assertThat(sent.get(1)).containsExactly(0x83, 0x01, 0x32, 0x00);
    assertThat(sent.get(2)).as("from power-on again").isEqualTo(sent.get(0));
  }

  @Test
  void aCheckOverItsBudgetStillGivesItsStatistics() {
    List<String> tables = new ArrayList<>();
    Planning planning = new Planning(Goal.DEFAULT, 1000L, tables::add);

    assertThatThrownBy(() -> lcdc.check(layoutOf("T=21"), planning, "ui"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("budget");
    assertThat(tables).singleElement().asString().contains("main", "optimal");
  }

  @Test
  void fileNamesAreSafeAndDistinct() {
    FileNamer names = new FileNamer();
    assertThat(
            Stream.of("../up", "a/b", "a b", "Main", "main", "NUL", "-rf", "menü", "x".repeat(300)))
        .map(name -> names.next(name, "png"))
        .containsExactly(
            "___up.png",
            "a_b.png",
            "a_b-2.png",
            "Main.png",
            "main-2.png",
            "NUL_.png",
            "_rf.png",
            "menü.png",
            "x".repeat(60) + ".png");
  }

  private LayoutReader.Result layoutOf(String row) {
    String yaml = "display: 8x2\nscreens: {main: [" + row + "]}\n";
    return lcdc.read(SourceText.of("ui.yaml", yaml), folder, LayoutOptions.NONE);
  }
}
