/** The text formats that streams, programs and glyphs are written in, and what they share. */
package lcdc.output;
