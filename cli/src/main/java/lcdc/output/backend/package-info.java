/**
 * What a back end is. A {@link lcdc.output.backend.Backend} is a row of the table of formats, and
 * its {@link lcdc.output.backend.Backend.Printer} turns a whole program or one stream into bytes. A
 * back end touches no file: its caller writes what it gives.
 */
package lcdc.output.backend;
