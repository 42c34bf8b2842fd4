/**
 * Formats for a display that something else drives: Linux's {@code charlcd} driver, or the firmware
 * of a serial backpack. Neither takes the controller's instructions, only text, positions and whole
 * glyphs. So {@link lcdc.output.protocol.CellEncoder} looks at what a planned stream would leave in
 * memory, and says what differs in the words of a {@link lcdc.output.protocol.CellProtocol}.
 */
package lcdc.output.protocol;
