/**
 * What the emulator's glass shows, as a picture of the module, as exact dots or as text. Start at
 * {@link lcdc.preview.Previewer}. A {@link lcdc.preview.Playback} supplies the glass over time.
 * {@code Painter} turns each state of it into shapes, in the style of the real module or as bare
 * dots, and {@code scene} writes those as a file. A GIF redraws only the cells that change.
 */
package lcdc.preview;
