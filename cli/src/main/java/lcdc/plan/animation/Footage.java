package lcdc.plan.animation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.plan.write.Section;
import lcdc.screen.Screen;

/** One section's share of a series of frames, as numbers that are quick to compare. */
final class Footage {
  /** A cell is a character code, or this plus the number of a glyph. */
  static final int FIRST_GLYPH = 256;

  private final Section section;
  private final List<int[]> frames = new ArrayList<>();
  private final List<Glyph> glyphs = new ArrayList<>();
  private final Map<Glyph, Integer> numbers = new HashMap<>();

  Footage(Section section, List<Screen> screens) {
    this.section = section;
    for (Screen screen : screens) {
      List<Symbol> symbols = section.share(screen.filledCells());
      int[] cells = new int[symbols.size()];
      for (int place = 0; place < cells.length; place++) {
        cells[place] =
            symbols.get(place) instanceof Symbol.Custom custom
                ? numberOf(custom.glyph())
                : ((Symbol.Code) symbols.get(place)).value();
      }
      frames.add(cells);
    }
  }

  Section section() {
    return section;
  }

  int length() {
    return frames.size();
  }

  /** The cells of a frame, by place. */
  int[] cells(int frame) {
    return frames.get(frame);
  }

  boolean hasGlyphs() {
    return !glyphs.isEmpty();
  }

  Glyph glyph(int cell) {
    return glyphs.get(cell - FIRST_GLYPH);
  }

  /** In how many places two frames differ. */
  int difference(int one, int other) {
    int[] a = cells(one);
    int[] b = cells(other);
    int different = 0;
    for (int place = 0; place < a.length; place++) {
      different += a[place] == b[place] ? 0 : 1;
    }
    return different;
  }

  /** Whether a place must not change on the way from the frame before to this one. */
  boolean isSteady(int frame, int place) {
    return section.steady() && frame > 0 && cells(frame - 1)[place] == cells(frame)[place];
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
}
