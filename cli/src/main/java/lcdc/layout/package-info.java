/**
 * From a layout file to screens, or to a live layout. {@link lcdc.layout.LayoutReader} is the way
 * in. It reads the display, then the definitions (vars, glyphs, fonts, lists and fields), then the
 * places: with {@code StreamsReader} for streams, or with {@link lcdc.layout.live.LiveReader} for a
 * runtime, once for each language. Python and {@code lcdc run} need a runtime, so they read any
 * layout in the second way. A reading keeps no state outside its own objects, so a file can be read
 * again with other options; {@link lcdc.layout.Editions} does that for each language.
 *
 * <p>Each package below may use those before it: {@code yaml}, {@code value}, {@code text}, {@code
 * glyph}, {@code field}, {@code screen}, {@code animation}, {@code language}, {@code live}. Each
 * part of the language has one reader, which starts with the keys that it takes.
 *
 * <p>A reader reports what is wrong and goes on. Whatever depends on the wrong part throws {@code
 * Unreadable.alreadyReported()}, which has no message, so that one run gives every error and each
 * only once.
 */
package lcdc.layout;
