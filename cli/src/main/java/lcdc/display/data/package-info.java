/**
 * The tables of looks, module dimensions and makers' part numbers. They are text files among this
 * package's resources, so that they can be corrected without Java; each explains its own columns.
 */
package lcdc.display.data;
