/**
 * Pictures as lists of shapes, and their file formats; nothing here knows how a display is laid
 * out. SVG prints the shapes. For PNG and GIF, {@code Raster} paints them one horizontal strip at a
 * time, so that a large picture needs little memory. A PNG's strips are shared among a few threads,
 * and one that is written again repaints only the strips that changed. Java2D and ImageIO are not
 * used, because they take longer to start than lcdc takes to run.
 */
package lcdc.preview.scene;
