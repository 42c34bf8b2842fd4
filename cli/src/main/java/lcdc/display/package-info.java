/**
 * The hardware that a stream is for. A {@link lcdc.display.Display} is one module and the way it is
 * driven: its geometry (which address each cell shows), its bus, its timing, and a profile of what
 * its controller promises.
 *
 * <p>The subpackages depend one way: {@code settings} makes a display from what the user wrote,
 * with the help of {@code part} for part numbers; {@code look} has the colours of previews; and
 * {@code data} holds the tables that those two read.
 */
package lcdc.display;
