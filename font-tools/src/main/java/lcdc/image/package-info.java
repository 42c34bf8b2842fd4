/**
 * Pictures to cells: {@link lcdc.image.ImageConverter} is the way in.
 *
 * <p>A decoder streams pixels into one small {@code Reduction} for each way in which the picture's
 * size could be meant. The {@code Survey} picks one, and its points become the dots of cells.
 */
package lcdc.image;
