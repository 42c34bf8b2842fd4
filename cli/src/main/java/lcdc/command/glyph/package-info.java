/**
 * {@code lcdc glyph} and {@code lcdc font}, which work on single cells. They read no more of a
 * layout than its glyphs, and need no more of a display than its ROM and the size of a cell.
 */
package lcdc.command.glyph;
