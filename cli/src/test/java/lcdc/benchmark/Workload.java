package lcdc.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A kind of animation, which is made at any length from random text and written out as frames. */
enum Workload {
  CLOCK("16x2", 120),
  STATUS("20x4", 60),
  MENU("20x4", 19),
  LOG("20x4", 21),
  TICKER("16x2", 201),
  TICKER_TWO_ROWS("16x2", 201),
  TICKER_UNDER_TITLE("16x2", 101),
  PAGE_FLIP("16x2", 21),
  SLIDE("8x2", 49),
  TYPEWRITER("20x4", 81),
  PROGRESS("16x2", 81),
  WAVE("16x2", 48);

  private static final String[] WORDS =
      ("air barley cellar cold damper dry east flow frost gate grain heat idle kiln light mash mill"
              + " motor night oven power rain rinse silo steam stir store timer vent water west")
          .split(" ", -1);
  private static final int MENU_ITEMS = 10;
  private static final int WAVE_PHASES = 12;

  private final String display;
  private final int usualFrames;

  Workload(String display, int usualFrames) {
    this.display = display;
    this.usualFrames = usualFrames;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  int usualFrames() {
    return usualFrames;
  }

  /** A layout with the one animation {@code run}. */
  String yaml(long seed, int frames) {
    Random random = new Random(seed);
    StringBuilder yaml = new StringBuilder("display: " + display + "\n" + glyphs(random));
    yaml.append("animations:\n  run:\n    step: 200ms\n    frames:\n");
    IntFunction<List<String>> rows = rowsByFrame(random, frames);
    for (int frame = 0; frame < frames; frame++) {
      yaml.append(rows.apply(frame).stream().collect(joining("\", \"", "      - [\"", "\"]\n")));
    }
    return yaml.toString();
  }

  private IntFunction<List<String>> rowsByFrame(Random random, int frames) {
    String top = text(random, frames + 80);
    String bottom = text(random, frames + 80);
    return switch (this) {
      case CLOCK -> clock(top.substring(0, 10), random.nextInt(86_400));
      case STATUS -> frame -> status(random, frame);
      case MENU -> menu(lines(random, MENU_ITEMS, 6, 19));
      case LOG -> log(lines(random, 2 * frames + 2, 7, 14));
      case TICKER -> frame -> List.of(top.substring(frame, frame + 16));
      case TICKER_TWO_ROWS -> frame -> window(top, bottom, frame, 16);
      case TICKER_UNDER_TITLE -> frame -> List.of("Info", top.substring(frame, frame + 16));
      case PAGE_FLIP -> frame -> window(top, bottom, frame % 2 * 16, 16);
      case SLIDE -> frame -> window(top, bottom, toAndFro(frame, 24), 8);
      case TYPEWRITER -> frame -> typed(top.substring(frame / 81 * 80), frame % 81);
      case PROGRESS -> frame -> List.of(top.substring(0, 12), bar(frame % 81));
      case WAVE ->
          frame -> List.of(top.substring(0, 12), ("{g" + frame % WAVE_PHASES + "}").repeat(16));
    };
  }

  private String glyphs(Random random) {
    List<String> glyphs = new ArrayList<>();
    for (int dots = 0; this == PROGRESS && dots <= 5; dots++) {
      glyphs.add("g" + dots + ": [" + ((0x3E0 >> dots & 0x1F) + ", ").repeat(8) + "]");
    }
    double start = random.nextDouble() * WAVE_PHASES;
    for (int phase = 0; this == WAVE && phase < WAVE_PHASES; phase++) {
      glyphs.add("g" + phase + ": " + wave((start + phase) / WAVE_PHASES));
    }
    return glyphs.isEmpty() ? "" : glyphs.stream().collect(joining("\n  ", "glyphs:\n  ", "\n"));
  }

  private static List<Integer> wave(double phase) {
    List<Integer> rows = new ArrayList<>();
    for (int y = 0; y < 8; y++) {
      int row = 0;
      for (int x = 0; x < 5; x++) {
        row = row << 1 | (y >= 3.5 + 3.5 * Math.sin(2 * Math.PI * (phase + x / 5.0)) ? 1 : 0);
      }
      rows.add(row);
    }
    return rows;
  }

  private static IntFunction<List<String>> clock(String title, int start) {
    return frame -> {
      int time = start + frame;
      return List.of(
          title, format("    %02d:%02d:%02d", time / 3600 % 24, time / 60 % 60, time % 60));
    };
  }

  private static List<String> status(Random random, int frame) {
    return List.of(
        format("T%d/215  Bed %d/70", 213 + random.nextInt(3), 69 + random.nextInt(9) / 7),
        format(
            "X%5.1f Y%5.1f Z%4.1f",
            90 + 30 * random.nextDouble(), 90 + 30 * random.nextDouble(), frame / 10 % 400 * 0.2),
        format("Fan 100%%    Job %3d%%", frame * 3 / 2 % 101),
        format("Running   %02d:%02d", frame / 60 % 60, frame % 60));
  }

  /** The pointer goes down the list and up again, and pushes the window along. */
  private static IntFunction<List<String>> menu(List<String> items) {
    int last = items.size() - 1;
    return frame -> {
      int chosen = toAndFro(frame, last);
      boolean goingDown = frame % (2 * last) <= last;
      int first = goingDown ? Math.max(0, chosen - 3) : Math.min(chosen, last - 3);
      return IntStream.range(first, first + 4)
          .mapToObj(item -> (item == chosen ? ">" : " ") + items.get(item))
          .toList();
    };
  }

  private static IntFunction<List<String>> log(List<String> lines) {
    return frame ->
        IntStream.range(2 * frame, 2 * frame + 4)
            .mapToObj(i -> format("%02d:%02d %s", (6 + i / 9) % 24, i * 7 % 60, lines.get(i)))
            .toList();
  }

  private static List<String> window(String top, String bottom, int start, int width) {
    return List.of(top.substring(start, start + width), bottom.substring(start, start + width));
  }

  private static List<String> typed(String page, int letters) {
    return IntStream.range(0, 4)
        .mapToObj(
            row -> page.substring(20 * row, Math.max(20 * row, Math.min(20 * row + 20, letters))))
        .toList();
  }

  private static String bar(int dots) {
    return IntStream.range(0, 16)
        .mapToObj(cell -> "{g" + Math.max(0, Math.min(5, dots - 5 * cell)) + "}")
        .collect(joining());
  }

  private static int toAndFro(int frame, int reach) {
    return reach - Math.abs(frame % (2 * reach) - reach);
  }

  private static List<String> lines(Random random, int count, int shortest, int longest) {
    return IntStream.range(0, count)
        .mapToObj(i -> text(random, shortest + random.nextInt(longest - shortest + 1)))
        .toList();
  }

  /** Words of exactly this length, the last cut short. */
  static String text(Random random, int length) {
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(WORDS[random.nextInt(WORDS.length)]).append(' ');
    }
    return text.substring(0, length);
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
