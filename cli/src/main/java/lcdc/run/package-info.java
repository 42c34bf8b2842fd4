/**
 * {@code lcdc run}: keeps a display up to date with lines of input.
 *
 * <p>A {@link lcdc.run.Show} turns lines and time into screens: it is a layout, a scrolling log or
 * a fixed text. {@code Changes} has the planner find what takes the display to each. {@link
 * lcdc.run.Runner} does that against the clock, for a {@link lcdc.device.Device} or the {@link
 * lcdc.run.Simulator}. {@link lcdc.run.FileRunner} does it for a file, where time passes only when
 * a line says so.
 */
package lcdc.run;
