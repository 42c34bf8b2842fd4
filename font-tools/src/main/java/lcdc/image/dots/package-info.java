/**
 * Turns pixels into the dots of cells. A tiling is one way to lay cells over a picture: a scale,
 * and a gap between cells. {@code SizeRules} lists the tilings that the picture's size allows. The
 * pixels stream into one {@code Downsampler} for each, and {@link lcdc.image.dots.TilingDetector}
 * keeps the tiling that they fit. {@code Binariser} then decides which dots are lit, by a threshold
 * or by dithering.
 */
package lcdc.image.dots;
