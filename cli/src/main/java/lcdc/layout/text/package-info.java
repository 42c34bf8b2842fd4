/**
 * Text to cells. A reader asks its {@link lcdc.layout.text.Scope} for a node's text and gets a
 * {@link lcdc.layout.text.Line}, whose cells remember where they were typed. On the way, {@link
 * lcdc.layout.text.LineBuilder} looks each name in braces up in the {@link
 * lcdc.layout.text.Namespace}, and each character in the {@link lcdc.layout.text.Alphabet}. A line
 * can then be wrapped, cut or drawn. A missing character is reported only when its cell is drawn,
 * so text that is cut off causes no error. Last, {@code Directions} orders any Hebrew in a line,
 * and {@code WordSpeller} spells the words that the {@link lcdc.layout.text.Transliteration} has
 * marked.
 *
 * <p>Before all that, a text passes the {@link lcdc.layout.text.Translator} of the scope's
 * language. That notes each as a {@link lcdc.layout.text.TextUse}, to which the readers add the
 * room that it has.
 */
package lcdc.layout.text;
