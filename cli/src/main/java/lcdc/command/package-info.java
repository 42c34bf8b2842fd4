/**
 * The command line. {@link lcdc.command.Main} parses the arguments, runs one command, and turns how
 * it ends into messages and an exit status. A command only checks its options, reads its inputs,
 * calls {@link lcdc.api.Toolchain} and writes the result. Commands are grouped by subject in {@code
 * compile}, {@code playback}, {@code glyph} and {@code run}, over the {@code option}s that they
 * share and {@code io}. Ordinary command lines are parsed by {@code shortcut}, and the rest by
 * Picocli. With {@code --watch}, {@code Watch} runs the whole command line again after each save.
 */
package lcdc.command;
