/**
 * Files that hold bus traffic (streams, port bytes and VCD captures), and their replay on the
 * emulator. {@link lcdc.capture.Replay} is the way in.
 *
 * <p>A capture becomes a {@code Trace} of pin levels, which is read once and never held in memory.
 */
package lcdc.capture;
