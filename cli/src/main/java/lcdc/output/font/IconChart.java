package lcdc.output.font;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Icons;
import lcdc.font.Icons.Icon;

/** The icon library as text: its names alone, or with their dots. */
public final class IconChart {
  private static final int BLOCK_ICONS = 5;
  private static final int LINE_WIDTH = 100;

  private IconChart() {}

  public static String names(Icons icons) {
    StringJoiner parts = new StringJoiner("\n");
    icons.groups().forEach((title, group) -> parts.add(title + "\n" + listed(namesOf(group))));
    return parts + "\n" + furtherNames(icons);
  }

  public static String dots(Icons icons) {
    StringJoiner blocks = new StringJoiner("\n");
    icons
        .groups()
        .forEach(
            (title, group) -> {
              blocks.add(title + "\n");
              Columns.inRowsOf(BLOCK_ICONS, group).forEach(block -> blocks.add(drawn(block)));
            });
    return blocks + "\n" + furtherNames(icons);
  }

  private static String drawn(List<Icon> block) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(Columns.row(" ", block, icon -> icon.name() + "  "));
    for (int y = 0; y < FontSize.DOTS_5X8.rows(); y++) {
      int row = y;
      lines.add(Columns.row(" ", block, icon -> art(icon).get(row) + "  "));
    }
    return Columns.aligned(lines);
  }

  private static List<String> art(Icon icon) {
    return DotArt.format(icon.dots(), FontSize.DOTS_5X8).lines().toList();
  }

  private static String furtherNames(Icons icons) {
    List<List<String>> series = new ArrayList<>();
    icons
        .allSeries()
        .forEach((name, steps) -> series.add(List.of(" ", name, String.join(" ", namesOf(steps)))));
    List<String> others = new ArrayList<>();
    icons
        .byName()
        .forEach(
            (name, icon) -> {
              if (!name.equals(icon.name())) {
                others.add(name + "=" + icon.name());
              }
            });
    return "Series\n" + Columns.aligned(series) + "\nOther names\n" + listed(others);
  }

  private static List<String> namesOf(List<Icon> icons) {
    return icons.stream().map(Icon::name).toList();
  }

  /** Indented lines of words. */
  private static String listed(List<String> words) {
    StringBuilder text = new StringBuilder();
    String line = " ";
    for (String word : words) {
      if (line.length() + word.length() >= LINE_WIDTH) {
        text.append(line).append('\n');
        line = " ";
      }
      line += " " + word;
    }
    return text + line + "\n";
  }
}
