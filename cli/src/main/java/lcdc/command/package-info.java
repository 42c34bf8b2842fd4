/**
 * The command line. {@link lcdc.command.Main} parses the arguments, runs one command, and turns how
 * it ends into messages and an exit status. A command only checks its options, reads its inputs,
 * calls {@link lcdc.api.Toolchain} and writes the result. Commands are grouped by subject in {@code
 * compile}, {@code playback} and {@code glyph}, over the options that they share and {@code io}.
 */
package lcdc.command;
