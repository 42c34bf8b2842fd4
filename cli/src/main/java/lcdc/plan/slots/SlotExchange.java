package lcdc.plan.slots;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdc.font.Glyph;

/**
 * Improves an assignment by exchanging two slots: for one tenancy, for one glyph everywhere, or in
 * every host. Whatever stands in the way is exchanged too, so each trial is a valid assignment.
 */
final class SlotExchange {
  /** On 30 and on 100 screens with all transitions, thirty times as much gained under 0.4%. */
  private static final long MOST_WORK = 500_000;

  private final Tenancies tenancies;
  private final PlanCost cost;
  private final int[] slots;
  private long total;

  SlotExchange(Tenancies tenancies, PlanCost cost, int[] start) {
    this.tenancies = tenancies;
    this.cost = cost;
    this.slots = start.clone();
    this.total = cost.total(slots);
  }

  int[] improved() {
    Map<Glyph, List<Integer>> byGlyph = new LinkedHashMap<>();
    List<Integer> all = new ArrayList<>();
    for (int tenancy = 0; tenancy < slots.length; tenancy++) {
      byGlyph.computeIfAbsent(tenancies.glyph(tenancy), glyph -> new ArrayList<>()).add(tenancy);
      all.add(tenancy);
    }
    List<List<Integer>> groups = new ArrayList<>();
    groups.add(all);
    for (List<Integer> group : byGlyph.values()) {
      if (group.size() > 1) {
        groups.add(group);
      }
    }
    for (int tenancy : all) {
      groups.add(List.of(tenancy));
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
    for (int from : tenancies.freeSlots()) {
      for (int to : tenancies.freeSlots()) {
        if (from != to && cost.work() < MOST_WORK) {
          improved |= tryExchange(chain(group, from, to), from, to);
        }
      }
    }
    return improved;
  }

  /** The group's tenancies in one slot, and all that would collide if they took the other. */
  private List<Integer> chain(List<Integer> group, int from, int to) {
    List<Integer> chain = new ArrayList<>();
    BitSet chained = new BitSet();
    for (int tenancy : group) {
      if (slots[tenancy] == from) {
        chain.add(tenancy);
        chained.set(tenancy);
      }
    }
    for (int i = 0; i < chain.size(); i++) {
      for (int host : tenancies.hostsOf(chain.get(i))) {
        for (int other : tenancies.in(host)) {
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
    BitSet hosts = new BitSet();
    for (int tenancy : chain) {
      trial[tenancy] = from + to - slots[tenancy];
      for (int host : tenancies.hostsOf(tenancy)) {
        hosts.set(host);
      }
    }
    int lasting = cost.lastingSlots(slots);
    boolean isLocal =
        lasting == cost.lastingSlots(trial) && 4 * hosts.cardinality() < tenancies.hostCount();
    long saving =
        isLocal
            ? cost.involving(hosts, slots, lasting) - cost.involving(hosts, trial, lasting)
            : total - cost.total(trial);
    if (saving > 0) {
      System.arraycopy(trial, 0, slots, 0, slots.length);
      total -= saving;
    }
    return saving > 0;
  }
}
