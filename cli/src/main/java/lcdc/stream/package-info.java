/** The instruction set, and streams of it: their cost, their binary form and their port bytes. */
package lcdc.stream;
