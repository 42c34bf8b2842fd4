/**
 * Plans animations from their frames alone, in three searches. {@code ShiftSearch} chooses the
 * display shift of each frame from an estimate of its cost, {@code SlotSchedule} the slot of each
 * glyph in each frame, and {@link lcdc.plan.write} the writes.
 *
 * <p>An estimate can mislead, so {@code CandidateScripts} also plans without shifts, and frame by
 * frame. {@link lcdc.plan.animation.AnimationPlanner} takes the one whose stream really costs
 * least.
 */
package lcdc.plan.animation;
