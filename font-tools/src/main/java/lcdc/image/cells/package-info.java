/**
 * Chooses the symbol for each cell of dots. {@link lcdc.image.cells.CellChooser} takes a ROM
 * character where one matches, and otherwise a custom glyph. If that needs more glyphs than are
 * allowed, {@code GlyphSearch} clusters the cells to find the few that leave the fewest wrong dots.
 */
package lcdc.image.cells;
