/** Charts of ROMs and fonts, and specimens of how a text would appear on each ROM. */
package lcdc.output.font;
