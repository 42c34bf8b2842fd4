/**
 * Turns a picture into cells; {@link lcdc.image.ImageConverter} runs the three steps. First {@code
 * decode} streams the file as rows of pixels. Then {@code dots} works out how the cells lie over
 * the picture, and which of their dots are lit. Last, {@code cells} picks a ROM character or a
 * custom glyph for each cell. An animation is read twice, once to detect its tiling and once to
 * convert it, so that only one frame is in memory. Sheets, icons and screenshots have options that
 * need the whole picture, and for those {@code artwork} takes the second step.
 */
package lcdc.image;
