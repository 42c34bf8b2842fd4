/**
 * A layout's languages. {@link lcdc.layout.language.Languages} reads {@code language} and {@code
 * translations}, and loads the files of those that are wanted, each into a {@link
 * lcdc.layout.text.Translation}. A translated text keeps its place in its own file, so that an
 * error in it points there. {@link lcdc.layout.language.PoReader} reads gettext's format.
 */
package lcdc.layout.language;
