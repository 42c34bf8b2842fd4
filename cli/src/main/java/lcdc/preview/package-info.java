/**
 * What the emulator's glass shows, as a picture, as exact dots or as text. Start at {@link
 * lcdc.preview.Previewer}. A {@link lcdc.preview.Playback} supplies the glass over time. {@code
 * Painter} turns each state of it into shapes, as the real module, the glass alone or bare dots,
 * and {@code scene} writes those as a file. A GIF redraws only the cells that change. {@link
 * lcdc.preview.TerminalPainter} draws the dots with characters instead, and {@code TextFrame} the
 * text. {@link lcdc.preview.ChartFormat} draws ROMs, fonts and icons.
 *
 * <p>Two packages build on this one: {@code flow} draws charts, and {@code stored} compares dots
 * with those of an earlier run.
 */
package lcdc.preview;
