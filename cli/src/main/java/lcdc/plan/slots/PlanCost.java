package lcdc.plan.slots;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.screen.Layout;
import lcdc.screen.Layout.Transition;
import lcdc.screen.PlacedField;

/**
 * The part of the time of a header's streams that depends on the slots: setup, each screen and each
 * transition, with safe timing on a parallel bus and no cursor. At those prices no gap is worth
 * writing through, so the time of an optimal stream follows from counting cells and runs.
 */
final class PlanCost {
  private static final int ADDRESS = Timing.SAFE.commandMicros();
  private static final int DATA = Timing.SAFE.dataMicros();

  private final FontSize font;
  private final LiveRanges ranges;
  private final int[] freshLoads;
  private final List<Change> changes = new ArrayList<>();
  private final List<List<Change>> changesByOwner = new ArrayList<>();
  private long work;

  /** A transition between two owners. */
  private record Change(int from, int to, CellChanges cells) {}

  PlanCost(Layout layout, int controller, LiveRanges ranges) {
    this.font = layout.display().font();
    this.ranges = ranges;
    this.freshLoads = new int[ranges.ownerCount()];
    for (int owner = 0; owner < freshLoads.length; owner++) {
      freshLoads[owner] = 1;
      changesByOwner.add(new ArrayList<>());
    }
    for (Transition transition : layout.transitions()) {
      int from = ranges.ownerNamed(transition.from().name());
      int to = ranges.ownerNamed(transition.to().name());
      if (to >= 0 && from < 0) {
        freshLoads[to]++;
      } else if (to >= 0 && from != to) {
        CellChanges cells = new CellChanges(layout.display(), controller, transition, ranges);
        Change change = new Change(from, to, cells);
        changes.add(change);
        changesByOwner.get(from).add(change);
        changesByOwner.get(to).add(change);
      }
    }
  }

  /** The time of writing so many cells in so many runs. */
  static int micros(int cells, int runs) {
    return cells * DATA + runs * ADDRESS;
  }

  /** How much has been computed so far, in steps of roughly equal effort. */
  long work() {
    return work;
  }

  /** A lower bound on the total: each glyph is loaded once, and some cells change in any case. */
  long floor() {
    Set<Glyph> distinct = new HashSet<>();
    for (int range = 0; range < ranges.count(); range++) {
      distinct.add(ranges.glyph(range));
    }
    boolean slotsAdjoin = font.rows() == font.bytesPerSlot();
    long floor = micros(distinct.size() * font.rows(), slotsAdjoin ? 1 : distinct.size());
    for (Change change : changes) {
      floor += change.cells().floor();
    }
    return floor;
  }

  int lastingSlots(int[] slots) {
    work += 1 + slots.length / 32;
    return ranges.slotsWithOneGlyph(slots);
  }

  long total(int[] slots) {
    int lasting = lastingSlots(slots);
    long setup = 0;
    for (int slot = 0; slot < font.slots(); slot++) {
      setup |= (lasting >> slot & 1) == 0 ? 0 : wholeSlot(slot);
    }
    long total = cgramMicros(setup);
    for (int owner = 0; owner < freshLoads.length; owner++) {
      total += freshMicros(owner, slots, lasting);
    }
    for (Change change : changes) {
      total += changeMicros(change, slots, lasting);
    }
    return total;
  }

  /** The part of the total that involves some owners. */
  long involving(BitSet owners, int[] slots, int lasting) {
    long part = 0;
    for (int owner = owners.nextSetBit(0); owner >= 0; owner = owners.nextSetBit(owner + 1)) {
      part += freshMicros(owner, slots, lasting);
      for (Change change : changesByOwner.get(owner)) {
        if (change.to() == owner || !owners.get(change.to())) {
          part += changeMicros(change, slots, lasting);
        }
      }
    }
    return part;
  }

  private long freshMicros(int owner, int[] slots, int lasting) {
    work++;
    long rows = 0;
    for (int range : ranges.in(owner)) {
      rows |= (lasting >> slots[range] & 1) == 0 ? wholeSlot(slots[range]) : 0;
    }
    return (long) freshLoads[owner] * cgramMicros(rows);
  }

  private int changeMicros(Change change, int[] slots, int lasting) {
    work++;
    long rows = 0;
    for (int range : ranges.in(change.to())) {
      if ((lasting >> slots[range] & 1) == 0) {
        rows |= rowsToLoad(range, change.from(), slots);
      }
    }
    return cgramMicros(rows) + change.cells().micros(slots);
  }

  private long rowsToLoad(int range, int from, int[] slots) {
    int slot = slots[range];
    for (int former : ranges.in(from)) {
      if (slots[former] == slot) {
        long rows = ranges.glyph(former).rowsUnlike(ranges.glyph(range));
        return rows << (slot * font.bytesPerSlot());
      }
    }
    return wholeSlot(slot);
  }

  private long wholeSlot(int slot) {
    return ((1L << font.rows()) - 1) << (slot * font.bytesPerSlot());
  }

  private static int cgramMicros(long rows) {
    return micros(Long.bitCount(rows), Long.bitCount(rows & ~(rows << 1)));
  }

  /** The DDRAM writes of a transition. A glyph after a glyph needs none if the slot is the same. */
  private static final class CellChanges {
    private final long[] certain = new long[2];
    private final List<GlyphCell> glyphCells = new ArrayList<>();
    private final int clearMicros;

    /** A cell that shows one range before, and another after. */
    private record GlyphCell(int index, int from, int to) {}

    CellChanges(Display display, int controller, Transition transition, LiveRanges ranges) {
      Geometry geometry = display.geometry();
      List<PlacedField> kept = transition.to().fieldsSharedWith(transition.from());
      int fromOwner = ranges.ownerNamed(transition.from().name());
      int toOwner = ranges.ownerNamed(transition.to().name());
      long[] notBlank = new long[2];
      int firstRow = controller * geometry.rowsPerController();
      for (int row = firstRow; row < firstRow + geometry.rowsPerController(); row++) {
        for (int column = 0; column < geometry.columns(); column++) {
          int index = geometry.indexOf(row, column);
          Symbol before = transition.from().cells().at(row, column);
          Symbol after = transition.to().cells().at(row, column);
          if (!after.equals(Symbol.Code.BLANK)) {
            add(notBlank, index);
          }
          if (before instanceof Symbol.Custom old && after instanceof Symbol.Custom next) {
            int from = ranges.of(old.glyph(), fromOwner);
            glyphCells.add(new GlyphCell(index, from, ranges.of(next.glyph(), toOwner)));
          } else if (PlacedField.anyCovers(transition.from().fields(), row, column)
              ? !PlacedField.anyCovers(kept, row, column)
              : !before.equals(after)) {
            add(certain, index);
          }
        }
      }
      int addressSaved = (int) (notBlank[0] & 1) * Timing.SAFE.commandMicros();
      boolean keepsCells = false;
      for (PlacedField placed : transition.to().fieldsOn(geometry, controller)) {
        keepsCells |= PlacedField.anyCovers(kept, placed.row(), placed.column());
      }
      clearMicros =
          keepsCells
              ? Integer.MAX_VALUE
              : Timing.SAFE.clearMicros() + micros(notBlank) - addressSaved;
    }

    /** A lower bound: the time if no glyph cell had to be rewritten. */
    int floor() {
      return Math.min(clearMicros, micros(certain));
    }

    int micros(int[] slots) {
      long[] cells = certain.clone();
      for (int i = 0; i < glyphCells.size(); i++) {
        GlyphCell cell = glyphCells.get(i);
        if (slots[cell.from()] != slots[cell.to()]) {
          add(cells, cell.index());
        }
      }
      return Math.min(clearMicros, micros(cells));
    }

    private static int micros(long[] cells) {
      long low = cells[0];
      long high = cells[1];
      return PlanCost.micros(
          Long.bitCount(low) + Long.bitCount(high),
          Long.bitCount(low & ~(low << 1)) + Long.bitCount(high & ~(high << 1 | low >>> 63)));
    }

    private static void add(long[] cells, int index) {
      cells[index >> 6] |= 1L << index;
    }
  }
}
