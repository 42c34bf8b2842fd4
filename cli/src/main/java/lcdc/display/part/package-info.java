/**
 * What is known of real modules: the size, ROM and look that the letters of a part number stand
 * for, and the dimensions that previews are drawn to. What a number leaves open is returned as a
 * list of doubts, for the caller to report.
 */
package lcdc.display.part;
