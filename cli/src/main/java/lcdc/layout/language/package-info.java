/**
 * A layout's languages. {@link lcdc.layout.language.LayoutTexts} gives each reading of the layout
 * what replaces its texts: the files that {@link lcdc.layout.language.Languages} finds under {@code
 * translations}, and those of {@link lcdc.layout.language.VarsFiles}. A translated text keeps its
 * place in its own file, so that an error in it points there.
 *
 * <p>Only the readers know which of a layout's values are texts. So the layout is read once more in
 * its own language, and that {@link lcdc.layout.language.Survey} lists them. {@link
 * lcdc.layout.language.StringsFile} writes the list for translators, and {@link
 * lcdc.layout.language.Coverage} holds a translation against it. The formats are in {@code file}.
 */
package lcdc.layout.language;
