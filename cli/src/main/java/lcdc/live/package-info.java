/**
 * What a live layout shows. This is the definition: previews draw from it, and the runtimes that
 * lcdc writes are tested against it, dot for dot.
 *
 * <p>{@code model} describes a layout. A {@link lcdc.live.LiveState} holds its values and the place
 * that shows, and takes keys and time, as {@code ui_state} does in C. {@link lcdc.live.Compositor}
 * turns that into cells. {@link lcdc.live.SlotProof} shows that no state needs more glyphs than the
 * display has slots.
 *
 * <p>For previews and single streams, {@link lcdc.live.Snapshots} draws any place as an ordinary
 * screen, and {@link lcdc.live.Walkthrough} presses keys.
 */
package lcdc.live;
