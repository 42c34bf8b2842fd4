package lcdc.command.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdc.command.Cli;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What lcdc writes, it reads back without being told anything, and finds no fault in. */
class CompileThenDecodeTest {
  private static final String LAYOUT =
      """
      display: 16x2
      glyphs:
        up: [4, 14, 21, 4, 4, 4, 4, 0]
        down: [4, 4, 4, 4, 21, 14, 4, 0]
      screens:
        first: ["{up} 21°C"]
        second: { rows: ["{up}{down} Set"], cursor: { row: 0, col: 3, style: both } }
      animations:
        news:
          scroll: { row: 0, text: "Rain {down} in the west, sun {up} in the east and the south" }
          step: 200ms
          loop: true
        once:
          scroll: { row: 0, text: "Rain {down} in the west, sun {up} in the east and the south" }
          step: 200ms
      """;

  private final Cli cli = Cli.inMemory().write("a.yaml", LAYOUT);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-d 8x1 --font 5x10",
        "-d 40x1 --bus 8bit",
        "-d 16x1",
        "-d 8x2 --timing typical",
        "-d 16x2 --optimize size",
        "-d 16x2 --controller plain",
        "-d 20x4 --bus i2c",
        "-d 40x4"
      })
  void streamsFromPowerOn(String options) {
    for (String screen : List.of("first", "second", "news")) {
      assertDecodesCleanly("-f bin --screen " + screen + " " + options);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-f hex --screen second --from ready",
        "-f hex --screen second --from first",
        "-f bin --screen first --from second",
        "-f bin --screen news --from ready",
        "-f i2c-raw --bus i2c --screen once",
        "-f i2c-raw --backpack mjkdz --screen second --backlight off",
        "-f i2c-raw --backpack lcdxio --clock 400kHz --screen second --from first"
      })
  void otherStartsAndFormats(String options) {
    assertDecodesCleanly(options);
  }

  private void assertDecodesCleanly(String options) {
    byte[] compiled = cli.runLine("compile a.yaml " + options).succeeded().bytes();
    Cli.Result decoded = cli.stdin(compiled).run("decode", "-", "--strict");
    assertThat(decoded.err()).as(options).isEmpty();
    assertThat(decoded.succeeded().out()).contains(" data \"");
  }
}
