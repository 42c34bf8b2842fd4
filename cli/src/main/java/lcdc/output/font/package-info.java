/**
 * Fonts and ROMs as text for a person. A {@link lcdc.output.font.Chart} is every character of a ROM
 * or a font, and a {@link lcdc.output.font.Specimen} is how one text would be shown. Each is built
 * once as data, and then printed in aligned columns. {@link lcdc.output.font.IconChart} lists the
 * icons, and {@link lcdc.output.font.FontExport} writes any of them as BDF.
 */
package lcdc.output.font;
