/**
 * The hardware that a stream is for. A {@link lcdc.display.Display} is one module and the way it is
 * driven: its geometry (which address each cell shows), its bus, its timing, and a profile of what
 * its controller needs and promises. A profile is a text file ({@link lcdc.display.ProfileFile}),
 * from which the planner takes the start-up and the emulator the extra instructions.
 *
 * <p>{@code settings} makes a display from what the user wrote, a part number included. A {@link
 * lcdc.display.Look} and the {@link lcdc.display.Dimensions} of real modules are for previews, and
 * affect no stream. A look is a kind of glass in front of a backlight, and its colours are computed
 * from the two.
 *
 * <p>The tables of looks, dimensions and part numbers are text files among the resources, so that
 * they can be corrected without Java; each explains its own columns.
 */
package lcdc.display;
