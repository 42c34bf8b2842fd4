/**
 * Replays files of bus traffic on the emulator; {@link lcdc.capture.Replay} is the way in. {@code
 * Sources} tells a file's format, and picks the subclass for it. A binary stream is played step by
 * step. Port bytes and analyser captures ({@code vcd}) become a trace of pin levels, which {@code
 * pins} turns into enable pulses. {@link lcdc.capture.GlassHistory} records what the display shows
 * meanwhile.
 */
package lcdc.capture;
