/**
 * Reads the value change dumps of logic analysers and simulators. {@code VcdTokens} splits the file
 * into words, and {@code VcdHeader} reads the declared signals. {@code Wiring} matches those to
 * pins, by name or as {@code --pins} says. {@link lcdc.capture.vcd.VcdTrace} then streams the
 * changes as pin levels.
 */
package lcdc.capture.vcd;
