package lcdc.plan.slots;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdc.font.Glyph;

/**
 * Improves an assignment by exchanging two slots: for one range, for one glyph everywhere, or in
 * every owner. Whatever stands in the way is exchanged too, so each trial is a valid assignment.
 */
final class SlotExchange {
  /**
   * Thirty times this much work saved under 0.4% more, on 30 and on 100 screens with all
   * transitions.
   */
  private static final long MOST_WORK = 500_000;

  private final LiveRanges ranges;
  private final PlanCost cost;
  private final int[] slots;
  private long total;

  SlotExchange(LiveRanges ranges, PlanCost cost, int[] start) {
    this.ranges = ranges;
    this.cost = cost;
    this.slots = start.clone();
    this.total = cost.total(slots);
  }

  int[] improved() {
    Map<Glyph, List<Integer>> byGlyph = new LinkedHashMap<>();
    List<Integer> all = new ArrayList<>();
    for (int range = 0; range < slots.length; range++) {
      byGlyph.computeIfAbsent(ranges.glyph(range), glyph -> new ArrayList<>()).add(range);
      all.add(range);
    }
    List<List<Integer>> groups = new ArrayList<>();
    groups.add(all);
    for (List<Integer> group : byGlyph.values()) {
      if (group.size() > 1) {
        groups.add(group);
      }
    }
    for (int range : all) {
      groups.add(List.of(range));
    }
    boolean improving = true;
    while (improving) {
      improving = false;
      for (List<Integer> group : groups) {
        improving |= tryMoving(group);
      }
    }
    return slots;
  }

  private boolean tryMoving(List<Integer> group) {
    boolean improved = false;
    for (int from : ranges.freeSlots()) {
      for (int to : ranges.freeSlots()) {
        if (from != to && cost.work() < MOST_WORK) {
          improved |= tryExchange(chain(group, from, to), from, to);
        }
      }
    }
    return improved;
  }

  /** The group's ranges in one slot, and all that would collide if they took the other. */
  private List<Integer> chain(List<Integer> group, int from, int to) {
    List<Integer> chain = new ArrayList<>();
    BitSet chained = new BitSet();
    for (int range : group) {
      if (slots[range] == from) {
        chain.add(range);
        chained.set(range);
      }
    }
    for (int i = 0; i < chain.size(); i++) {
      for (int owner : ranges.ownersOf(chain.get(i))) {
        for (int other : ranges.in(owner)) {
          if ((slots[other] == from || slots[other] == to) && !chained.get(other)) {
            chain.add(other);
            chained.set(other);
          }
        }
      }
    }
    return chain;
  }

  private boolean tryExchange(List<Integer> chain, int from, int to) {
    if (chain.isEmpty()) {
      return false;
    }
    int[] trial = slots.clone();
    BitSet owners = new BitSet();
    for (int range : chain) {
      trial[range] = from + to - slots[range];
      for (int owner : ranges.ownersOf(range)) {
        owners.set(owner);
      }
    }
    int lasting = cost.lastingSlots(slots);
    boolean isLocal =
        lasting == cost.lastingSlots(trial) && 4 * owners.cardinality() < ranges.ownerCount();
    long saving =
        isLocal
            ? cost.involving(owners, slots, lasting) - cost.involving(owners, trial, lasting)
            : total - cost.total(trial);
    if (saving > 0) {
      System.arraycopy(trial, 0, slots, 0, slots.length);
      total -= saving;
    }
    return saving > 0;
  }
}
