package lcdc.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import lcdc.diagnostic.SourceText;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.emulator.Glass;
import lcdc.font.DotArt;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.layout.LayoutOptions;
import lcdc.layout.Reading;
import lcdc.screen.Layout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any chain of a header's streams and puts shows the right dots, through the real C player. */
@Tag("slow")
class PlayerChainsTest {
  private static final int CALLS = 400;

  /** More layouts for each display: {@code -Dlcdc.chains=20}. */
  private static final int LAYOUTS = Integer.getInteger("lcdc.chains", 1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "16x2 | 8 | bus: 4bit",
        "20x4 | 8 | bus: 8bit, rom: st7066-0b",
        "16x4 | 7 | reserve: [0]",
        "16x1 | 8 | bus: 4bit",
        "40x4 | 8 | bus: 4bit",
        "20x1 | 4 | font: 5x10",
        "8x2  | 8 | controller: plain",
        "20x4 | 8 | bus: i2c",
        "16x2 | 8 | bus: i2c, clock: 400kHz, backpack: mjkdz",
        "16x2 | 8 | backpack: mcp23008, clock: 400kHz",
        "16x2 | 8 | backpack: mcp23017",
        "8x2  | 6 | part: AQM0802A",
        "16x2 | 8 | controller: st7032, bus: i2c, clock: 400kHz, supply: 5V",
        "16x3 | 8 | part: DOGM163, supply: 3.3V",
        "16x2 | 8 | part: Grove, clock: 400kHz",
        "16x2 | 8 | part: Grove, clock: 400kHz, timing: {data: 90us}",
        "20x4 | 8 | controller: ws0010",
        "20x4 | 8 | controller: us2066, bus: i2c, rom: us2066-c, supply: 3.3V"
      })
  void randomChainsShowTheRightDots(String size, int slots, String settings) {
    for (int i = 0; i < LAYOUTS; i++) {
      Random random = new Random((size + settings).hashCode() + i);
      String display = "display: { size: " + size + ", " + settings + " }\n";
      check(display + RandomScreens.of(random, Geometry.named(size).orElseThrow(), slots), random);
    }
  }

  private void check(String text, Random random) {
    SourceText source = SourceText.decode("ui.yaml", text.getBytes(UTF_8));
    Layout layout = Reading.layoutOf(source, folder, LayoutOptions.NONE);
    Display display = layout.display();
    List<RandomChain.Step> steps = RandomChain.of(random, layout, CALLS);
    String calls =
        (display.bus() instanceof Bus.I2c ? Workbench.READY_I2C_BUS : "")
            + "lcdc_player player; (void)player; ui_play(&bus, ui_reset); ui_play(&bus, ui_setup);\n"
            + steps.stream().map(RandomChain.Step::call).collect(joining("\n"));

    List<Trace.Look> looks = new Workbench(folder).header(text).run(calls).playOn(display);

    assertThat(looks).hasSameSizeAs(steps);
    for (int i = 0; i < steps.size(); i++) {
      RandomChain.Step step = steps.get(i);
      Glass glass = looks.get(i).glass();
      String where = "call " + i + ", " + step.call() + " of\n" + text;
      Grid<Glyph> dots = step.cells().map(symbol -> display.rom().dotsOf(symbol, display.font()));
      assertThat(DotArt.format(glass.glyphs(), display.font()))
          .as(where)
          .isEqualTo(DotArt.format(dots, display.font()));
      assertThat(glass.cursors()).as(where).isEqualTo(step.cursors());
      assertThat(looks.get(i).value()).as(where).isEqualTo(step.result());
    }
  }
}
