package lcdc.preview;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import lcdc.font.FontSize;
import lcdc.font.Glyph;

/** Stands in for a glyph that is no character, so that bars and big digits can be read as text. */
final class Blocks {
  private static final char PICTURE = '▒';

  /** The share of a cell's dots in which a block may differ from the glyph that it stands for. */
  private static final double MOST_WRONG = 0.15;

  private Blocks() {}

  static char nearest(Glyph glyph, FontSize font) {
    char nearest = PICTURE;
    double fewest =
        Math.min(MOST_WRONG * Glyph.WIDTH * font.rows(), Long.bitCount(glyph.bits()) / 2.0);
    for (Map.Entry<Long, Character> block : blocks(font.rows()).entrySet()) {
      int wrong = Long.bitCount(block.getKey() ^ glyph.bits());
      if (wrong < fewest) {
        fewest = wrong;
        nearest = block.getValue();
      }
    }
    return nearest;
  }

  private static Map<Long, Character> blocks(int rows) {
    Map<Long, Character> blocks = new LinkedHashMap<>();
    for (int columns = 1; columns <= Glyph.WIDTH; columns++) {
      int pattern = Glyph.FULL_ROW << (Glyph.WIDTH - columns);
      blocks.put(band(0, rows, pattern), "▎▍▋▊█".charAt(columns - 1));
    }
    for (int eighths = 1; eighths < 8; eighths++) {
      blocks.put(
          band(rows - rows * eighths / 8, rows, Glyph.FULL_ROW), "▁▂▃▄▅▆▇".charAt(eighths - 1));
    }
    for (int bottom = 2; bottom <= rows / 2; bottom++) {
      blocks.put(band(0, bottom, Glyph.FULL_ROW), '▀');
    }
    blocks.put(band(0, 1, Glyph.FULL_ROW), '▔');
    blocks.put(band(0, 2, Glyph.FULL_ROW) | band(rows - 2, rows, Glyph.FULL_ROW), '═');
    return blocks;
  }

  private static long band(int top, int bottom, int pattern) {
    int[] rows = new int[bottom];
    Arrays.fill(rows, top, bottom, pattern);
    return Glyph.of(rows).bits();
  }
}
