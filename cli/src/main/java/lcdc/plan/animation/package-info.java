/**
 * Plans animations from their frames alone, in three searches: for the display shift of each frame,
 * for the slot of each glyph in each frame, and then for the writes.
 */
package lcdc.plan.animation;
