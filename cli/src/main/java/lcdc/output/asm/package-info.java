/** A program as labels, bytes and equates, for a player that is written in assembler. */
package lcdc.output.asm;
