/**
 * Assigns CGRAM slots to the glyphs of all screens together, so that their streams cost least. It
 * is register allocation with slots for registers: {@code LiveRanges} lists what needs a slot and
 * what conflicts, {@code PlanCost} prices an assignment, {@code SlotSearch} makes a greedy guess
 * and tries every assignment of a small problem, and {@code SlotExchange} improves the guess of a
 * large one. The result is a {@link lcdc.plan.slots.SlotPlan}.
 */
package lcdc.plan.slots;
