/**
 * From Unicode to what a cell shows. A {@link lcdc.font.Symbol} is either a code of a {@link
 * lcdc.font.Rom} or a {@link lcdc.font.Glyph}, which needs a CGRAM slot. {@link
 * lcdc.font.Typesetter} finds the symbols for each character: in the ROM, the user's fonts or the
 * built-in font. {@code RomFile} and {@code DotArt} read ROMs and glyphs. {@link
 * lcdc.font.FontFile} hands a font to the reader of its format, and each gives a {@link
 * lcdc.font.BitmapFont}. {@link lcdc.font.Icons} is the icon library.
 */
package lcdc.font;
