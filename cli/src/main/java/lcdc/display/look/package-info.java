/**
 * How a module appears in a preview. A look is a kind of glass in front of a backlight, and its
 * colours are computed from the two. The dimensions are those of real modules. Nothing here affects
 * a stream.
 */
package lcdc.display.look;
