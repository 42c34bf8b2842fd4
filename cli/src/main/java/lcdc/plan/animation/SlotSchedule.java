package lcdc.plan.animation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Rom;
import lcdc.plan.Memory;
import lcdc.plan.animation.FrameTable.Appearance;
import lcdc.plan.write.ControllerArea;
import lcdc.plan.write.Prices;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a slot for each glyph of each frame. A glyph can stay where it is loaded, which spares
 * CGRAM, or take the slot that its cells already show, which spares DDRAM. Each frame is a matching
 * of glyphs to slots, solved once for each penalty on evicting a glyph that will return; a beam
 * decides among the results.
 */
final class SlotSchedule {
  private static final int[] EVICTION_WEIGHTS = {0, 1, 16};
  private static final int KEPT_BY_RANK = 3;
  private static final int KEPT_BY_COST = 2;

  /** A glyph that is next needed so many frames from now is worth half of its loading. */
  private static final int HALF_WORTH_FRAMES = 48;

  /** Drops the low bits of prices, which leaves room to add them up and to multiply them. */
  private static final int PRICE_SCALE = 20;

  private static final long FORBIDDEN = 1L << 50;
  private static final byte NO_SLOT = -1;
  private static final Comparator<SlotPath> BY_RANK = (a, b) -> Long.compare(a.rank, b.rank);
  private static final Comparator<SlotPath> BY_COST = (a, b) -> Long.compare(a.spent, b.spent);

  private final FrameTable table;
  private final ControllerArea area;
  private final FontSize font;
  private final Map<Glyph, Integer> fixed;
  private final List<Integer> open;
  private final Foresight foresight;
  private final long cellPrice;
  private final long rowPrice;
  private final long glyphJump;

  /** What a frame's choice takes into account. */
  enum Foresight {
    /** The frame alone. */
    NONE,
    /** The frames after it too. */
    FRAMES,
    /** Laps without end, beside which it costs nothing to fill an empty slot once. */
    LAPS
  }

  /** What an open slot holds, and when that is needed again. */
  private record Occupant(Glyph glyph, int nextFrame) {
    /** Stands in for the generated {@code equals}, whose first call slows start-up. */
    boolean isLike(@Nullable Occupant other) {
      return other != null && nextFrame == other.nextFrame && glyph.equals(other.glyph);
    }
  }

  /** The choices so far. Slots are counted by their position among the open ones. */
  private static final class SlotPath {
    private final @Nullable SlotPath previous;
    private final @Nullable Occupant[] occupants;
    private final byte[] slotShown;
    private int[] chosen = {};
    private long spent;
    private long rank;

    SlotPath(@Nullable SlotPath previous, @Nullable Occupant[] occupants, byte[] slotShown) {
      this.previous = previous;
      this.occupants = occupants;
      this.slotShown = slotShown;
    }
  }

  /**
   * Prepares for the frames of one animation.
   *
   * @param fixed glyphs whose slots are settled, and are not for any other
   */
  SlotSchedule(
      FrameTable table,
      Map<Glyph, Integer> fixed,
      Collection<Integer> pinned,
      Foresight foresight) {
    this.foresight = foresight;
    this.table = table;
    this.area = table.area();
    this.font = area.display().font();
    this.fixed = fixed;
    this.open = new ArrayList<>(area.display().freeSlots());
    this.open.removeAll(pinned);
    Prices prices = area.prices();
    this.cellPrice = (prices.data() + prices.jump() / 2) >> PRICE_SCALE;
    this.rowPrice = prices.data() >> PRICE_SCALE;
    this.glyphJump = prices.interruption() >> PRICE_SCALE;
  }

  /** For each frame, the slots of the glyphs that are not fixed. */
  List<Map<Glyph, Integer>> slots(Memory start, int[] shifts) {
    if (!table.hasGlyphs()) {
      return Collections.nCopies(table.length(), Map.of());
    }
    List<List<Appearance>> frames = Appearance.in(table, shifts, fixed.keySet());
    List<SlotPath> beam = List.of(pathFrom(start, frames));
    for (int frame = 0; frame < frames.size(); frame++) {
      List<SlotPath> candidates = new ArrayList<>();
      for (SlotPath path : beam) {
        extend(path, frame, shifts[frame], frames.get(frame), candidates);
      }
      beam = survivors(candidates);
    }
    List<Map<Glyph, Integer>> slots = new ArrayList<>();
    SlotPath path = Collections.min(beam, BY_COST);
    for (int frame = frames.size() - 1; frame >= 0; frame--) {
      Map<Glyph, Integer> assigned = new LinkedHashMap<>();
      for (int i = 0; i < path.chosen.length; i++) {
        assigned.put(frames.get(frame).get(i).glyph(), open.get(path.chosen[i]));
      }
      slots.add(assigned);
      path = requireNonNull(path.previous);
    }
    Collections.reverse(slots);
    return slots;
  }

  private SlotPath pathFrom(Memory memory, List<List<Appearance>> frames) {
    Occupant[] occupants = new Occupant[open.size()];
    for (int slot = 0; slot < occupants.length; slot++) {
      Glyph glyph = memory.glyphIn(open.get(slot), font);
      if (glyph != null && foresight != Foresight.LAPS) {
        occupants[slot] = new Occupant(glyph, firstFrameOf(glyph, frames));
      }
    }
    byte[] slotShown = new byte[memory.ddram().size()];
    for (int index = 0; index < slotShown.length; index++) {
      int code = memory.ddram().get(index);
      boolean isSlot = code != Memory.UNKNOWN && code < Rom.FIRST_CODE;
      slotShown[index] = isSlot ? (byte) open.indexOf(font.slotOf(code)) : NO_SLOT;
    }
    return new SlotPath(null, occupants, slotShown);
  }

  private static int firstFrameOf(Glyph glyph, List<List<Appearance>> frames) {
    for (int frame = 0; frame < frames.size(); frame++) {
      for (Appearance appearance : frames.get(frame)) {
        if (appearance.glyph().equals(glyph)) {
          return frame;
        }
      }
    }
    return Appearance.NEVER;
  }

  private void extend(
      SlotPath path, int frame, int shift, List<Appearance> shown, List<SlotPath> found) {
    long[][] prices = new long[shown.size()][open.size()];
    for (int i = 0; i < prices.length; i++) {
      for (int slot = 0; slot < open.size(); slot++) {
        prices[i][slot] = price(path, shown.get(i), slot);
      }
    }
    int[] previous = null;
    for (int weight : EVICTION_WEIGHTS) {
      int[] chosen = Matching.cheapest(weighed(prices, weight, path, frame, shown), open.size());
      if (!Arrays.equals(chosen, previous)) {
        found.add(after(path, frame, shift, shown, chosen, prices));
      }
      if (foresight == Foresight.NONE) {
        return;
      }
      previous = chosen;
    }
  }

  private long price(SlotPath path, Appearance appearance, int slot) {
    Occupant occupant = path.occupants[slot];
    int rows =
        occupant == null ? (1 << font.rows()) - 1 : occupant.glyph().rowsUnlike(appearance.glyph());
    long price =
        Integer.bitCount(rows) * rowPrice + Integer.bitCount(rows & ~(rows << 1)) * glyphJump;
    if (occupant == null && foresight == Foresight.LAPS) {
      price = 0;
    }
    for (int index : appearance.indexes()) {
      price += path.slotShown[index] == slot ? 0 : cellPrice;
    }
    return price + (appearance.steady() && rows != 0 ? FORBIDDEN : 0);
  }

  private long[][] weighed(
      long[][] prices, int weight, SlotPath path, int frame, List<Appearance> shown) {
    long[][] weighed = new long[prices.length][open.size()];
    for (int slot = 0; slot < open.size(); slot++) {
      Occupant occupant = path.occupants[slot];
      long eviction = weight * worth(occupant, frame);
      for (int i = 0; i < prices.length; i++) {
        boolean evicts = occupant != null && !occupant.glyph().equals(shown.get(i).glyph());
        // Among equals, glyphs take slots in their own order, so that they load in one run.
        long disorder =
            (long) slot * (prices.length - i) + (evicts ? open.size() * open.size() : 0);
        weighed[i][slot] = prices[i][slot] + (evicts ? eviction : 0) + disorder;
      }
    }
    return weighed;
  }

  private long worth(@Nullable Occupant occupant, int frame) {
    if (occupant == null || occupant.nextFrame() == Appearance.NEVER) {
      return 0;
    }
    long loading = font.rows() * rowPrice + glyphJump;
    return loading
        * HALF_WORTH_FRAMES
        / (HALF_WORTH_FRAMES + Math.max(0, occupant.nextFrame() - frame));
  }

  private SlotPath after(
      SlotPath path, int frame, int shift, List<Appearance> shown, int[] chosen, long[][] prices) {
    SlotPath next = new SlotPath(path, path.occupants.clone(), path.slotShown.clone());
    next.chosen = chosen;
    next.spent = path.spent;
    for (int position = 0; position < area.positions(); position++) {
      next.slotShown[area.indexOf(position, shift)] = NO_SLOT;
    }
    for (int i = 0; i < chosen.length; i++) {
      Appearance appearance = shown.get(i);
      next.spent += prices[i][chosen[i]] % FORBIDDEN;
      next.occupants[chosen[i]] = new Occupant(appearance.glyph(), appearance.nextFrame());
      for (int index : appearance.indexes()) {
        next.slotShown[index] = (byte) chosen[i];
      }
    }
    next.rank = next.spent;
    for (int slot = 0; slot < open.size(); slot++) {
      // A copy that a glyph has left behind in another slot is of no further worth.
      Occupant occupant = next.occupants[slot];
      if (occupant != null && occupant.nextFrame() <= frame) {
        next.occupants[slot] = new Occupant(occupant.glyph(), Appearance.NEVER);
      }
      next.rank -= worth(next.occupants[slot], frame);
    }
    return next;
  }

  private static List<SlotPath> survivors(List<SlotPath> candidates) {
    List<SlotPath> beam = new ArrayList<>();
    candidates.sort(BY_RANK);
    keep(candidates, KEPT_BY_RANK, beam);
    candidates.sort(BY_COST);
    keep(candidates, KEPT_BY_RANK + KEPT_BY_COST, beam);
    return beam;
  }

  private static void keep(List<SlotPath> candidates, int most, List<SlotPath> beam) {
    for (SlotPath candidate : candidates) {
      if (beam.size() < most && beam.stream().noneMatch(kept -> alike(kept, candidate))) {
        beam.add(candidate);
      }
    }
  }

  private static boolean alike(SlotPath one, SlotPath other) {
    for (int slot = 0; slot < one.occupants.length; slot++) {
      Occupant mine = one.occupants[slot];
      Occupant theirs = other.occupants[slot];
      if (mine == null ? theirs != null : !mine.isLike(theirs)) {
        return false;
      }
    }
    return Arrays.equals(one.slotShown, other.slotShown);
  }
}
