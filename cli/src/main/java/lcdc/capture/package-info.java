/**
 * Replays files of bus traffic on the emulator; {@link lcdc.capture.Replay} is the way in. {@code
 * Sources} tells a file's format, and opens it as a {@code Source}. A binary stream is played step
 * by step. Port bytes ({@code i2c}) and analyser captures ({@code vcd}) become a trace of pin
 * levels, which {@code pins} turns into enable pulses. {@link lcdc.capture.GlassHistory} records
 * what the display shows meanwhile.
 */
package lcdc.capture;
