/**
 * The glyphs that a layout defines. {@link lcdc.layout.glyph.GlyphReader} tells dot art, lists of
 * numbers and file names apart, and gives a grid of cells for each. {@link
 * lcdc.layout.glyph.Pictures} hands image files and their options to {@code lcdc.image}, for glyphs
 * and for animations. {@link lcdc.layout.glyph.FontReader} reads a font from a file or a sheet.
 */
package lcdc.layout.glyph;
