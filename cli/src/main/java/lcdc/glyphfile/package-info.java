/**
 * Reads glyphs back from source code, and from every format that {@code lcdc glyph} writes. {@link
 * lcdc.glyphfile.GlyphFile} tells the formats apart. Most of them come down to named arrays of
 * numbers: {@code CodeArrays} finds those in C and Python, each as a {@code DeclaredArray}, and
 * {@code LineArrays} in assembler and in configuration files. {@code ArrayGlyphs} then decides
 * which arrays are glyphs, and restores a picture's shape from the comment that lcdc wrote above
 * it. No code is ever run or preprocessed.
 */
package lcdc.glyphfile;
