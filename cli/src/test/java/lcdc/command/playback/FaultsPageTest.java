package lcdc.command.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import lcdc.command.Cli;
import lcdc.emulator.FaultKind;
import lcdc.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FaultsPageTest {
  private static String page() throws IOException {
    return Files.readString(Needs.PROJECT.resolve("docs/faults.md"));
  }

  @ParameterizedTest
  @EnumSource
  void namesEveryFault(FaultKind kind) throws IOException {
    assertThat(page()).contains("`" + kind + "`");
  }

  @Test
  void showsWhatItsExamplePrints() throws IOException {
    Cli.Result result =
        Cli.in(Needs.PROJECT)
            .run("decode", "samples/captures/two-mistakes.vcd", "-d", "16x2")
            .failed();
    String endOfListing = result.out().substring(result.out().indexOf("      57.989"));
    assertThat(page()).contains(endOfListing, result.err());
  }
}
