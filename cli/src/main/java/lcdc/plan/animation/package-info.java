/**
 * Plans animations from their frames alone, in three searches. {@code ShiftSearch} chooses the
 * display shift of each frame from an estimate of its cost, {@code SlotSchedule} the slot of each
 * glyph in each frame, and {@link lcdc.plan.write} the writes. {@code ViewChooser} puts the first
 * two together.
 *
 * <p>An estimate can mislead, so {@code ScriptSearch} tries several choices of shifts for their
 * real cost, and searches the best of them more widely, as far as the steps of each {@code Round}
 * go. {@link lcdc.plan.animation.AnimationPlanner} joins the controllers' scripts, and takes the
 * stream that costs least.
 */
package lcdc.plan.animation;
