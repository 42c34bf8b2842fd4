package lcdc.image.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lcdc.font.Glyph;

/**
 * Finds a few custom glyphs that, beside the ROM's characters, leave the fewest wrong dots.
 *
 * <p>This is k-medians clustering under the Hamming distance, with the ROM as centres that cost
 * nothing. The best glyph for a group of tiles is their majority at each dot, and so need not occur
 * in the picture. Regrouping and voting in turn never adds a wrong dot, and ends in a local
 * optimum. To leave that, the search moves one glyph onto a badly served tile, settles again, and
 * keeps the result unless it is worse. The commonest tiles are one of its starts, so it never does
 * worse than they.
 */
final class GlyphSearch {
  private static final int ROM = -1;
  private static final int MOST_GREEDY_CHOICES = 256;
  private static final long SEED = 44780;

  private final Tiles tiles;
  private final int slots;
  private final Random random = new Random(SEED);
  private long steps;

  /** Some glyphs, with the slot that serves each tile and the wrong dots in one of its cells. */
  private static final class Solution {
    final long[] glyphs;
    final int[] slotOf;
    final int[] distances;
    int wrongDots;

    Solution(long[] glyphs, int tiles) {
      this.glyphs = glyphs;
      this.slotOf = new int[tiles];
      this.distances = new int[tiles];
    }
  }

  /** There must be more tiles than slots. */
  GlyphSearch(Tiles tiles, int slots) {
    this.tiles = tiles;
    this.slots = slots;
  }

  /**
   * The best glyphs found within some steps, of which each is about one comparison of two shapes.
   *
   * @param hint glyphs to start from, which are kept unless others do better; or none
   */
  long[] run(long[] hint, long mostSteps) {
    Solution best = settle(hint.length == slots ? hint : greedy());
    Solution commonest = settle(commonest());
    if (commonest.wrongDots < best.wrongDots) {
      best = commonest;
    }
    Solution current = best;
    while (steps < mostSteps && slots > 0 && best.wrongDots > 0) {
      long[] moved = current.glyphs.clone();
      moved[random.nextInt(slots)] = tiles.shape(badlyServedTile(current));
      Solution trial = settle(moved);
      if (trial.wrongDots <= current.wrongDots) {
        current = trial;
      }
      if (trial.wrongDots < best.wrongDots) {
        best = trial;
      }
    }
    return best.glyphs;
  }

  private long[] commonest() {
    long[] glyphs = new long[slots];
    for (int slot = 0; slot < slots; slot++) {
      glyphs[slot] = tiles.shape(slot);
    }
    return glyphs;
  }

  /** Fills each slot in turn with the tile that then saves the most. */
  private long[] greedy() {
    long[] glyphs = new long[slots];
    for (int slot = 0; slot < slots; slot++) {
      int[] distances = group(Arrays.copyOf(glyphs, slot)).distances;
      int mostSaved = -1;
      for (int choice = 0; choice < Math.min(tiles.count(), MOST_GREEDY_CHOICES); choice++) {
        int saved = saving(tiles.shape(choice), distances);
        if (saved > mostSaved) {
          mostSaved = saved;
          glyphs[slot] = tiles.shape(choice);
        }
      }
    }
    return glyphs;
  }

  private int saving(long glyph, int[] distances) {
    int saved = 0;
    for (int tile = 0; tile < distances.length; tile++) {
      saved += tiles.weight(tile) * Math.max(0, distances[tile] - tiles.distance(tile, glyph));
    }
    steps += distances.length;
    return saved;
  }

  /** A random tile, each as likely as its share of the wrong dots. */
  private int badlyServedTile(Solution solution) {
    int rest = random.nextInt(solution.wrongDots);
    int tile = -1;
    while (rest >= 0) {
      tile++;
      rest -= tiles.weight(tile) * solution.distances[tile];
    }
    return tile;
  }

  private Solution settle(long[] glyphs) {
    Solution solution = group(glyphs);
    while (true) {
      Solution next = group(vote(solution));
      if (next.wrongDots >= solution.wrongDots) {
        return solution;
      }
      solution = next;
    }
  }

  /** Gives each tile its nearest shape. Ties go to a glyph, which can then move towards them. */
  private Solution group(long[] glyphs) {
    Solution solution = new Solution(glyphs, tiles.count());
    for (int tile = 0; tile < tiles.count(); tile++) {
      int nearest = ROM;
      int least = tiles.romDistance(tile);
      for (int slot = 0; slot < glyphs.length; slot++) {
        int distance = tiles.distance(tile, glyphs[slot]);
        if (distance <= least) {
          least = distance;
          nearest = slot;
        }
      }
      solution.slotOf[tile] = nearest;
      solution.distances[tile] = least;
      solution.wrongDots += tiles.weight(tile) * least;
    }
    steps += (long) tiles.count() * (glyphs.length + 1);
    return solution;
  }

  /** Flips each dot of each glyph that is wrong in more than half of the cells that show it. */
  private long[] vote(Solution solution) {
    long[] glyphs = solution.glyphs.clone();
    int[] cells = new int[slots];
    int[] against = new int[slots * Long.SIZE];
    for (int tile = 0; tile < tiles.count(); tile++) {
      int slot = solution.slotOf[tile];
      if (slot != ROM) {
        cells[slot] += tiles.weight(tile);
        for (long wrong = tiles.shape(tile) ^ glyphs[slot]; wrong != 0; wrong &= wrong - 1) {
          against[slot * Long.SIZE + Long.numberOfTrailingZeros(wrong)] += tiles.weight(tile);
          steps++;
        }
      }
    }
    for (int i = 0; i < against.length; i++) {
      if (2 * against[i] > cells[i / Long.SIZE]) {
        glyphs[i / Long.SIZE] ^= 1L << (i % Long.SIZE);
      }
    }
    steps += against.length;
    return glyphs;
  }

  /** The distinct cells of a picture that the ROM lacks, as bits, the commonest first. */
  static final class Tiles {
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
}
