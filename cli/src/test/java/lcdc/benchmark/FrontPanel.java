package lcdc.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.SourceText;
import lcdc.layout.LayoutOptions;
import lcdc.layout.LayoutReader;
import lcdc.live.model.LiveLayout;
import lcdc.testing.Needs;

/**
 * A user interface that exists twice: as {@code ui.yaml} with {@code with-lcdc.c}, and as {@code
 * by-hand.c}. The first two are in the reference material. Each has the ranges of its six sensors.
 */
enum FrontPanel {
  PRINTER(0, 300, 0, 120, 0, 30_000, 0, 1, 0, 100, 0, 9959),
  CHARGER(0, 4, 0, 1, 0, 2359, 0, 9, 0, 999, 0, 32_000),
  GREENHOUSE(-80, 300, -250, 400, 0, 100, 0, 100, 0, 2, 0, 2359),
  WEATHER(0, 4, -350, 400, 950, 1060, 0, 2, 0, 400, 0, 2000);

  /** The board, the simulator, and the project's own panels. */
  static final Path SOURCES = Needs.PROJECT.resolve("cli/src/test/resources/lcdc/benchmark/panels");

  static final int TICK_MILLIS = 100;

  private static final int SENSORS = 6;

  /** Up, down, OK and back, by their numbers. So often that a walk gets into every menu. */
  private static final String KEYS = "11222223333444";

  private static final List<String> FILES =
      List.of("cube.gcode", "Kühlkörper_für_Träger_0.2mm.gcode", "exactly_twenty_cells");

  /** What the board gives a firmware in one pass of its loop. */
  record Tick(int key, int millis, List<Integer> sensors, String file) {}

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so
  private final List<Integer> ranges;

  FrontPanel(Integer... ranges) {
    this.ranges = List.of(ranges);
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isShared() {
    return this == PRINTER || this == CHARGER;
  }

  Path folder() {
    return (isShared() ? Needs.PROJECT.resolveSibling("shared").resolve("panels") : SOURCES)
        .resolve(label());
  }

  LiveLayout layout() {
    try {
      SourceText yaml = SourceText.of("ui.yaml", Files.readString(folder().resolve("ui.yaml")));
      return LayoutReader.readLive(yaml, folder(), LayoutOptions.NONE, new Diagnostics());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Random keys with pauses, and readings that drift and sometimes jump. */
  List<Tick> use(long seed, int count, int millisPerTick) {
    Random random = new Random(seed);
    List<Tick> ticks = new ArrayList<>();
    Integer[] sensors = new Integer[SENSORS];
    String file = FILES.get(1);
    int nextKey = 5;
    for (int tick = 0; tick < count; tick++) {
      for (int i = 0; i < SENSORS; i++) {
        int least = ranges.get(2 * i);
        int most = ranges.get(2 * i + 1);
        if (tick == 0 || random.nextInt(200) == 0) {
          sensors[i] = random.nextInt(least, most + 1);
        } else if (random.nextInt(10) == 0) {
          sensors[i] = Math.max(least, Math.min(most, sensors[i] + random.nextInt(-1, 2)));
        }
      }
      file = random.nextInt(300) == 0 ? FILES.get(random.nextInt(FILES.size())) : file;
      int key = tick == nextKey ? KEYS.charAt(random.nextInt(KEYS.length())) - '0' : 0;
      nextKey += key == 0 ? 0 : random.nextInt(1, random.nextInt(40) == 0 ? 150 : 8);
      ticks.add(new Tick(key, tick * millisPerTick & 0xFFFF, List.of(sensors), file));
    }
    return ticks;
  }
}
