/** The hardware that a stream is for: sizes, address maps, timing, buses and part numbers. */
package lcdc.display;
