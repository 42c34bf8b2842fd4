/**
 * Turns the levels of the display's pins into enable pulses. A {@link lcdc.capture.pins.PinTrace}
 * gives one change of levels after another; it is read once and never held in memory. {@link
 * lcdc.capture.pins.PulseDecoder} sends the emulator a pulse at each falling edge of E, while
 * {@code EdgeTimes} checks setup, hold and cycle times against the datasheets.
 */
package lcdc.capture.pins;
