/** Glyphs and grids of them, character ROMs and fonts: from Unicode to what a cell shows. */
package lcdc.font;
