/**
 * {@code lcdc preview} and {@code lcdc decode}, which show what the emulator makes of a layout, a
 * stream or a capture. {@code SourceInput} tells those apart, and keeps a capture open while it
 * plays.
 */
package lcdc.command.playback;
