package lcdc.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdc.display.Displays;
import lcdc.output.Trace.Look;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What other drivers get wrong, followed all the way to the bytes. */
class StreamPitfallsTest {
  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @Test
  void screensOfEightGlyphsWithFiveInCommonReloadThree() {
    bench.header("display: 16x2\nscreens: { a: [бвгджилп], b: [шщыждгвб] }\ntransitions: all\n");

    String listing = bench.lcdc("compile ui.yaml --from a --screen b -f list").out();

    Stream<MatchResult> rows = Pattern.compile("in glyph \\d").matcher(listing).results();
    assertThat(rows.map(MatchResult::group).distinct()).hasSize(3);
  }

  @Test
  void theLowerRowsOfA16x4StartAt10And50() {
    bench.header("display: 16x4\nscreens: { main: ['', '', a, b] }\n");

    byte[] stream = bench.lcdc("compile ui.yaml --from ready --optimize size -f bin").bytes();

    assertThat(HexFormat.ofDelimiter(" ").formatHex(stream)).contains("90 01 61", "d0 01 62");
  }

  @Test
  void aFortyByFourShowsSixteenGlyphs() {
    bench.header("display: 40x4\nscreens: { main: [бвгджилп, '', '', ąćęłńśźż] }\n");

    Look look =
        bench
            .run(
                "ui_play(&bus, ui_reset); ui_play(&bus, ui_setup); ui_play(&bus, ui_screen_main); mark(0);")
            .playOn(Displays.of("40x4"))
            .get(0);

    assertThat(look.glass().glyphs().cells().stream().distinct()).hasSize(16 + 1);
  }
}
