/**
 * A compiled layout, lowered once to the numbers that a player needs. {@link
 * lcdc.output.program.Lowering} turns cells into addresses, symbols into character codes and
 * transitions into routes. A back end only prints the {@link lcdc.output.program.LoweredProgram},
 * so what one format knows, all do. Back ends that write source code also share its names ({@code
 * SourceNames}, which {@code NameCheck} has found distinct) and its comments ({@code Captions}).
 */
package lcdc.output.program;
