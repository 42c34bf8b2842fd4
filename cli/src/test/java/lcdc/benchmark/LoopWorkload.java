package lcdc.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A kind of looping animation, which is made from random text. */
enum LoopWorkload {
  THREE_PAGES("8x2", 3),
  FIVE_WIDE_PAGES("16x2", 5),
  SHORT_MARQUEE("16x2", 30),
  LONG_MARQUEE("16x2", 100),
  SPINNER("16x2", 8);

  private static final int MARQUEE_GAP = 3;

  private final String display;
  private final int frames;

  LoopWorkload(String display, int frames) {
    this.display = display;
    this.frames = frames;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A layout with the one animation {@code run}. */
  String yaml(long seed) {
    Random random = new Random(seed);
    StringBuilder yaml = new StringBuilder("display: " + display + "\n");
    if (this == SPINNER) {
      yaml.append("glyphs:\n");
      for (int frame = 0; frame < frames; frame++) {
        yaml.append("  g" + frame + ": " + ring(frame) + "\n");
      }
    }
    yaml.append("animations:\n  run:\n    step: 200ms\n    loop: true\n    frames:\n");
    String line = (Workload.text(random, frames - MARQUEE_GAP) + " ".repeat(MARQUEE_GAP)).repeat(2);
    String title = Workload.text(random, 12);
    for (int frame = 0; frame < frames; frame++) {
      List<String> rows =
          switch (this) {
            case THREE_PAGES -> List.of(Workload.text(random, 8), Workload.text(random, 8));
            case FIVE_WIDE_PAGES -> List.of(Workload.text(random, 16), Workload.text(random, 16));
            case SHORT_MARQUEE, LONG_MARQUEE -> List.of(line.substring(frame, frame + 16));
            case SPINNER -> List.of(title + " {g" + frame + "}");
          };
      yaml.append(rows.stream().collect(joining("\", \"", "      - [\"", "\"]\n")));
    }
    return yaml.toString();
  }

  /** Three of eight dots on a circle. */
  private List<Integer> ring(int phase) {
    int[] rows = new int[8];
    for (int dot = phase; dot < phase + 3; dot++) {
      double angle = 2 * Math.PI * dot / frames;
      rows[3 + (int) Math.round(2 * Math.sin(angle))] |=
          1 << (2 + (int) Math.round(2 * Math.cos(angle)));
    }
    List<Integer> list = new ArrayList<>();
    for (int row : rows) {
      list.add(row);
    }
    return list;
  }
}
