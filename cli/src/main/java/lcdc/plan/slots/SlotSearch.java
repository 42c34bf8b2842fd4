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
 * Finds a slot for every tenancy. Small problems are searched through; larger ones start from a
 * good guess, which {@link SlotExchange} improves.
 */
final class SlotSearch {
  private static final int MOST_ASSIGNMENTS_TO_TRY_ALL = 100_000;
  private static final int MOST_DEAD_ENDS = 100_000;
  private static final int UNASSIGNED = -1;

  private final Tenancies tenancies;
  private final PlanCost cost;
  private final int[] slots;
  private final List<Integer> order = new ArrayList<>();

  /** For each slot, how many tenancies each glyph has in it. */
  private final List<Map<Glyph, Integer>> tenants = new ArrayList<>();

  private int[] best = {};
  private long bestCost;

  SlotSearch(Tenancies tenancies, PlanCost cost) {
    this.tenancies = tenancies;
    this.cost = cost;
    this.slots = new int[tenancies.count()];
    Arrays.fill(slots, UNASSIGNED);
    Map<Glyph, Integer> uses = new HashMap<>();
    for (int tenancy = 0; tenancy < slots.length; tenancy++) {
      order.add(tenancy);
      Glyph glyph = tenancies.glyph(tenancy);
      uses.put(glyph, uses.getOrDefault(glyph, 0) + tenancies.hostsOf(tenancy).size());
    }
    // Only tenancies in several hosts can be left without a slot, so they choose first.
    sortDescending(
        order,
        tenancy ->
            tenancies.hostsOf(tenancy).size() > 1
                ? Integer.MAX_VALUE
                : uses.getOrDefault(tenancies.glyph(tenancy), 0));
    for (int slot = 0; slot < FontSize.DOTS_5X8.slots(); slot++) {
      tenants.add(new HashMap<>());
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
      return new SlotExchange(tenancies, cost, best).improved();
    }
    Arrays.fill(slots, UNASSIGNED);
    tryAll(0);
    return best;
  }

  /** Takes the likeliest slot for each tenancy in turn, and goes back where none is left. */
  private void guess() {
    Deque<Iterator<Integer>> untried = new ArrayDeque<>();
    untried.push(likeliestFirst(order.get(0)));
    int deadEnds = 0;
    while (!untried.isEmpty() && deadEnds < MOST_DEAD_ENDS) {
      int tenancy = order.get(untried.size() - 1);
      if (!untried.element().hasNext()) {
        assign(tenancy, UNASSIGNED);
        untried.pop();
        deadEnds++;
        continue;
      }
      assign(tenancy, untried.element().next());
      if (untried.size() == order.size()) {
        return;
      }
      untried.push(likeliestFirst(order.get(untried.size())));
    }
    throw new BadInputException(
        null,
        "the glyphs of fields that several screens have in one place cannot keep the same slots"
            + " on all of them; move one of those fields by a cell, or give it fewer glyphs");
  }

  /** A slot where the glyph already is; else an empty one; else one that is not lasting anyway. */
  private Iterator<Integer> likeliestFirst(int tenancy) {
    Glyph glyph = tenancies.glyph(tenancy);
    List<Integer> open = openSlots(tenancy);
    sortDescending(open, slot -> appeal(tenants.get(slot), glyph));
    return open.iterator();
  }

  /** Comparator's own factories make serializable lambdas, which are slow to start. */
  private static void sortDescending(List<Integer> numbers, IntUnaryOperator key) {
    numbers.sort((a, b) -> Integer.compare(key.applyAsInt(b), key.applyAsInt(a)));
  }

  private static int appeal(Map<Glyph, Integer> tenants, Glyph glyph) {
    return tenants.isEmpty()
        ? 2
        : 3 * tenants.getOrDefault(glyph, 0) + (tenants.size() > 1 ? 1 : 0);
  }

  private void assign(int tenancy, int slot) {
    Glyph glyph = tenancies.glyph(tenancy);
    if (slots[tenancy] != UNASSIGNED) {
      Map<Glyph, Integer> left = tenants.get(slots[tenancy]);
      left.put(glyph, left.getOrDefault(glyph, 0) - 1);
      left.remove(glyph, 0);
    }
    if (slot != UNASSIGNED) {
      tenants.get(slot).put(glyph, tenants.get(slot).getOrDefault(glyph, 0) + 1);
    }
    slots[tenancy] = slot;
  }

  private List<Integer> openSlots(int tenancy) {
    int taken = 0;
    for (int host : tenancies.hostsOf(tenancy)) {
      for (int other : tenancies.in(host)) {
        taken |= other == tenancy || slots[other] == UNASSIGNED ? 0 : 1 << slots[other];
      }
    }
    List<Integer> open = new ArrayList<>();
    for (int slot : tenancies.freeSlots()) {
      if ((taken >> slot & 1) == 0) {
        open.add(slot);
      }
    }
    return open;
  }

  /** How many assignments there are, or more where fields tie hosts together. */
  private double assignments() {
    double product = 1;
    for (int host = 0; host < tenancies.hostCount(); host++) {
      int open = tenancies.freeSlots().size();
      for (int tenancy : tenancies.in(host)) {
        open -= tenancies.hostsOf(tenancy).get(0) == host ? 0 : 1;
      }
      for (int tenancy : tenancies.in(host)) {
        product *= tenancies.hostsOf(tenancy).get(0) == host ? open-- : 1;
      }
    }
    return product;
  }

  private void tryAll(int tenancy) {
    if (tenancy == slots.length) {
      long total = cost.total(slots);
      if (total < bestCost) {
        bestCost = total;
        best = slots.clone();
      }
      return;
    }
    for (int slot : openSlots(tenancy)) {
      slots[tenancy] = slot;
      tryAll(tenancy + 1);
    }
    slots[tenancy] = UNASSIGNED;
  }
}
