/** One stream in its binary form, and the texts that spell that form out. */
package lcdc.output.binary;
