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
  static List<List<Appearance>> in(Footage footage, int[] shifts, Set<Glyph> fixed) {
    List<List<Appearance>> frames = new ArrayList<>();
    Map<Glyph, Integer> nextFrames = new HashMap<>();
    for (int frame = footage.length() - 1; frame >= 0; frame--) {
      Map<Glyph, List<Integer>> indexes = new LinkedHashMap<>();
      Set<Glyph> steady = new HashSet<>();
      int[] cells = footage.cells(frame);
      for (int place = 0; place < cells.length; place++) {
        if (cells[place] >= Footage.FIRST_GLYPH && !fixed.contains(footage.glyph(cells[place]))) {
          Glyph glyph = footage.glyph(cells[place]);
          indexes
              .computeIfAbsent(glyph, first -> new ArrayList<>())
              .add(footage.section().indexOf(place, shifts[frame]));
          if (footage.isSteady(frame, place)) {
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
