package lcdc.plan.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lcdc.font.Glyph;

/** Finds the writes that a step cannot do without. */
final class WriteFinder {
  /** With more changes of glyph in a step, the ways to make them are not tried one by one. */
  private static final int MOST_CHANGES_TRIED = 5;

  private final Cells cells;
  private final LeastPrices prices;
  private final GlyphLoads loads;

  /**
   * The cells that show one glyph before a step and another after it. They are all rewritten, or
   * else a slot is redrawn, which can serve no other change.
   *
   * @param rows the cells of CGRAM that redrawing writes
   * @param price what that costs, from the first of them to the last
   */
  private record Change(int from, int to, BitSet shown, BitSet rows, long price) {}

  WriteFinder(Cells cells, LeastPrices prices, GlyphLoads loads) {
    this.cells = cells;
    this.prices = prices;
    this.loads = loads;
  }

  /** How many DDRAM cells must be written in any case. This is quick. */
  int count(Step step, int turn) {
    int[] before = step.before();
    int[] wanted = step.wanted();
    int[] source = cells.before(turn);
    int count = 0;
    for (int cell = 0; cell < wanted.length; cell++) {
      count += Step.mustWrite(before[source[cell]], wanted[cell]) ? 1 : 0;
    }
    return count;
  }

  /** Every stream with this turn makes the writes of one of these. */
  List<Writes> alternatives(Step step, int turn) {
    int[] source = cells.before(turn);
    BitSet certain = new BitSet();
    List<Change> changes = new ArrayList<>();
    for (int cell = 0; cell < cells.cgram(); cell++) {
      int held = step.before()[source[cell]];
      int wanted = step.wanted()[cell];
      if (Step.mustWrite(held, wanted)) {
        certain.set(cell);
      } else if (held != wanted && Math.min(held, wanted) >= Step.FIRST_GLYPH) {
        changeOf(held, wanted, step, changes).shown().set(cell);
      }
    }
    if (changes.isEmpty()) {
      return List.of(loading(step, certain));
    } else if (changes.size() > MOST_CHANGES_TRIED) {
      return List.of(redrawing(0, certain, changes), redrawingSome(certain, changes));
    }
    List<Writes> alternatives = new ArrayList<>();
    for (int redrawn = 0; redrawn < 1 << changes.size(); redrawn++) {
      alternatives.add(redrawing(redrawn, certain, changes));
    }
    return alternatives;
  }

  Writes afterClear(Step step) {
    BitSet needed = new BitSet();
    for (int cell = 0; cell < cells.cgram(); cell++) {
      needed.set(cell, Step.mustWrite(Step.BLANK, step.wanted()[cell]));
    }
    return loading(step, needed);
  }

  private Writes loading(Step step, BitSet needed) {
    int rows = loads.before(step.frame());
    if (rows == 0) {
      return new Writes(cells, prices, needed);
    }
    BitSet anyRow = new BitSet();
    anyRow.set(cells.cgram(), cells.count());
    return new Writes(cells, prices, needed).withRows(anyRow, rows * prices.data(), false);
  }

  /** The changes with their bit set are redrawn, and the others are rewritten. */
  private Writes redrawing(int redrawn, BitSet certain, List<Change> changes) {
    BitSet rewritten = (BitSet) certain.clone();
    BitSet rows = new BitSet();
    long price = 0;
    int bits = redrawn;
    for (Change change : changes) {
      if ((bits & 1) == 0) {
        rewritten.or(change.shown());
      } else {
        rows.or(change.rows());
        price += change.price();
      }
      bits >>= 1;
    }
    Writes writes = new Writes(cells, prices, rewritten);
    return redrawn == 0 ? writes : writes.withRows(rows, price, Integer.bitCount(redrawn) == 1);
  }

  /** At least one change is redrawn, and each other is made in the way that seems cheaper. */
  private Writes redrawingSome(BitSet certain, List<Change> changes) {
    BitSet possible = new BitSet();
    long cheapest = LeastPrices.NEVER;
    long leastLoss = LeastPrices.NEVER;
    long all = 0;
    for (Change change : changes) {
      long rewritten = change.shown().cardinality() * prices.data();
      possible.or(change.shown());
      possible.or(change.rows());
      cheapest = Math.min(cheapest, change.price());
      leastLoss = Math.min(leastLoss, Math.max(0, change.price() - rewritten));
      all += Math.min(change.price(), rewritten);
    }
    return new Writes(cells, prices, certain).withSome(possible, cheapest, all + leastLoss);
  }

  private Change changeOf(int from, int to, Step step, List<Change> changes) {
    for (Change change : changes) {
      if (change.from() == from && change.to() == to) {
        return change;
      }
    }
    Glyph before = loads.glyph(from - Step.FIRST_GLYPH);
    Glyph after = loads.glyph(to - Step.FIRST_GLYPH);
    BitSet rows = new BitSet();
    long price = -loads.counted(to - Step.FIRST_GLYPH, step.frame()) * prices.data();
    int last = Cells.NONE;
    for (int y = 0; y < Glyph.MAX_ROWS; y++) {
      if (before.row(y) != after.row(y)) {
        rows.set(cells.cgram() + y);
        int gap = last == Cells.NONE ? 0 : y - last - 1;
        price += prices.data() + Math.min(gap * prices.data(), prices.cgramJump());
        last = y;
      }
    }
    Change change = new Change(from, to, new BitSet(), rows, price);
    changes.add(change);
    return change;
  }
}
