/**
 * Screens and the transitions between them. {@link lcdc.layout.screen.ScreenReader} starts a {@link
 * lcdc.layout.screen.Canvas}, on which the rows are written and then the items of {@code place:}
 * drawn. The canvas refuses what leaves the display or covers a field. Its result is a {@link
 * lcdc.layout.screen.Drawing}, which keeps the items that have a condition apart. {@link
 * lcdc.layout.screen.SlotCheck} then counts the finished screen's glyphs against the free CGRAM
 * slots. Before that, {@code FontText} has fitted any words in fonts to the slots that are left.
 * {@link lcdc.layout.screen.PlaceNames} has the names of the screens and of all other places.
 */
package lcdc.layout.screen;
