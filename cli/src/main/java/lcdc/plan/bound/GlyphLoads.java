package lcdc.plan.bound;

import java.util.Arrays;
import java.util.List;
import lcdc.display.Display;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.plan.Memory;

/**
 * The CGRAM rows that must be written before glyphs first show. A slot gets a glyph by way of the
 * last one that it showed, or of what it held at the start, so the rows in which the nearest of
 * those differs are a cost of that glyph alone.
 */
final class GlyphLoads {
  /** With more glyphs than this, each is taken to differ from another in just one row. */
  private static final int MOST_COMPARED = 1000;

  private final Steps steps;
  private final int[] rows;
  private final int first;
  private final int later;

  private GlyphLoads(Steps steps, int[] rows, int first, int later) {
    this.steps = steps;
    this.rows = rows;
    this.first = first;
    this.later = later;
  }

  /** For one pass from a start. */
  static GlyphLoads from(Memory start, Steps steps, Display display) {
    List<Glyph> glyphs = steps.glyphs();
    int[] rows = new int[glyphs.size()];
    int first = 0;
    int earlier = 0;
    for (int glyph = 0; glyph < rows.length; glyph++) {
      while (steps.firstFrameOf(earlier) < steps.firstFrameOf(glyph)) {
        earlier++;
      }
      rows[glyph] =
          Math.min(
              nearest(glyphs.get(glyph), start, display),
              nearest(glyphs.get(glyph), glyphs.subList(0, earlier)));
      first += steps.firstFrameOf(glyph) == 0 ? rows[glyph] : 0;
    }
    return new GlyphLoads(steps, rows, first, Arrays.stream(rows).sum() - first);
  }

  /** For a lap, which finds as many glyphs loaded as there are slots: at best the dearest. */
  static GlyphLoads ofLap(Steps steps, Display display) {
    List<Glyph> glyphs = steps.glyphs();
    int[] rows = new int[glyphs.size()];
    for (int glyph = 0; glyph < rows.length; glyph++) {
      rows[glyph] = nearest(glyphs.get(glyph), glyphs);
    }
    int missing = Math.max(0, rows.length - display.freeSlots().size());
    return new GlyphLoads(steps, rows, 0, Arrays.stream(rows).sorted().limit(missing).sum());
  }

  /** These loads, but for the later ones. */
  GlyphLoads firstOnly() {
    return new GlyphLoads(steps, rows, first, 0);
  }

  /** The rows that must be written on the way to a frame, and no sooner. */
  int before(int frame) {
    return frame == 0 ? first : 0;
  }

  /** The rows that may be written at any time, to slots that do not show. */
  int later() {
    return later;
  }

  /** How many of {@link #later} may be the same writes as redrawing a glyph for a frame. */
  int counted(int glyph, int frame) {
    return later > 0 && steps.firstFrameOf(glyph) == frame ? rows[glyph] : 0;
  }

  Glyph glyph(int number) {
    return steps.glyphs().get(number);
  }

  private static int nearest(Glyph glyph, List<Glyph> others) {
    if (others.size() > MOST_COMPARED) {
      return 1;
    }
    int least = Glyph.MAX_ROWS;
    for (Glyph other : others) {
      int unlike = Integer.bitCount(glyph.rowsUnlike(other));
      least = unlike == 0 ? least : Math.min(least, unlike);
    }
    return least;
  }

  private static int nearest(Glyph glyph, Memory start, Display display) {
    FontSize font = display.font();
    int least = font.rows();
    for (int slot = 0; slot < font.slots(); slot++) {
      int unlike = 0;
      for (int y = 0; y < font.rows(); y++) {
        unlike += start.cgram().get(slot * font.bytesPerSlot() + y) == glyph.row(y) ? 0 : 1;
      }
      least = Math.min(least, unlike);
    }
    return least;
  }
}
