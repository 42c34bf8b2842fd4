package lcdc.preview;

import java.util.List;
import lcdc.diagnostic.TerminalText;

/** Sets blocks of text side by side, as {@link Sheet} does with pictures. */
final class TextColumns {
  static final int GAP = 2;

  private TextColumns() {}

  /** All columns are as wide as the widest line, and an empty line stands between the rows. */
  static String of(List<List<String>> rows) {
    int width =
        rows.stream()
            .flatMap(List::stream)
            .flatMap(String::lines)
            .mapToInt(TextColumns::widthOf)
            .max()
            .orElse(0);
    StringBuilder out = new StringBuilder();
    for (List<String> row : rows) {
      List<List<String>> blocks = row.stream().map(block -> block.lines().toList()).toList();
      int height = blocks.stream().mapToInt(List::size).max().orElse(0);
      out.append(out.isEmpty() ? "" : "\n");
      for (int i = 0; i < height; i++) {
        StringBuilder line = new StringBuilder();
        for (List<String> block : blocks) {
          String part = i < block.size() ? block.get(i) : "";
          line.append(part).append(" ".repeat(width + GAP - widthOf(part)));
        }
        out.append(line.toString().stripTrailing()).append('\n');
      }
    }
    return out.toString();
  }

  /** The codes that set colours take no room. */
  private static int widthOf(String line) {
    return TerminalText.width(line.replaceAll("\033\\[[0-9;]*m", ""));
  }
}
