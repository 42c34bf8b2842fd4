package lcdc.plan.slots;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdc.display.Timing;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.screen.Layout;
import lcdc.screen.Layout.Transition;

/**
 * The part of the time of a header's streams that depends on the slots: setup, each screen and each
 * transition, with safe timing on a parallel bus and no cursor. At those prices no gap is worth
 * writing through, so the time of an optimal stream follows from counting cells and runs.
 */
final class PlanCost {
  private static final int ADDRESS = Timing.SAFE.commandMicros();
  private static final int DATA = Timing.SAFE.dataMicros();

  private final FontSize font;
  private final Tenancies tenancies;
  private final int[] freshLoads;
  private final List<Change> changes = new ArrayList<>();
  private final List<List<Change>> changesByHost = new ArrayList<>();
  private long work;

  /** A transition between two hosts. */
  private record Change(int from, int to, CellChanges cells) {}

  PlanCost(Layout layout, int controller, Tenancies tenancies) {
    this.font = layout.display().font();
    this.tenancies = tenancies;
    this.freshLoads = new int[tenancies.hostCount()];
    for (int host = 0; host < freshLoads.length; host++) {
      freshLoads[host] = 1;
      changesByHost.add(new ArrayList<>());
    }
    for (Transition transition : layout.transitions()) {
      int from = tenancies.hostNamed(transition.from().name());
      int to = tenancies.hostNamed(transition.to().name());
      if (to >= 0 && from < 0) {
        freshLoads[to]++;
      } else if (to >= 0 && from != to) {
        CellChanges cells = new CellChanges(layout.display(), controller, transition, tenancies);
        Change change = new Change(from, to, cells);
        changes.add(change);
        changesByHost.get(from).add(change);
        changesByHost.get(to).add(change);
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

  /** No assignment costs less: each glyph is loaded once, and some cells change in any case. */
  long floor() {
    Set<Glyph> distinct = new HashSet<>();
    for (int tenancy = 0; tenancy < tenancies.count(); tenancy++) {
      distinct.add(tenancies.glyph(tenancy));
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
    return tenancies.slotsWithOneGlyph(slots);
  }

  long total(int[] slots) {
    int lasting = lastingSlots(slots);
    long setup = 0;
    for (int slot = 0; slot < font.slots(); slot++) {
      setup |= (lasting >> slot & 1) == 0 ? 0 : wholeSlot(slot);
    }
    long total = cgramMicros(setup);
    for (int host = 0; host < freshLoads.length; host++) {
      total += freshMicros(host, slots, lasting);
    }
    for (Change change : changes) {
      total += changeMicros(change, slots, lasting);
    }
    return total;
  }

  /** The part of the total that involves some hosts. */
  long involving(BitSet hosts, int[] slots, int lasting) {
    long part = 0;
    for (int host = hosts.nextSetBit(0); host >= 0; host = hosts.nextSetBit(host + 1)) {
      part += freshMicros(host, slots, lasting);
      for (Change change : changesByHost.get(host)) {
        if (change.to() == host || !hosts.get(change.to())) {
          part += changeMicros(change, slots, lasting);
        }
      }
    }
    return part;
  }

  private long freshMicros(int host, int[] slots, int lasting) {
    work++;
    long rows = 0;
    for (int tenancy : tenancies.in(host)) {
      rows |= (lasting >> slots[tenancy] & 1) == 0 ? wholeSlot(slots[tenancy]) : 0;
    }
    return (long) freshLoads[host] * cgramMicros(rows);
  }

  private int changeMicros(Change change, int[] slots, int lasting) {
    work++;
    long rows = 0;
    for (int tenancy : tenancies.in(change.to())) {
      if ((lasting >> slots[tenancy] & 1) == 0) {
        rows |= rowsToLoad(tenancy, change.from(), slots);
      }
    }
    return cgramMicros(rows) + change.cells().micros(slots);
  }

  private long rowsToLoad(int tenancy, int from, int[] slots) {
    int slot = slots[tenancy];
    for (int former : tenancies.in(from)) {
      if (slots[former] == slot) {
        long rows = tenancies.glyph(former).rowsUnlike(tenancies.glyph(tenancy));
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
}
