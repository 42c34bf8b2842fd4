/** The world outside a run: its standard streams, its terminal, and files in and out. */
package lcdc.command.io;
