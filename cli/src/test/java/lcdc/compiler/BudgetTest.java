package lcdc.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import lcdc.command.Cli;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Progress;
import lcdc.plan.Goal;
import lcdc.screen.Layout;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private static final String LAYOUT =
      """
      display: 8x1
      screens: { a: [aaaaaaaa], b: [bbbbbbbb], c: [aaaaaaab] }
      transitions:
        - a -> c
        - a -> b
      animations:
        run: { frames: [[one], [two]] }
      """;

  private final Cli cli = Cli.inMemory().write("ui.yaml", LAYOUT);

  @Test
  void eachStreamOverTheBudgetIsReportedWhereItIsDefined() {
    assertThat(cli.run("check", "ui.yaml", "--budget", "500us").failed().err())
        .containsPattern("ui.yaml:2:\\d+: error: \"a\" takes 552 µs, which is 52 µs over")
        .contains("ui.yaml:5:5: error: \"a -> b\" takes 552 µs")
        .contains("ui.yaml:7:3: error: frame 0 of \"run\" takes 552 µs")
        .doesNotContain("\"a -> c\"");
  }

  @Test
  void theResetDoesNotCount() {
    assertThat(
            cli.run("compile", "ui.yaml", "--screen", "a", "-f", "hex", "--budget", "552us")
                .succeeded()
                .out())
        .contains("aaa");
  }

  @Test
  void transitionsThatChangeTooMuchInAllAreRefusedWhereTheyAreAskedFor() {
    // 177 screens make 31,152 transitions of 160 cells, just under the limit.
    Budget.requireTransitionsWithinLimit(allDifferent(177));

    assertThatThrownBy(
            () -> new LayoutCompiler(allDifferent(178), Goal.DEFAULT, Progress.SILENT).program())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("ui.yaml:2:")
        .hasMessageContaining("limit of 5,000,000 changed cells");
  }

  /** Screens of 40x4, each filled with a character code of its own. */
  private static Layout allDifferent(int screens) {
    StringBuilder yaml = new StringBuilder("display: 40x4\ntransitions: all\nscreens:\n");
    for (int i = 0; i < screens; i++) {
      String row = '"' + ("{0x" + Integer.toHexString(0x21 + i) + "}").repeat(40) + '"';
      yaml.append("  s" + i + ": " + Collections.nCopies(4, row) + "\n");
    }
    return Compiled.layoutOf(yaml.toString());
  }
}
