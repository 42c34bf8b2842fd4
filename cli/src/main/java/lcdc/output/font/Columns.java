package lcdc.output.font;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdc.diagnostic.TerminalText;
import lcdc.font.FontSize;
import lcdc.font.Glyph;

/** Lines of words, the first of each a heading, that a terminal shows one below the other. */
final class Columns {
  private Columns() {}

  static <T> List<List<T>> inRowsOf(int length, List<T> items) {
    List<List<T>> rows = new ArrayList<>();
    for (int start = 0; start < items.size(); start += length) {
      rows.add(items.subList(start, Math.min(items.size(), start + length)));
    }
    return rows;
  }

  static <T> List<String> row(String heading, List<T> items, Function<T, String> word) {
    return Stream.concat(Stream.of(heading), items.stream().map(word)).toList();
  }

  /** Glyphs side by side, under an empty heading. */
  static List<List<String>> dots(List<Glyph> glyphs, FontSize size) {
    return IntStream.range(0, size.rows())
        .mapToObj(y -> row("", glyphs, glyph -> glyph.art(y)))
        .toList();
  }

  /** All lines have the same number of words. */
  static String aligned(List<List<String>> lines) {
    int[] widths = new int[lines.get(0).size()];
    for (List<String> line : lines) {
      Arrays.setAll(widths, i -> Math.max(widths[i], TerminalText.width(line.get(i))));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder padded = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        padded
            .append(line.get(i))
            .append(" ".repeat(widths[i] + 1 - TerminalText.width(line.get(i))));
      }
      text.append(padded.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
