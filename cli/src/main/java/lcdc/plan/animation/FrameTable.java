package lcdc.plan.animation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.plan.write.ControllerArea;
import lcdc.screen.Screen;

/** One area's share of a series of frames, as numbers that are quick to compare. */
final class FrameTable {
  /** A cell is a character code, or this plus the number of a glyph. */
  static final int FIRST_GLYPH = 256;

  private final ControllerArea area;
  private final List<int[]> frames = new ArrayList<>();
  private final List<Glyph> glyphs = new ArrayList<>();
  private final Map<Glyph, Integer> numbers = new HashMap<>();

  FrameTable(ControllerArea area, List<Screen> screens) {
    this.area = area;
    for (Screen screen : screens) {
      List<Symbol> symbols = area.share(screen.filledCells());
      int[] cells = new int[symbols.size()];
      for (int position = 0; position < cells.length; position++) {
        cells[position] =
            symbols.get(position) instanceof Symbol.Custom custom
                ? numberOf(custom.glyph())
                : ((Symbol.Code) symbols.get(position)).value();
      }
      frames.add(cells);
    }
  }

  /** These frames, with a copy of the first so many before them. */
  FrameTable afterItsFirst(int count) {
    FrameTable longer = new FrameTable(area, List.of());
    longer.frames.addAll(frames.subList(0, count));
    longer.frames.addAll(frames);
    longer.glyphs.addAll(glyphs);
    return longer;
  }

  ControllerArea area() {
    return area;
  }

  int length() {
    return frames.size();
  }

  /** The cells of a frame, by position. */
  int[] cells(int frame) {
    return frames.get(frame);
  }

  boolean hasGlyphs() {
    return !glyphs.isEmpty();
  }

  Glyph glyph(int cell) {
    return glyphs.get(cell - FIRST_GLYPH);
  }

  /** In how many positions two frames differ. */
  int difference(int one, int other) {
    int[] a = cells(one);
    int[] b = cells(other);
    int different = 0;
    for (int position = 0; position < a.length; position++) {
      different += a[position] == b[position] ? 0 : 1;
    }
    return different;
  }

  /** Whether a position must not change on the way from the frame before to this one. */
  boolean isSteady(int frame, int position) {
    return area.steady() && frame > 0 && cells(frame - 1)[position] == cells(frame)[position];
  }

  private int numberOf(Glyph glyph) {
    Integer number = numbers.get(glyph);
    if (number == null) {
      number = FIRST_GLYPH + glyphs.size();
      numbers.put(glyph, number);
      glyphs.add(glyph);
    }
    return number;
  }

  /**
   * A glyph in one frame.
   *
   * @param indexes the DDRAM cells that show it
   * @param steady whether one of them must not change on the way to this frame
   * @param nextFrame the next frame that has it, or {@link #NEVER}
   */
  record Appearance(Glyph glyph, List<Integer> indexes, boolean steady, int nextFrame) {
    static final int NEVER = Integer.MAX_VALUE;

    /** For each frame, its glyphs in reading order, but for those whose slots are fixed. */
    static List<List<Appearance>> in(FrameTable table, int[] shifts, Set<Glyph> fixed) {
      List<List<Appearance>> frames = new ArrayList<>();
      Map<Glyph, Integer> nextFrames = new HashMap<>();
      for (int frame = table.length() - 1; frame >= 0; frame--) {
        Map<Glyph, List<Integer>> indexes = new LinkedHashMap<>();
        Set<Glyph> steady = new HashSet<>();
        int[] cells = table.cells(frame);
        for (int position = 0; position < cells.length; position++) {
          if (cells[position] >= FrameTable.FIRST_GLYPH
              && !fixed.contains(table.glyph(cells[position]))) {
            Glyph glyph = table.glyph(cells[position]);
            indexes
                .computeIfAbsent(glyph, first -> new ArrayList<>())
                .add(table.area().indexOf(position, shifts[frame]));
            if (table.isSteady(frame, position)) {
              steady.add(glyph);
            }
          }
        }
        List<Appearance> appearances = new ArrayList<>();
        for (Map.Entry<Glyph, List<Integer>> shown : indexes.entrySet()) {
          Glyph glyph = shown.getKey();
          int next = nextFrames.getOrDefault(glyph, NEVER);
          appearances.add(new Appearance(glyph, shown.getValue(), steady.contains(glyph), next));
          nextFrames.put(glyph, frame);
        }
        frames.add(appearances);
      }
      Collections.reverse(frames);
      return frames;
    }
  }
}
