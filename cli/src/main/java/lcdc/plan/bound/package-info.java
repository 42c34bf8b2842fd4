/**
 * A cost below which no stream of safe instructions can show an animation. docs/optimiser.md says
 * why it is sound. It shares no code with the searches that it judges.
 *
 * <p>{@code Steps} turns the frames into what one controller must hold before and after each step.
 * {@code Writes} prices the cells that a step cannot avoid, for each turn of the display. {@code
 * VisibleCosts} chains the steps through the address counter and the entry mode, taking hidden
 * cells to hold whatever suits. That gives a first bound, and for each turn of each step the least
 * <i>excess</i> over it. {@code ShiftExcess} and {@code HiddenExcess} then prove that every stream
 * has some excess: the one by following the display's shift, the other by following hidden memory.
 * {@code LowerBound} puts these together, for loops and for two controllers too.
 *
 * <p>Whatever is left out here must make a stream seem cheaper, never dearer.
 */
package lcdc.plan.bound;
