/**
 * From a layout's YAML to a {@link lcdc.live.model.LiveLayout}. {@link lcdc.layout.live.LiveReader}
 * reads the fields and the places once for each language. Screens and animations are drawn by the
 * same readers as for streams, and {@link lcdc.layout.live.Pages} turns their drawings into
 * elements. Menus and messages have readers of their own, and {@link lcdc.layout.live.Links} reads
 * the ways between places. At the end, {@link lcdc.layout.live.SlotFitter} sees that every frame
 * fits the slots. {@code Repertoires} chooses the characters of run-time text for C and Python, and
 * {@code ResidentAlphabet} gives {@code lcdc run} all the others.
 */
package lcdc.layout.live;
