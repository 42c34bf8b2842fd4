/**
 * Turns art that was not drawn for an LCD into dots: sprite sheets, icons and screenshots. Unlike
 * {@code dots}, it holds the whole picture, as a {@code Pixmap}. {@link lcdc.image.artwork.Artwork}
 * runs the steps. {@code InkRule} tells ink from ground and gives an {@code InkMap}, which {@code
 * SpriteSheet} may cut into tiles. {@code CellFitter} then lays cells over each piece: dot for dot
 * if it can, and else through the {@code StrokeReducer}. A screenshot of a glyph editor goes
 * through {@code EditorGrid}, which finds its squares.
 */
package lcdc.image.artwork;
