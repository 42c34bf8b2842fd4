/**
 * From screens to the cheapest streams that show them. docs/optimiser.md has a glossary and a
 * worked example. This package holds what goes in (the goal, the known memory, the slots) and the
 * fixed streams; the work is done in five others.
 *
 * <p>{@code slots} gives the glyphs of all screens their CGRAM slots, once for the layout. {@code
 * screen} plans a screen or a transition with those slots. {@code animation} first chooses a
 * display shift and slots for each frame. Both then hand a list of views to {@code write}, which
 * chooses the instructions. {@code bound} stands apart: it says how cheap an animation could be.
 *
 * <p>Nothing here uses the emulator, so the replay of a stream is a second opinion.
 */
package lcdc.plan;
