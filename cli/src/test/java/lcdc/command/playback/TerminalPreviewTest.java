package lcdc.command.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.command.Cli;
import org.junit.jupiter.api.Test;

/** What a preview prints where standard output is a terminal. */
class TerminalPreviewTest {
  private static final String INK = "2;240;240;255";

  private final Cli cli =
      Cli.inMemory()
          .write(
              "ui.yaml",
              """
              display: { size: 8x1, look: { background: "#102080", dots: "#f0f0ff" } }
              glyphs: { key: [14, 17, 14, 4, 6, 4, 6] }
              translations: { de: { "{key} Open": "{key} Auf" } }
              screens:
                main: { rows: ["{key} Open"], cursor: { row: 0, col: 7, style: underline } }
              """);

  @Test
  void everyDotIsDrawnInTheColoursOfTheLook() {
    List<String> dots = preview("-f dots").replace(' ', '.').lines().toList();
    cli.onTerminal().variable("COLORTERM", "truecolor");
    String shown = preview("");

    assertThat(dotsIn(shown).subList(2, 10)).map(row -> row.substring(2, 49)).isEqualTo(dots);
    assertThat(shown)
        .contains("48;2;16;32;128m")
        .doesNotContain("▒")
        .endsWith("cursor: row 0, column 7, underline\n");
  }

  @Test
  void among256ColoursGreyGlassStaysGrey() {
    cli.onTerminal();

    assertThat(preview("--look background=#9a9e98,dots=#000000"))
        .contains("38;5;16;48;5;247m")
        .doesNotContainPattern("5;(?!16[;m]|247[;m])\\d");
  }

  @Test
  void aPipeAFormatAndADumbTerminalGetText() {
    String text = preview("");

    assertThat(text).contains("│▒ Open  │");
    cli.onTerminal();
    assertThat(preview("-f text")).isEqualTo(text);
    preview("-o shown");
    assertThat(cli.read("shown")).isEqualTo(text);
    cli.variable("TERM", "dumb");
    assertThat(preview("")).isEqualTo(text);
  }

  @Test
  void aNarrowTerminalGetsBrailleAndThenText() {
    String text = preview("");
    cli.onTerminal().variable("NO_COLOR", "1");

    cli.variable("COLUMNS", "51");
    assertThat(preview("")).contains("▀").doesNotContain("\033");
    cli.variable("COLUMNS", "50");
    assertThat(preview("")).containsPattern("[\u2801-\u28FF]").doesNotContain("▀");
    cli.variable("COLUMNS", "25");
    assertThat(preview("")).isEqualTo(text);
  }

  @Test
  void languagesShareTheWidth() {
    cli.onTerminal().variable("COLUMNS", "104");
    List<String> lines =
        preview("--language all").replaceAll("\033\\[[0-9;]*m", "").lines().toList();

    assertThat(lines.get(0).indexOf("main (de)")).isEqualTo(53);
    assertThat(lines.get(1)).isEqualTo("▀".repeat(51) + "  " + "▀".repeat(51));
  }

  /**
   * The rows of dots that half blocks draw, where the upper has the ink and the lower the paper.
   */
  private static List<String> dotsIn(String shown) {
    List<String> rows = new ArrayList<>();
    for (String line : shown.lines().toList()) {
      StringBuilder upper = new StringBuilder();
      StringBuilder lower = new StringBuilder();
      Matcher run = Pattern.compile("\033\\[38;([0-9;]+?);48;(2;[0-9;]+)m(▀+)").matcher(line);
      while (run.find()) {
        upper.append((run.group(1).equals(INK) ? "#" : ".").repeat(run.group(3).length()));
        lower.append((run.group(2).equals(INK) ? "#" : ".").repeat(run.group(3).length()));
      }
      rows.addAll(List.of(upper.toString(), lower.toString()));
    }
    return rows;
  }

  private String preview(String options) {
    return cli.runLine("preview ui.yaml " + options).succeeded().out();
  }
}
