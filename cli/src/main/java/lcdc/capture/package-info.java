/**
 * Replays files of bus traffic on the emulator; {@link lcdc.capture.Replay} is the way in. {@code
 * Sources} tells a file's format, and picks the subclass for it. A binary stream is played step by
 * step. A recording ({@code analyser}) becomes a trace of pin levels, by way of {@code i2c} if it
 * is of SDA and SCL, as port bytes do too; {@code pins} turns that into enable pulses. Each of the
 * three tries the readings that its part of the evidence allows, on the head of the file. {@link
 * lcdc.capture.GlassHistory} records what the display shows meanwhile.
 */
package lcdc.capture;
