/** What the emulator's glass shows, as a picture of the module, as exact dots or as text. */
package lcdc.preview;
