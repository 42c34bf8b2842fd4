/**
 * From Unicode to what a cell shows. A {@link lcdc.font.Symbol} is either a code of a {@link
 * lcdc.font.Rom} or a {@link lcdc.font.Glyph}, which needs a CGRAM slot. {@link
 * lcdc.font.Characters} splits a text, {@link lcdc.font.TextOrder} puts it in the order of the
 * cells, and {@link lcdc.font.Typesetter} finds the symbols for each character: in the ROM, the
 * user's fonts or the built-in font. {@link lcdc.font.Transliterator} offers other spellings, and
 * {@link lcdc.font.Banner} sets text that is larger than a cell.
 *
 * <p>The rest reads and writes. {@code RomFile} and {@code DotArt} read ROMs and glyphs, and {@link
 * lcdc.font.Icons} the icon library. {@link lcdc.font.FontFile} hands a font to the reader of its
 * format, and each gives a {@link lcdc.font.BitmapFont}, with an {@code InkBox} for each character.
 * {@code BdfWriter} writes one back.
 */
package lcdc.font;
