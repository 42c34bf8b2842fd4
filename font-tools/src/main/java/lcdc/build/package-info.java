/** A step of the build that makes lcdc start faster. Nothing here runs as part of a command. */
package lcdc.build;
