package lcdc.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import lcdc.command.Cli;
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
}
