/**
 * {@code lcdc glyph} and {@code lcdc font}, which work on single cells. They read no layout, and
 * need no more of a display than its ROM and the size of a cell.
 */
package lcdc.command.glyph;
