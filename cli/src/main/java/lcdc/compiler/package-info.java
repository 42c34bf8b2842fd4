/**
 * From a layout to checked streams. {@link lcdc.compiler.LayoutCompiler} works out what each stream
 * may assume when it starts ({@code Origins}), has it planned, and replays it in the emulator from
 * garbage in all that is unknown ({@code ReplayCheck}). Only a stream that passes is returned, with
 * its cost and that of a plain rewrite for comparison.
 */
package lcdc.compiler;
