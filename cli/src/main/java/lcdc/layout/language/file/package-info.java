/**
 * The files that translators work in. {@link lcdc.layout.language.file.TextFormat} tells a file's
 * format, and {@link lcdc.layout.language.file.EncodedText} decodes its bytes. Each format is a
 * {@link lcdc.layout.language.file.TextsFile}, which gives its entries for one language, and can
 * write itself out again for a new list of texts. So each keeps all that a person may have typed,
 * also what lcdc has no use for: comments, flags, plurals, other columns. A new file is an empty
 * one brought up to date.
 */
package lcdc.layout.language.file;
