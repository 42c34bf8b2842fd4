/**
 * A cost below which no stream of safe instructions can show an animation. docs/optimiser.md says
 * why it is sound. It shares no code with the searches that it judges.
 *
 * <p>{@code Steps} turns the frames into what one controller must hold before and after each step.
 * {@code WriteFinder} finds the writes that a step cannot avoid, for each turn of the display, and
 * {@code StepCosts} prices them. {@code VisibleCosts} chains the steps through the address counter
 * and the entry mode, taking hidden cells to hold whatever suits. That gives a first bound, and for
 * each turn of each step the least <i>excess</i> over it.
 *
 * <p>Three searches then prove that every stream has some excess: {@code ShiftExcess} follows the
 * display's shift, {@code HiddenExcess} follows hidden memory, and {@code CycleSearch} closes a
 * lap. {@code ControllerBound} takes the best of them, and {@code LowerBound} adds what is fixed
 * and allows for a second controller.
 *
 * <p>Whatever is left out here must make a stream seem cheaper, never dearer.
 */
package lcdc.plan.bound;
