/** Glyphs as CGRAM bytes, in the forms that compilers, display libraries and layouts read. */
package lcdc.output.glyph;
