package lcdc.plan.slots;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import lcdc.diagnostic.BadInputException;
import lcdc.font.FontSize;
import lcdc.font.Glyph;

/**
 * Finds a slot for every range. Small problems are searched through; larger ones start from a good
 * guess, which {@link SlotExchange} improves.
 */
final class SlotSearch {
  private static final int MOST_ASSIGNMENTS_TO_TRY_ALL = 100_000;
  private static final int MOST_DEAD_ENDS = 100_000;
  private static final int UNASSIGNED = -1;

  private final LiveRanges ranges;
  private final PlanCost cost;
  private final int[] slots;
  private final List<Integer> order = new ArrayList<>();

  /** For each slot, how many ranges each glyph has in it. */
  private final List<Map<Glyph, Integer>> occupants = new ArrayList<>();

  private int[] best = {};
  private long bestCost;

  SlotSearch(LiveRanges ranges, PlanCost cost) {
    this.ranges = ranges;
    this.cost = cost;
    this.slots = new int[ranges.count()];
    Arrays.fill(slots, UNASSIGNED);
    Map<Glyph, Integer> uses = new HashMap<>();
    for (int range = 0; range < slots.length; range++) {
      order.add(range);
      Glyph glyph = ranges.glyph(range);
      uses.put(glyph, uses.getOrDefault(glyph, 0) + ranges.ownersOf(range).size());
    }
    // Only ranges in several owners can be left without a slot, so they choose first.
    sortDescending(
        order,
        range ->
            ranges.ownersOf(range).size() > 1
                ? Integer.MAX_VALUE
                : uses.getOrDefault(ranges.glyph(range), 0));
    for (int slot = 0; slot < FontSize.DOTS_5X8.slots(); slot++) {
      occupants.add(new HashMap<>());
    }
  }

  int[] cheapest() {
    guess();
    best = slots.clone();
    bestCost = cost.total(best);
    if (bestCost == cost.floor()) {
      return best;
    }
    if (assignments() > MOST_ASSIGNMENTS_TO_TRY_ALL) {
      return new SlotExchange(ranges, cost, best).improved();
    }
    Arrays.fill(slots, UNASSIGNED);
    tryAll(0);
    return best;
  }

  /** Takes the likeliest slot for each range in turn, and goes back where none is left. */
  private void guess() {
    Deque<Iterator<Integer>> untried = new ArrayDeque<>();
    untried.push(likeliestFirst(order.get(0)));
    int deadEnds = 0;
    while (!untried.isEmpty() && deadEnds < MOST_DEAD_ENDS) {
      int range = order.get(untried.size() - 1);
      if (!untried.element().hasNext()) {
        assign(range, UNASSIGNED);
        untried.pop();
        deadEnds++;
        continue;
      }
      assign(range, untried.element().next());
      if (untried.size() == order.size()) {
        return;
      }
      untried.push(likeliestFirst(order.get(untried.size())));
    }
    throw new BadInputException(
        null,
        "the glyphs of fields that several screens have in one position cannot keep the same slots"
            + " on all of them; move one of those fields by a cell, or give it fewer glyphs");
  }

  /** First a slot that has this glyph elsewhere, then an empty one, then one already shared. */
  private Iterator<Integer> likeliestFirst(int range) {
    Glyph glyph = ranges.glyph(range);
    List<Integer> open = openSlots(range);
    sortDescending(open, slot -> preference(occupants.get(slot), glyph));
    return open.iterator();
  }

  /** Avoids {@code Comparator.comparingInt}, whose serializable lambda slows start-up. */
  private static void sortDescending(List<Integer> numbers, IntUnaryOperator key) {
    numbers.sort((a, b) -> Integer.compare(key.applyAsInt(b), key.applyAsInt(a)));
  }

  private static int preference(Map<Glyph, Integer> occupants, Glyph glyph) {
    return occupants.isEmpty()
        ? 2
        : 3 * occupants.getOrDefault(glyph, 0) + (occupants.size() > 1 ? 1 : 0);
  }

  private void assign(int range, int slot) {
    Glyph glyph = ranges.glyph(range);
    if (slots[range] != UNASSIGNED) {
      Map<Glyph, Integer> left = occupants.get(slots[range]);
      left.put(glyph, left.getOrDefault(glyph, 0) - 1);
      left.remove(glyph, 0);
    }
    if (slot != UNASSIGNED) {
      occupants.get(slot).put(glyph, occupants.get(slot).getOrDefault(glyph, 0) + 1);
    }
    slots[range] = slot;
  }

  private List<Integer> openSlots(int range) {
    int taken = 0;
    for (int owner : ranges.ownersOf(range)) {
      for (int other : ranges.in(owner)) {
        taken |= other == range || slots[other] == UNASSIGNED ? 0 : 1 << slots[other];
      }
    }
    List<Integer> open = new ArrayList<>();
    for (int slot : ranges.freeSlots()) {
      if ((taken >> slot & 1) == 0) {
        open.add(slot);
      }
    }
    return open;
  }

  /** An upper bound on the number of assignments; exact unless owners share a field. */
  private double assignments() {
    double product = 1;
    for (int owner = 0; owner < ranges.ownerCount(); owner++) {
      int open = ranges.freeSlots().size();
      for (int range : ranges.in(owner)) {
        open -= ranges.ownersOf(range).get(0) == owner ? 0 : 1;
      }
      for (int range : ranges.in(owner)) {
        product *= ranges.ownersOf(range).get(0) == owner ? open-- : 1;
      }
    }
    return product;
  }

  private void tryAll(int range) {
    if (range == slots.length) {
      long total = cost.total(slots);
      if (total < bestCost) {
        bestCost = total;
        best = slots.clone();
      }
      return;
    }
    for (int slot : openSlots(range)) {
      slots[range] = slot;
      tryAll(range + 1);
    }
    slots[range] = UNASSIGNED;
  }
}
