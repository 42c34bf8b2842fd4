package lcdc.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import lcdc.live.model.LiveLayout;
import org.junit.jupiter.params.provider.Arguments;

/** Random layouts that are used at random, on every kind of display: the test of each runtime. */
public final class RandomTrials {
  /** For {@code @MethodSource}: a size, and the other settings of a display. */
  public static final String DISPLAYS = "lcdc.live.RandomTrials#displays";

  private static final int CALLS = 700;

  /** More layouts for each display: {@code -Dlcdc.panels=50}; others: {@code -Dlcdc.seed=7}. */
  private static final int LAYOUTS = Integer.getInteger("lcdc.panels", 2);

  private static final int SEED = Integer.getInteger("lcdc.seed", 0);

  private RandomTrials() {}

  public static Stream<Arguments> displays() {
    return """
        8x1         | bus: 4bit
        16x1        | bus: i2c
        16x1-linear | font: 5x10
        20x1        | font: 5x10, reserve: [1]
        40x1        | bus: 8bit
        8x2         | controller: plain
        12x2        | reserve: [0, 3, 7]
        16x2        | bus: 4bit
        20x2        | bus: i2c, clock: 400kHz
        24x2        | rom: hd44780u-a00
        40x2        | reserve: [6]
        16x4        | bus: 4bit
        20x4        | bus: i2c
        20x4        | bus: 4bit
        40x4        | bus: 4bit
        40x4        | reserve: [7]
        16x2        | backpack: mcp23008
        20x4        | backpack: mcp23017, clock: 400kHz
        8x2         | part: AQM0802A, rom: a00
        16x2        | part: AQM1602, rom: a00, clock: 400kHz
        16x3        | controller: st7036, rom: a00
        20x2        | controller: st7036, bus: i2c, rom: a00
        16x2        | controller: aip31068, clock: 400kHz
        40x2        | controller: ws0010
        20x4        | controller: ws0010, bus: 8bit
        16x3        | controller: us2066, rom: us2066-c
        20x4        | controller: us2066, bus: i2c, rom: us2066-c
        """
        .lines()
        .map(line -> Arguments.of((Object[]) line.split(" +\\| ")));
  }

  /** Writes each layout to ui.yaml in the folder, and gives it to the check with its calls. */
  public static void run(
      Path folder, String size, String settings, BiConsumer<LiveLayout, List<RandomUse.Call>> check)
      throws IOException {
    for (int i = 0; i < LAYOUTS; i++) {
      Random random = new Random((size + settings).hashCode() + 1_000_003L * SEED + i);
      LiveLayout layout = RandomPanel.write(folder, random, size, settings);
      List<RandomUse.Call> calls = RandomUse.of(random, layout, CALLS);
      try {
        check.accept(layout, calls);
      } catch (AssertionError e) {
        String yaml = Files.readString(folder.resolve("ui.yaml"));
        throw new AssertionError(e.getMessage() + "\nin layout " + i + ":\n" + yaml, e);
      }
    }
  }
}
