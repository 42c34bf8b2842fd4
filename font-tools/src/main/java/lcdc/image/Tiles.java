package lcdc.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdc.font.Glyph;

/** The distinct cells of a picture that the ROM lacks, as bits, the commonest first. */
final class Tiles {
  private final long[] shapes;
  private final int[] weights;
  private final long[] romShapes;
  private final int[] romDistances;

  Tiles(Map<Glyph, Integer> counts, long[] rom) {
    List<Map.Entry<Glyph, Integer>> sorted = new ArrayList<>(counts.entrySet());
    sorted.sort((a, b) -> b.getValue().compareTo(a.getValue()));
    shapes = new long[sorted.size()];
    weights = new int[shapes.length];
    romShapes = new long[shapes.length];
    romDistances = new int[shapes.length];
    for (int i = 0; i < shapes.length; i++) {
      shapes[i] = sorted.get(i).getKey().bits();
      weights[i] = sorted.get(i).getValue();
      romShapes[i] = nearest(shapes[i], rom[0], rom);
      romDistances[i] = distance(i, romShapes[i]);
    }
  }

  int count() {
    return shapes.length;
  }

  long shape(int tile) {
    return shapes[tile];
  }

  /** How many cells show a tile. */
  int weight(int tile) {
    return weights[tile];
  }

  /** The wrong dots if a tile is shown as some shape. */
  int distance(int tile, long shape) {
    return Long.bitCount(shapes[tile] ^ shape);
  }

  /** The wrong dots if a tile is shown as its nearest ROM character. */
  int romDistance(int tile) {
    return romDistances[tile];
  }

  /** The best shape for a tile among the ROM's and some glyphs. A tie goes to the ROM. */
  long nearest(int tile, long[] glyphs) {
    return nearest(shapes[tile], romShapes[tile], glyphs);
  }

  private static long nearest(long shape, long first, long[] others) {
    long nearest = first;
    int least = Long.bitCount(shape ^ first);
    for (long other : others) {
      int distance = Long.bitCount(shape ^ other);
      if (distance < least) {
        least = distance;
        nearest = other;
      }
    }
    return nearest;
  }
}
