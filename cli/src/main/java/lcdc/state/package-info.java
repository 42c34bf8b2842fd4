/** State files: what a display holds between two runs, so that the second sends only the change. */
package lcdc.state;
