/**
 * The cheapest instructions that take one controller through a series of targets, once slots and
 * display shifts are settled. A screen is a series of one.
 *
 * <p>{@link lcdc.plan.write.RequirementAnalysis} works out the value that each cell needs next. No
 * other value is ever worth writing, so all that matters of memory is the set of cells that already
 * hold it, and {@link lcdc.plan.write.WriteSearch} works on bit sets.
 */
package lcdc.plan.write;
