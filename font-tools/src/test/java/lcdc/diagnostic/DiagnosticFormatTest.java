package lcdc.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import lcdc.diagnostic.Diagnostic.Severity;
import org.junit.jupiter.api.Test;

class DiagnosticFormatTest {
  @Test
  void showsThePlaceTheLineACaretAndThenTheDetail() {
    assertThat(format("  - Temp: 21", 9, "this is a map\n  - \"Temp: 21\""))
        .isEqualTo(
            """
            ui.yaml:3:9: error: this is a map
              - Temp: 21
                    ^
              - "Temp: 21"
            """);
  }

  @Test
  void widensTabsInTheLineAndUnderIt() {
    assertThat(format("\ta\tb", 4, "m")).endsWith("\n    a   b\n        ^\n");
  }

  @Test
  void countsTwoColumnsForWideCharactersAndNoneForCombiningOnes() {
    assertThat(format("カ温😀ｶe\u0301!", 7, "m")).endsWith("!\n" + " ".repeat(8) + "^\n");
  }

  @Test
  void spellsOutCharactersThatWouldSteerTheTerminal() {
    assertThat(format("\033[2Jx", 5, "no \"\033\" here"))
        .isEqualTo(
            """
            ui.yaml:3:5: error: no "<U+001B>" here
            <U+001B>[2Jx
                       ^
            """);
  }

  @Test
  void showsOnlyTheSurroundingsInAVeryLongLine() {
    String line = "a".repeat(100_000) + "X" + "b".repeat(100_000);

    assertThat(format(line, 100_001, "m").lines().skip(1))
        .containsExactly(
            "..." + "a".repeat(60) + "X" + "b".repeat(59) + "...", " ".repeat(63) + "^");
  }

  @Test
  void keepsBothEndsOfAMessageThatQuotesAFlood() {
    assertThat(format("x", 1, "unknown " + "y".repeat(100_000) + "; remove it"))
        .hasSizeLessThan(1100)
        .contains("error: unknown yyy", "yyy...yyy", "yyy; remove it\n");
  }

  @Test
  void putsACaretPastTheEndJustAfterTheLine() {
    assertThat(format("abc", 99, "m")).endsWith("\nabc\n   ^\n");
  }

  @Test
  void countsAFloodOfWarningsAndStillShowsTheErrorAfterIt() {
    Diagnostics diagnostics = new Diagnostics();
    IntStream.range(0, 250).forEach(i -> diagnostics.warning(null, "w" + i));
    diagnostics.error(new Location.AtOffset("a.bin", 7), "e");

    assertThat(DiagnosticFormat.PLAIN.format(diagnostics.all()))
        .hasLineCount(102)
        .endsWith(
            """
            lcdc: warning: w99
            a.bin: offset 7: error: e
            lcdc: note: only the first 100 of 250 warnings are shown
            """);
  }

  @Test
  void coloursTheSeverity() {
    assertThat(DiagnosticFormat.COLOURED.format(List.of(new Diagnostic(Severity.ERROR, null, "m"))))
        .isEqualTo("\033[1mlcdc:\033[0m \033[1;31merror:\033[0m m\n");
  }

  private static String format(String line, int column, String message) {
    Location location = new Location.InText("ui.yaml", 3, column, line);
    return DiagnosticFormat.PLAIN.format(
        List.of(new Diagnostic(Severity.ERROR, location, message)));
  }
}
